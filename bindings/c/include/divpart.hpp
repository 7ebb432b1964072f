// divpart for C++17: values in, values out, and exceptions for errors. divpart.h has the details.
//
//   divpart::Partition partition = divpart::split({6, 14, 21}, 2);
//   for (const divpart::Run &run : partition.runs()) { ... run.repeat, run.counts ... }
#ifndef DIVPART_HPP
#define DIVPART_HPP

#include <cstdint>
#include <exception>
#include <functional>
#include <limits>
#include <locale>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "divpart.h"

namespace divpart {

using Ints = std::vector<std::int32_t>;
using Longs = std::vector<std::int64_t>;
using Reals = std::vector<double>;
using Texts = std::vector<std::string>;

// Something that the user should know, or why a request was refused.
struct Note {
  std::string text;
  std::string option;  // empty if it concerns no single one
  Ints members;
  Ints groups;
  bool rule_passed_over;
};

// Bad input. A lack of memory throws std::bad_alloc.
class Refused : public std::invalid_argument {
 public:
  explicit Refused(const char *message, const divpart_fault &fault = {})
      : std::invalid_argument(message), fault_(fault) {}
  Note note() const {
    return {what(),
            fault_.option,
            {fault_.members, fault_.members + fault_.member_count},
            {fault_.groups, fault_.groups + fault_.group_count},
            false};
  }

 private:
  divpart_fault fault_;
};

// No grouping keeps the rules or, if not proved(), none was found within the limit.
class Infeasible : public Refused {
 public:
  Infeasible(const char *message, bool proved, const divpart_fault &fault = {})
      : Refused(message, fault), proved_(proved) {}
  bool proved() const noexcept { return proved_; }

 private:
  bool proved_;
};

namespace detail {

inline void check(divpart_status status) {
  switch (status) {
    case DIVPART_OK:
      return;
    case DIVPART_ERROR_INVALID_ARGUMENT:
      throw Refused(divpart_last_error(), *divpart_last_fault());
    case DIVPART_ERROR_INFEASIBLE:
    case DIVPART_ERROR_NONE_FOUND:
      throw Infeasible(divpart_last_error(), status == DIVPART_ERROR_INFEASIBLE,
                       *divpart_last_fault());
    case DIVPART_ERROR_OUT_OF_MEMORY:
      throw std::bad_alloc();
    default:
      throw std::runtime_error(divpart_last_error());
  }
}

template <typename T>
using Handle = std::unique_ptr<T, void (*)(T *)>;

// An empty vector's data() may be null, which the C interface would take for a mistake.
template <typename T>
const T *data(const std::vector<T> &values) {
  static const T none{};
  return values.empty() ? &none : values.data();
}

// A table row by row, after checking that every row has this many entries.
template <typename T>
std::vector<T> flat(const std::vector<std::vector<T>> &rows, std::size_t columns) {
  std::vector<T> entries;
  for (const std::vector<T> &row : rows) {
    if (row.size() != columns) {
      throw std::invalid_argument("a row has " + std::to_string(row.size()) +
                                  " entries; it must have " + std::to_string(columns));
    }
    entries.insert(entries.end(), row.begin(), row.end());
  }
  return entries;
}

// Calls a C function whose last argument takes its result, and returns that.
template <typename T, typename Function, typename... Arguments>
T result(Function function, Arguments... arguments) {
  T out{};
  check(function(arguments..., &out));
  return out;
}

inline std::vector<const char *> pointers(const Texts &texts) {
  std::vector<const char *> all;
  for (const std::string &text : texts) all.push_back(text.c_str());
  return all;
}

// Adds an option's value as text: a text, a number in any locale, or a vector of those.
template <typename T>
void spell(Texts &words, const T &value) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(std::numeric_limits<double>::digits10);
  text << std::boolalpha << value;
  words.push_back(text.str());
}
template <typename T>
void spell(Texts &words, const std::vector<T> &values) {
  for (const T &value : values) spell(words, value);
}

inline std::optional<std::string> text(const char *nullable) {
  return nullable == nullptr ? std::nullopt : std::optional<std::string>(nullable);
}

}  // namespace detail

// Stops solves from another thread; they then return the best answer found. Copies share one flag.
class Cancel {
 public:
  Cancel() : handle_(detail::result<divpart_cancel *>(divpart_cancel_new), divpart_cancel_free) {}
  void request() const noexcept { divpart_cancel_request(handle_.get()); }
  void reset() const noexcept { divpart_cancel_reset(handle_.get()); }
  const divpart_cancel *handle() const noexcept { return handle_.get(); }

 private:
  std::shared_ptr<divpart_cancel> handle_;
};

using Progress = divpart_progress;

// A row for each type: its similarity to each type, or its taxon at each rank from narrow to wide.
using Similarity = std::vector<Reals>;
using Taxonomy = std::vector<Ints>;

// How to solve. The setters chain, and the last rule for sizes wins.
class Options {
 public:
  Options &free_sizes() { return set(divpart_options_set_free_sizes); }
  Options &even_sizes() { return set(divpart_options_set_even_sizes); }
  Options &size_range(std::int64_t min, std::int64_t max = INT64_MAX) {
    return set(divpart_options_set_size_range, min, max);
  }
  Options &size_list(Longs sizes) {
    return set([sizes](divpart_options *options) {
      return divpart_options_set_size_list(options, detail::data(sizes), sizes.size());
    });
  }
  Options &size_shares(Reals shares) {
    return set([shares](divpart_options *options) {
      return divpart_options_set_size_shares(options, detail::data(shares), shares.size());
    });
  }
  Options &similarity(const Similarity &rows) {
    return set(
        [entries = detail::flat(rows, rows.size()), types = rows.size()](divpart_options *options) {
          return divpart_options_set_similarity(options, detail::data(entries), types);
        });
  }
  Options &taxonomy(const Taxonomy &rows) {
    const std::size_t ranks = rows.empty() ? 0 : rows[0].size();
    return set(
        [taxa = detail::flat(rows, ranks), types = rows.size(), ranks](divpart_options *options) {
          return divpart_options_set_taxonomy(options, detail::data(taxa), types, ranks);
        });
  }
  Options &order(double order) { return set(divpart_options_set_order, order); }
  Options &time_limit(double seconds) { return set(divpart_options_set_time_limit, seconds); }
  Options &seed(std::uint64_t seed) { return set(divpart_options_set_seed, seed); }
  Options &cancel(const Cancel &cancel) {
    return set([cancel](divpart_options *options) {
      return divpart_options_set_cancel(options, cancel.handle());
    });
  }

  // Called about twenty times a second. An exception from it stops the solve, and is thrown on.
  Options &progress(std::function<void(const Progress &)> listener) {
    listener_ = std::move(listener);
    return *this;
  }

  // Calls a C function that solves with these options, and throws if it fails.
  template <typename Solve>
  void run(Solve solve) const {
    auto *created = detail::result<divpart_options *>(divpart_options_new);
    detail::Handle<divpart_options> options(created, divpart_options_free);
    for (const auto &setter : setters_) detail::check(setter(created));
    Listening listening{listener_, nullptr};
    if (listener_) detail::check(divpart_options_set_progress(created, report, &listening));
    divpart_status status = solve(created);
    if (listening.thrown) std::rethrow_exception(listening.thrown);
    detail::check(status);
  }

 private:
  struct Listening {
    const std::function<void(const Progress &)> &listener;
    std::exception_ptr thrown;
  };

  static int report(const Progress *progress, void *context) noexcept {
    auto *listening = static_cast<Listening *>(context);
    try {
      listening->listener(*progress);
      return 0;
    } catch (...) {
      listening->thrown = std::current_exception();
      return 1;
    }
  }

  template <typename Setter, typename... Values>
  Options &set(Setter setter, Values... values) {
    setters_.emplace_back([=](divpart_options *options) { return setter(options, values...); });
    return *this;
  }

  std::vector<std::function<divpart_status(divpart_options *)>> setters_;
  std::function<void(const Progress &)> listener_;
};

// Consecutive groups that hold the same counts.
struct Run {
  std::int64_t repeat;
  Longs counts;
  double diversity;
};

// Counts per group, with how good they are. Copies share one answer.
class Partition {
 public:
  explicit Partition(divpart_partition *owned) : handle_(owned, divpart_partition_free) {}
  const divpart_partition *handle() const noexcept { return handle_.get(); }

  std::int64_t groups() const { return divpart_partition_groups(handle()); }
  double diversity() const { return divpart_partition_diversity(handle()); }
  double min_diversity() const { return divpart_partition_min_diversity(handle()); }
  std::optional<std::string> min_diversity_exact() const {
    return detail::text(divpart_partition_min_diversity_exact(handle()));
  }
  double upper_bound() const { return divpart_partition_upper_bound(handle()); }
  double epsilon() const { return divpart_partition_epsilon(handle()); }
  bool optimal() const { return divpart_partition_optimal(handle()) != 0; }

  std::vector<Run> runs() const {
    std::vector<Run> runs;
    for (std::size_t run = 0; run < run_count(); run++) {
      Longs counts(divpart_partition_types(handle()));
      detail::check(divpart_partition_run_counts(handle(), run, counts.data()));
      runs.push_back({divpart_partition_run_repeat(handle(), run), std::move(counts),
                      divpart_partition_run_diversity(handle(), run)});
    }
    return runs;
  }

  // A run's types that are present, with one group's count of each.
  std::map<std::int32_t, std::int64_t> present(std::size_t run) const {
    std::map<std::int32_t, std::int64_t> counts;
    for (std::size_t i = 0; i < divpart_partition_run_present(handle(), run); i++)
      counts[divpart_partition_run_present_types(handle(), run)[i]] =
          divpart_partition_run_present_counts(handle(), run)[i];
    return counts;
  }
  std::size_t run_count() const { return divpart_partition_runs(handle()); }
  std::int64_t run_size(std::size_t run) const { return divpart_partition_run_size(handle(), run); }

  // The group that a member joins when `member` others of its type came before it.
  std::int64_t group_of(std::size_t type, std::int64_t member) const {
    return detail::result<std::int64_t>(divpart_partition_group_of, handle(), type, member);
  }

 private:
  std::shared_ptr<divpart_partition> handle_;
};

enum class Keep { diversity = DIVPART_KEEP_DIVERSITY, proportions = DIVPART_KEEP_PROPORTIONS };

// One row per member, with attributes and hard rules. The methods chain.
class Roster {
 public:
  explicit Roster(std::size_t members)
      : members_(members),
        handle_(detail::result<divpart_roster *>(divpart_roster_new, members),
                divpart_roster_free) {}

  // A column of texts for each name in the header.
  Roster(const Texts &header, const std::vector<Texts> &rows) : Roster(rows.size()) {
    const Texts cells = detail::flat(rows, header.size());
    handle_.reset(detail::result<divpart_roster *>(
        divpart_roster_of_rows, detail::data(detail::pointers(header)), header.size(),
        detail::data(detail::pointers(cells)), members_));
  }
  const divpart_roster *handle() const noexcept { return handle_.get(); }

  // Columns, and options that name them, as in ask("at_least", "skills", "sql", 1); see solve().
  Roster &add_texts(const std::string &name, const Texts &cells) {
    return call(divpart_roster_add_texts, name.c_str(), column(detail::pointers(cells)));
  }
  Roster &add_numbers(const std::string &name, const Reals &values) {
    return call(divpart_roster_add_numbers, name.c_str(), column(values));
  }
  template <typename... Values>
  Roster &ask(const std::string &option, const Values &...values) {
    Texts words{option};
    (detail::spell(words, values), ...);
    std::vector<const char *> listed = detail::pointers(words);
    listed.push_back(nullptr);
    return call(divpart_roster_ask, listed.data());
  }

  // A label for each member; an empty one is a missing value.
  Roster &attribute(const std::string &name, const Texts &values) {
    return labelled(divpart_roster_add_attribute, name, values);
  }
  Roster &within(const std::string &name, const Texts &sections) {
    return labelled(divpart_roster_within, name, sections);
  }

  Roster &tag_texts(const std::string &name, const Texts &cells) {
    return labelled(divpart_roster_add_tag_texts, name, cells);
  }

  // A code below `categories` for each member, or -1 for a missing value.
  Roster &coded(const std::string &name, const Ints &codes, std::size_t categories) {
    return call(divpart_roster_add_attribute, name.c_str(), column(codes), nullptr, categories);
  }
  Roster &binned(const std::string &name, const Reals &values, std::int32_t bins) {
    return call(divpart_roster_add_binned, name.c_str(), column(values), bins);
  }

  // The rows are an attribute's codes, or its labels in order of first appearance.
  Roster &similarity(const std::string &attribute, const Similarity &rows) {
    return call(divpart_roster_set_similarity, attribute.c_str(),
                detail::data(detail::flat(rows, rows.size())), rows.size());
  }
  Roster &taxonomy(const std::string &attribute, const Taxonomy &rows) {
    const std::size_t ranks = rows.empty() ? 0 : rows[0].size();
    return call(divpart_roster_set_taxonomy, attribute.c_str(),
                detail::data(detail::flat(rows, ranks)), rows.size(), ranks);
  }
  Roster &keep(Keep what) { return call(divpart_roster_keep, static_cast<divpart_keep>(what)); }

  // Any number of tags for each member.
  Roster &tags(const std::string &name, const std::vector<Texts> &values) {
    column(values);
    std::map<std::string, std::int32_t> code_of;
    Longs starts{0};
    Ints codes;
    for (const auto &own : values) {
      for (const std::string &tag : own)
        codes.push_back(
            code_of.emplace(tag, static_cast<std::int32_t>(code_of.size())).first->second);
      starts.push_back(static_cast<std::int64_t>(codes.size()));
    }
    return call(divpart_roster_add_tags, name.c_str(), starts.data(), detail::data(codes),
                code_of.size());
  }
  Roster &balance(const std::string &name, const Reals &values) {
    return call(divpart_roster_balance, name.c_str(), column(values));
  }
  Roster &avoid(const Ints &earlier_groups) {
    return call(divpart_roster_avoid, column(earlier_groups));
  }
  Roster &rather_with(std::int32_t member, std::int32_t other) {
    return call(divpart_roster_rather_with, member, other);
  }
  Roster &rather_not_with(std::int32_t member, std::int32_t other) {
    return call(divpart_roster_rather_not_with, member, other);
  }
  Roster &priority(const Texts &names) { return texts("priority", "", names); }

  // These are as in the table of inputs in divpart.h.
  Roster &previous(const Ints &groups) { return ints("previous", "", groups); }
  Roster &choices(const Ints &groups) { return ints("choices", "", groups); }
  Roster &available(const std::string &day, const Texts &times) {
    return texts("available", day, times);
  }
  Roster &friends(std::int32_t member, const Ints &named) {
    return ints("friends", "", {member}, named);
  }
  Roster &at_least(const std::string &name, const Ints &members, Ints limits) {
    limits.insert(limits.begin(), static_cast<std::int32_t>(limits.size()));
    return ints("at_least", name, limits, members);
  }
  Roster &at_most(const std::string &name, const Ints &members, Ints limits) {
    limits.insert(limits.begin(), static_cast<std::int32_t>(limits.size()));
    return ints("at_most", name, limits, members);
  }
  Roster &size_ranges(const Ints &ends) { return ints("size_ranges", "", ends); }
  Roster &even_within(std::int32_t min, std::int32_t max) {
    return ints("even_within", "", {min, max});
  }
  Roster &count_tags() { return ints("count_tags", "", {1}); }
  Roster &may_close() { return ints("may_close", "", {1}); }
  Roster &group_names(const Texts &names) { return texts("group_names", "", names); }
  Roster &member_names(const Texts &names) { return texts("member_names", "", names); }
  Roster &rounds(std::int32_t count) { return ints("rounds", "", {count}); }
  Roster &absent(std::int32_t round, const Ints &members) {
    return ints("absent", "", {round}, members);
  }
  Roster &rotate() { return ints("rotate", "", {1}); }
  Roster &draws(std::int32_t count) { return ints("draws", "", {count}); }
  Roster &outcome(const Reals &values, std::int32_t first = 0, std::int32_t second = 1,
                  std::optional<std::int32_t> draws = {}) {
    call(divpart_roster_set_reals, "outcome", nullptr, column(values), members_);
    return ints("compare", "", {first, second}, Ints(draws ? 1 : 0, draws.value_or(0)));
  }

  // A vector to balance for each member, row after row.
  Roster &balance_matrix(const std::string &name, const Reals &values) {
    return call(divpart_roster_set_reals, "balance_matrix", name.c_str(), detail::data(values),
                values.size());
  }
  Roster &enough(const std::string &name, double level) {
    return call(divpart_roster_set_reals, "enough", name.c_str(), &level, 1);
  }
  Roster &together(const Ints &members) {
    return call(divpart_roster_together, detail::data(members), members.size());
  }
  Roster &apart(const Ints &members) {
    return call(divpart_roster_apart, detail::data(members), members.size());
  }
  Roster &together_by(const Ints &keys) { return call(divpart_roster_together_by, column(keys)); }
  Roster &apart_by(const Ints &keys) { return call(divpart_roster_apart_by, column(keys)); }
  Roster &pin(std::int32_t member, std::int32_t group) {
    return call(divpart_roster_pin, member, group);
  }
  Roster &never_alone(const std::string &name, const Ints &members) {
    return call(divpart_roster_never_alone, name.c_str(), detail::data(members), members.size());
  }

  // The values of a column, after checking that there is one for each member.
  template <typename T>
  const T *column(const std::vector<T> &values) const {
    if (values.size() != members_) {
      throw std::invalid_argument("a column has " + std::to_string(values.size()) +
                                  " values; it must have one for each of the " +
                                  std::to_string(members_) + " members");
    }
    return detail::data(values);
  }

 private:
  template <typename Add>
  Roster &labelled(Add add, const std::string &name, const Texts &values) {
    std::map<std::string, std::int32_t> code_of;
    std::vector<const char *> labels;
    Ints codes;
    for (const std::string &value : values) {
      if (!value.empty() && code_of.emplace(value, static_cast<std::int32_t>(labels.size())).second)
        labels.push_back(value.c_str());
      codes.push_back(value.empty() ? -1 : code_of[value]);
    }
    return call(add, name.c_str(), column(codes), labels.data(), labels.size());
  }

  Roster &ints(const char *input, const std::string &name, Ints values, const Ints &more = {}) {
    values.insert(values.end(), more.begin(), more.end());
    return call(divpart_roster_set_ints, input, name.c_str(), detail::data(values), values.size());
  }

  Roster &texts(const char *input, const std::string &name, const Texts &values) {
    return call(divpart_roster_set_texts, input, name.c_str(),
                detail::data(detail::pointers(values)), values.size());
  }

  template <typename Function, typename... Arguments>
  Roster &call(Function function, Arguments... arguments) {
    detail::check(function(handle_.get(), arguments...));
    return *this;
  }

  std::size_t members_;
  detail::Handle<divpart_roster> handle_;
};

// How much of one attribute's diversity a grouping keeps.
struct AttributeSummary {
  std::string name;
  double retention;
  std::optional<std::string> retention_exact;
  double upper_bound;
  double diversity;
  double min_diversity;
  Reals group_diversities;
  std::int32_t worst_group;
  std::size_t categories;
  std::size_t missing;
  double share_gap = 0;
};

// How near to their shares a grouping keeps one column of tags.
struct TagSummary {
  std::string name;
  std::size_t categories;
  double share_gap;
  std::int64_t empty_pairs;
};

// How alike the groups are in one numeric column.
struct NumberSummary {
  std::string name;
  std::size_t missing;
  double mean;
  double sd;
  double mean_gap;
  double sd_gap;
  Reals group_means;
  Reals group_sds;
};

// A member's wish to be with another or, if not together, to be apart.
struct Wish {
  std::int32_t member;
  std::int32_t other;
  bool together;
};

// How good a grouping is by one goal.
struct GoalSummary {
  std::string name;
  double value;
  double bound;
  bool optimal;
};

// A group's name or number, and its members by their rows and by their ids.
struct Group {
  std::string name;
  Ints rows;
  Texts ids;
};

// A group for each member, with how good the grouping is. Copies share one answer.
class Assignment {
 public:
  explicit Assignment(divpart_assignment *owned) : handle_(owned, divpart_assignment_free) {}
  explicit Assignment(std::shared_ptr<const divpart_assignment> shared)
      : handle_(std::move(shared)) {}
  const divpart_assignment *handle() const noexcept { return handle_.get(); }

  Ints groups() const {
    refuse_a_schedule();
    return copy(divpart_assignment_groups(handle()), divpart_assignment_members(handle()));
  }
  Ints sizes() const {
    refuse_a_schedule();
    return copy(divpart_assignment_sizes(handle()), divpart_assignment_group_count(handle()));
  }
  double retention() const { return divpart_assignment_retention(handle()); }
  std::optional<std::string> retention_exact() const {
    return detail::text(divpart_assignment_retention_exact(handle()));
  }
  double upper_bound() const { return divpart_assignment_upper_bound(handle()); }
  bool optimal() const { return divpart_assignment_optimal(handle()) != 0; }
  bool all_proved() const { return divpart_assignment_all_proved(handle()) != 0; }
  std::optional<std::string> first_unproved() const {
    return detail::text(divpart_assignment_first_unproved(handle()));
  }

  double share_gap() const { return divpart_assignment_share_gap(handle()); }
  double share_gap_bound() const { return divpart_assignment_share_gap_bound(handle()); }
  std::int64_t empty_pairs() const { return divpart_assignment_empty_pairs(handle()); }
  std::optional<std::string> departure() const {
    return detail::text(divpart_assignment_departure(handle()));
  }

  double mean_gap() const { return divpart_assignment_mean_gap(handle()); }
  double sd_gap() const { return divpart_assignment_sd_gap(handle()); }
  double mean_gap_bound() const { return divpart_assignment_mean_gap_bound(handle()); }
  // Any figure by its path, as for divpart_assignment_get_number.
  double number(const std::string &path) const {
    return at<double>(divpart_assignment_get_number, path);
  }
  std::optional<std::string> text(const std::string &path) const {
    return detail::text(at<const char *>(divpart_assignment_get_text, path));
  }
  Ints ints(const std::string &path) const {
    return copy(at<const std::int32_t *>(divpart_assignment_get_ints, path), length(path));
  }
  Longs longs(const std::string &path) const {
    return copy(at<const std::int64_t *>(divpart_assignment_get_longs, path), length(path));
  }
  Reals reals(const std::string &path) const {
    return copy(at<const double *>(divpart_assignment_get_reals, path), length(path));
  }
  Texts texts(const std::string &path) const {
    return each(path, [&](const std::string &item) { return *text(item); });
  }

  // A schedule's rounds, and each member's group in one of them; -1 for one who is absent.
  std::size_t rounds() const { return length("rounds"); }
  Ints groups(std::size_t round) const { return ints(of_round(round) + "groups"); }

  // These are for an answer of solve().
  std::string summary() const { return *text("summary"); }
  std::string json() const { return *text("json"); }
  std::string report() const { return text("report").value_or(""); }
  std::vector<Group> members(std::optional<std::size_t> round = {}) const {
    if (!round) refuse_a_schedule();
    return each((round ? of_round(*round) : "") + "members", [&](const std::string &group) {
      return Group{*text(group + "/name"), ints(group + "/rows"), texts(group + "/ids")};
    });
  }
  std::vector<Note> notes() const {
    return each("note_details", [&](const std::string &note) {
      return Note{*text(note + "/text"), *text(note + "/option"), ints(note + "/members"),
                  ints(note + "/groups"), number(note + "/rule_passed_over") != 0};
    });
  }

  std::int64_t repeats() const { return divpart_assignment_repeats(handle()); }
  std::size_t wishes_met() const { return divpart_assignment_wishes_met(handle()); }

  std::vector<Wish> unmet_wishes() const {
    std::vector<Wish> wishes;
    const std::int32_t *next = divpart_assignment_unmet_wishes(handle());
    for (std::size_t i = 0; i < divpart_assignment_unmet_wish_count(handle()); i++, next += 3)
      wishes.push_back({next[0], next[1], next[2] != 0});
    return wishes;
  }

  Texts broken_rules() const {
    return listed(divpart_assignment_broken_rules, divpart_assignment_broken_rule);
  }
  Texts warnings() const { return listed(divpart_assignment_warnings, divpart_assignment_warning); }

  std::vector<NumberSummary> by_number() const {
    std::vector<NumberSummary> summaries;
    const divpart_assignment *all = handle();
    const std::size_t groups = divpart_assignment_group_count(all);
    for (std::size_t i = 0; i < divpart_assignment_number_columns(all); i++) {
      summaries.push_back({divpart_number_name(all, i), divpart_number_missing(all, i),
                           divpart_number_mean(all, i), divpart_number_sd(all, i),
                           divpart_number_mean_gap(all, i), divpart_number_sd_gap(all, i),
                           copy(divpart_number_group_means(all, i), groups),
                           copy(divpart_number_group_sds(all, i), groups)});
    }
    return summaries;
  }

  std::vector<GoalSummary> goals() const {
    std::vector<GoalSummary> goals;
    const divpart_assignment *all = handle();
    for (std::size_t i = 0; i < divpart_assignment_goals(all); i++) {
      goals.push_back({divpart_goal_name(all, i), divpart_goal_value(all, i),
                       divpart_goal_bound(all, i), divpart_goal_optimal(all, i) != 0});
    }
    return goals;
  }

  std::vector<TagSummary> by_tags() const {
    std::vector<TagSummary> summaries;
    const divpart_assignment *all = handle();
    for (std::size_t i = 0; i < divpart_assignment_tag_columns(all); i++) {
      summaries.push_back({divpart_tags_name(all, i), divpart_tags_categories(all, i),
                           divpart_tags_share_gap(all, i), divpart_tags_empty_pairs(all, i)});
    }
    return summaries;
  }

  std::vector<AttributeSummary> by_attribute() const {
    std::vector<AttributeSummary> summaries;
    const divpart_assignment *all = handle();
    for (std::size_t i = 0; i < divpart_assignment_attributes(all); i++) {
      summaries.push_back(
          {divpart_attribute_name(all, i), divpart_attribute_retention(all, i),
           detail::text(divpart_attribute_retention_exact(all, i)),
           divpart_attribute_upper_bound(all, i), divpart_attribute_diversity(all, i),
           divpart_attribute_min_diversity(all, i),
           copy(divpart_attribute_group_diversities(all, i), divpart_assignment_group_count(all)),
           divpart_attribute_worst_group(all, i), divpart_attribute_categories(all, i),
           divpart_attribute_missing(all, i), divpart_attribute_share_gap(all, i)});
    }
    return summaries;
  }

 private:
  template <typename T, typename Get>
  T at(Get get, const std::string &path) const {
    return detail::result<T>(get, handle(), path.c_str());
  }
  std::size_t length(const std::string &path) const {
    return static_cast<std::size_t>(number(path));
  }
  static std::string of_round(std::size_t round) { return "rounds/" + std::to_string(round) + "/"; }

  // Reads each item of a list from its path.
  template <typename Read>
  auto each(const std::string &path, Read read) const -> std::vector<decltype(read(path))> {
    std::vector<decltype(read(path))> items;
    for (std::size_t i = 0, count = length(path); i < count; i++)
      items.push_back(read(path + "/" + std::to_string(i)));
    return items;
  }

  template <typename Count, typename Item>
  Texts listed(Count count, Item item) const {
    Texts all;
    for (std::size_t i = 0; i < count(handle()); i++) all.emplace_back(item(handle(), i));
    return all;
  }

  void refuse_a_schedule() const {
    double count = 0;
    if (divpart_assignment_groups(handle()) == nullptr &&
        divpart_assignment_get_number(handle(), "rounds", &count) == DIVPART_OK)
      throw Refused("a schedule has groups in each round; use groups(round) or members(round)");
  }

  template <typename T>
  static std::vector<T> copy(const T *values, std::size_t count) {
    return values == nullptr ? std::vector<T>() : std::vector<T>(values, values + count);
  }

  std::shared_ptr<const divpart_assignment> handle_;
};

// How many members of each row go to each group. Copies share one answer.
class Plan {
 public:
  explicit Plan(divpart_plan *owned) : handle_(owned, divpart_plan_free) {}
  const divpart_plan *handle() const noexcept { return handle_.get(); }

  // Its retention, share gap, goals and attributes; this has no members or sizes.
  Assignment figures() const {
    return Assignment(
        std::shared_ptr<const divpart_assignment>(handle_, divpart_plan_figures(handle())));
  }
  Longs sizes() const { return by_group(divpart_plan_sizes(handle())); }
  std::vector<Longs> counts() const {
    std::vector<Longs> rows;
    for (std::size_t row = 0; row < divpart_plan_rows(handle()); row++)
      rows.push_back(by_group(divpart_plan_counts(handle(), row)));
    return rows;
  }

  // The group that a member joins when `ordinal` others of its row came before it.
  std::int32_t group_of(std::size_t row, std::int64_t ordinal) const {
    return detail::result<std::int32_t>(divpart_plan_group_of, handle(), row, ordinal);
  }

 private:
  Longs by_group(const std::int64_t *values) const {
    return {values, values + divpart_plan_groups(handle())};
  }

  std::shared_ptr<divpart_plan> handle_;
};

// A grouping as it is, beside what assign reaches with the same sizes.
struct Score {
  Assignment given;
  Assignment best;
};

inline std::string version() { return divpart_version(); }

inline double diversity(const Longs &counts, double order = 2) {
  return detail::result<double>(divpart_diversity, detail::data(counts), counts.size(), order);
}

inline double diversity_of_shares(const Reals &shares, double order = 2) {
  return detail::result<double>(divpart_diversity_of_shares, detail::data(shares), shares.size(),
                                order);
}

inline double diversity_with(const Reals &shares, const Options &options) {
  double result = 0;
  options.run([&](const divpart_options *settings) {
    return divpart_diversity_with(detail::data(shares), shares.size(), settings, &result);
  });
  return result;
}

inline std::int64_t max_perfect_groups(const Longs &counts) {
  return detail::result<std::int64_t>(divpart_max_perfect_groups, detail::data(counts),
                                      counts.size());
}

inline std::int32_t groups_of_size(std::size_t members, std::int32_t size) {
  return detail::result<std::int32_t>(divpart_groups_of_size, members, size);
}

inline std::int32_t groups_of_size(const Roster &roster, std::int32_t size) {
  return detail::result<std::int32_t>(divpart_roster_groups_of_size, roster.handle(), size);
}

// As few groups as fit a range of sizes, or those nearest to a size; as_fit also heeds the rules.
inline std::int32_t groups_within(const Roster &roster, std::int64_t min, std::int64_t max,
                                  std::int32_t size = 0) {
  return detail::result<std::int32_t>(divpart_roster_groups_within, roster.handle(), size, min,
                                      max);
}
inline constexpr std::int32_t as_fit = DIVPART_AS_FIT;

namespace detail {

// Calls a C function whose last arguments are the options and where to put a handle, and wraps
// that.
template <typename Wrapper, typename Owned, typename Function, typename... Arguments>
Wrapper solved(const Options &options, Function function, Arguments... arguments) {
  std::optional<Wrapper> wrapper;
  options.run([&](const divpart_options *settings) {
    Owned *out = nullptr;
    divpart_status status = function(arguments..., settings, &out);
    wrapper.emplace(out);
    return status;
  });
  return *wrapper;
}

}  // namespace detail

inline Partition split(const Longs &counts, std::int64_t groups, const Options &options = {}) {
  return detail::solved<Partition, divpart_partition>(options, divpart_split, detail::data(counts),
                                                      counts.size(), groups);
}

// Does what the roster was asked by name: "assign", "score", "schedule", "randomise" or "plan".
inline Assignment solve(const Roster &roster, const std::string &command = "assign",
                        const Options &options = {}) {
  return detail::solved<Assignment, divpart_assignment>(options, divpart_solve, roster.handle(),
                                                        command.c_str());
}

inline Assignment assign(const Roster &roster, std::int32_t groups, const Options &options = {}) {
  return detail::solved<Assignment, divpart_assignment>(options, divpart_assign, roster.handle(),
                                                        groups);
}

// The figures of these two are read by path, as in C.
inline Assignment schedule(const Roster &roster, std::int32_t groups, const Options &options = {}) {
  return detail::solved<Assignment, divpart_assignment>(options, divpart_schedule, roster.handle(),
                                                        groups);
}

inline Assignment randomise(const Roster &roster, std::int32_t arms, double accept,
                            const Options &options = {}) {
  return detail::solved<Assignment, divpart_assignment>(options, divpart_randomise, roster.handle(),
                                                        arms, accept);
}

inline Plan plan(const Roster &rows, const Longs &counts, std::int32_t groups,
                 const Options &options = {}) {
  return detail::solved<Plan, divpart_plan>(options, divpart_make_plan, rows.handle(),
                                            rows.column(counts), groups);
}

inline Score score(const Roster &roster, const Ints &groups, const Options &options = {}) {
  std::optional<Score> score;
  options.run([&](const divpart_options *settings) {
    divpart_assignment *given = nullptr;
    divpart_assignment *best = nullptr;
    divpart_status status =
        divpart_score(roster.handle(), roster.column(groups), settings, &given, &best);
    score.emplace(Score{Assignment(given), Assignment(best)});
    return status;
  });
  return *score;
}

}  // namespace divpart

#endif
