// divpart.hpp: values, ownership and exceptions.
#include <cmath>
#include <divpart.hpp>

#include "check.h"

template <typename Expected, typename Call>
static bool throws(Call call, const char *words) {
  try {
    call();
  } catch (const Expected &error) {
    return strstr(error.what(), words) != nullptr;
  }
  return false;
}

static void proportions_and_tags() {
  divpart::Roster roster(8);
  roster.attribute("sex", {"F", "M", "F", "M", "F", "M", "F", "M"})
      .tags("skills", {{"sql", "r"}, {"r"}, {}, {"sql"}, {"r"}, {"sql"}, {"sql"}, {"r"}})
      .keep(divpart::Keep::proportions);
  divpart::Assignment teams = divpart::assign(roster, 2, divpart::Options().size_shares({3, 1}));
  CHECK(teams.sizes() == std::vector<std::int32_t>({6, 2}));
  CHECK(teams.share_gap() == 0 && teams.share_gap_bound() == 0 && teams.empty_pairs() == 0);
  CHECK(teams.goals().at(0).name == "proportions" && teams.goals().at(0).optimal);
  CHECK(teams.by_tags().at(0).categories == 2 && teams.by_attribute().at(0).share_gap == 0);
  CHECK(!teams.departure() && teams.all_proved() && !teams.first_unproved());
}

static void numbers_and_teams() {
  divpart::Roster roster(8);
  roster.within("section", {"a", "a", "a", "a", "b", "b", "b", "b"})
      .balance("grade", {1, 2, 3, 4, 10, 20, 30, 40})
      .avoid({0, 1, 1, 0, -1, -1, -1, -1})
      .rather_with(4, 7)
      .rather_not_with(5, 6);
  divpart::Assignment teams = divpart::assign(roster, divpart::groups_of_size(roster, 2));
  CHECK(teams.mean_gap() == 0 && teams.mean_gap_bound() == 0 && teams.sd_gap() > 0);
  CHECK(teams.number("missing_gap") == 0 && teams.text("trade/0/spare") == "balance");
  CHECK(teams.by_number().at(0).group_means == std::vector<double>({2.5, 2.5, 25, 25}));
  CHECK(teams.repeats() == 2 && teams.wishes_met() == 1 && teams.unmet_wishes().size() == 1);
  CHECK(teams.unmet_wishes()[0].other == 6 && !teams.unmet_wishes()[0].together);
  divpart::Score score = divpart::score(roster, {0, 1, 2, 3, 0, 1, 2, 3});
  CHECK(score.given.broken_rules() == std::vector<std::string>({"no group across section"}));
  teams = divpart::assign(roster.priority({"wishes"}).enough("grade", 2), 4);
  CHECK(teams.wishes_met() == 1 && teams.repeats() == 0 && teams.goals().at(1).name == "grade");

  divpart::Roster pairs(6);
  pairs.together({0, 1}).together({2, 3}).together({4, 5});
  teams = divpart::assign(pairs, DIVPART_AS_FIT, divpart::Options().size_range(1, 3));
  CHECK(teams.sizes() == std::vector<std::int32_t>({2, 2, 2}));
  teams = divpart::schedule(pairs.rounds(2), DIVPART_AS_FIT, divpart::Options().size_range(3));
  CHECK(teams.number("rounds/1/group_count") == 1);

  divpart::Roster vectors(4);
  teams = divpart::assign(vectors.balance_matrix("v", {0, 5, 1, 7, 1, 7, 0, 5}), 2);
  CHECK(teams.mean_gap() < 1e-9 && teams.groups()[0] != teams.groups()[3]);
}

static void real_teams() {
  using Rows = std::vector<std::int32_t>;
  divpart::Roster roster(6);
  roster.choices({0, 0, 0, 0, 1, -1}).size_ranges({2, 3, 2, 4, 3, 3}).may_close();
  roster.at_least("sql", {0, 1}, {1}).at_most("loud", {2, 3}, {2, 0, -1}).friends(5, {4});
  roster.available("Monday", {"9; 10", "9", "10", "10", "9", ""});
  divpart::Assignment teams = divpart::assign(roster.group_names({"a", "b", "c"}), 3);
  CHECK(teams.groups() == Rows({0, 1, 0, 0, 1, 1}) && teams.ints("choice_counts") == Rows({4, 1}));
  CHECK(teams.text("meeting_times/1/slots/0") == "9" && teams.ints("without_friend").empty());

  divpart::Roster mended(4);
  mended.previous({0, 0, 0, -1}).member_names({"Ada", "Ben", "Cy", "Dee"}).pin(0, 0).pin(1, 0);
  CHECK(divpart::assign(mended, 2).text("remarks/0") == "Cy moves from group 0 to group 1.");

  divpart::Roster golfers(9);
  divpart::Assignment weeks = divpart::schedule(golfers.rounds(4), 3);
  CHECK(weeks.number("repeats") == 0 && weeks.number("rounds") == 4);
  weeks = divpart::schedule(golfers.absent(1, {2}).rotate(), 3);
  CHECK(weeks.ints("rounds/1/groups")[2] == -1 && weeks.number("turn_gap") < 1);
}

static void trials() {
  divpart::Roster roster(8);
  roster.balance("age", {1, 2, 4, 8, 16, 32, 64, 128});
  divpart::Assignment drawn = divpart::randomise(roster, 2, 0.5);
  CHECK(drawn.number("acceptable") == 36 && drawn.text("version") == DIVPART_VERSION);
  std::vector<double> outcome;
  for (std::int32_t arm : drawn.groups()) outcome.push_back(arm == 0 ? 3 : 0);
  const auto again = divpart::Options().seed(static_cast<std::uint64_t>(drawn.number("seed")));
  divpart::Assignment tested = divpart::randomise(roster.outcome(outcome).draws(5), 2, 0.5, again);
  CHECK(tested.number("estimate") == 3 && tested.number("p_value") == 2.0 / 36);
  CHECK(tested.ints("draws").size() == 40 && tested.text("input_hash") == drawn.text("input_hash"));
}

static void like_types() {
  const divpart::Similarity alike = {{1, 0.5, 0}, {0.5, 1, 0}, {0, 0, 1}};
  const divpart::Taxonomy genera = {{7}, {7}, {-1}};
  for (const auto &options :
       {divpart::Options().similarity(alike), divpart::Options().taxonomy(genera)}) {
    CHECK(std::abs(divpart::diversity_with({1, 1, 1}, options) - 2.25) < 1e-12);
    CHECK(divpart::split({1, 1, 2}, 2, options).min_diversity_exact() == "2/1");
  }
  divpart::Roster roster(4);
  roster.coded("bird", {2, 2, 1, 0}, 3).taxonomy("bird", genera);
  CHECK(divpart::assign(roster, 2).retention_exact() == "7/8");
  CHECK(throws<std::invalid_argument>([&] { divpart::assign(roster.similarity("bard", alike), 2); },
                                      "bard"));
  CHECK(throws<std::invalid_argument>(
      [] { divpart::split({1, 1}, 2, divpart::Options().similarity({{1, 2}, {2, 1}})); },
      "similarity[0][1] is 2.0"));
}

static void a_plan() {
  divpart::Roster rows(2);
  rows.attribute("site", {"north", "south"}).keep(divpart::Keep::proportions);
  divpart::Plan plan =
      divpart::plan(rows, {40000000000, 8}, 2, divpart::Options().size_shares({3, 1}));
  CHECK(plan.counts().at(1) == std::vector<std::int64_t>({6, 2}) &&
        plan.sizes().at(1) == 10000000002);
  CHECK(plan.group_of(1, 5) == 0 && plan.group_of(1, 6) == 1);
  CHECK(plan.figures().optimal() &&
        plan.figures().by_attribute().at(0).group_diversities.size() == 2);
  CHECK(throws<std::invalid_argument>([&] { plan.group_of(1, 8); }, "below the row's count, 8"));
  CHECK(throws<std::invalid_argument>([&] { divpart::plan(rows.pin(0, 0), {4, 4}, 2); }, "rules"));
  rows.add_texts("n", {"4", "4"}).ask("count_column", "n").ask("groups", 2);
  CHECK(throws<divpart::Refused>([&] { divpart::solve(rows, "plan"); }, "a plan cannot keep"));
}

static void weights_and_likeness() {
  divpart::Roster roster(5);
  roster.add_numbers("load", {6, 3, 1, 1, 1}).add_texts("speaks", {"fr", "en", "en", "en", "en"});
  roster.ask("groups", 2).ask("weights", "load").ask("homogeneous", "speaks");
  divpart::Assignment teams = divpart::solve(roster, "assign");
  CHECK(teams.reals("group_weights") == std::vector<double>({6, 6}));
  CHECK(teams.number("weight_gap") == 0 && teams.number("spread") == 0 && teams.all_proved());
}

static void by_name() {
  divpart::Roster roster(
      {"name", "sex", "likes"},
      {{"Ada", "F", "Di"}, {"Ben", "M", ""}, {"Cy", "F", "Bn"}, {"Di", "M", ""}});
  roster.ask("id", "name")
      .ask("by", "sex")
      .ask("groups", "Oak", "Yew")
      .ask("friends", "likes")
      .pin(0, 1);
  divpart::Assignment teams = divpart::solve(roster);
  CHECK(teams.members().at(1).name == "Yew" &&
        teams.members()[1].ids == divpart::Texts({"Ada", "Di"}));
  CHECK(teams.number("goals/friends/value") == 0 && teams.text("members/Oak/ids/1") == "Cy");
  CHECK(teams.number("by_attribute/sex/retention") == 1);
  CHECK(
      throws<divpart::Refused>([&] { teams.number("goals/frends/value"); }, "friends, diversity"));
  CHECK(throws<divpart::Refused>([&] { teams.number("nothing"); }, "optimal, all_proved"));
  CHECK(teams.notes().at(0).option == "friends" && teams.notes()[0].members == divpart::Ints({2}));
  CHECK(teams.summary().find("4 members in 2 groups") == 0 && teams.json()[0] == '{');
  CHECK(teams.report().find("<svg") != std::string::npos);
  CHECK(throws<divpart::Refused>([&] { divpart::assign(roster, 2); }, "divpart_solve"));
  CHECK(throws<divpart::Refused>([&] { divpart::solve(roster, "sort"); }, "must be assign"));

  divpart::Assignment weeks = divpart::solve(roster.ask("rounds", 2), "schedule");
  CHECK(weeks.rounds() == 2 && weeks.groups(1).size() == 4 && weeks.members(1).size() == 2);
  CHECK(throws<divpart::Refused>([&] { weeks.groups(); }, "groups(round)"));
  CHECK(throws<divpart::Refused>([&] { weeks.groups(2); }, "that place has 2"));
  CHECK(throws<divpart::Refused>([&] { divpart::solve(roster.ask("grups", 2)); }, "'groups'"));

  CHECK(divpart::groups_within(divpart::Roster(22), 4, 5) == 5);
  CHECK(divpart::assign(divpart::Roster(22), divpart::as_fit, divpart::Options().size_range(4, 5))
            .sizes()
            .size() == 5);
}

int main() {
  a_plan();
  real_teams();
  trials();
  like_types();
  numbers_and_teams();
  weights_and_likeness();
  by_name();
  proportions_and_tags();
  CHECK(divpart::diversity({12, 16, 20}) == 2.88 && divpart::max_perfect_groups({6, 15, 21}) == 3);
  CHECK(divpart::diversity_of_shares({0.5, 0.5}, 1) == 2 && divpart::groups_of_size(25, 4) == 6);

  divpart::Partition even = divpart::split({22, 4}, 6, divpart::Options().even_sizes());
  CHECK(even.optimal() && even.min_diversity_exact() == "1/1" && even.group_of(1, 3) == 3);
  CHECK(even.runs()[0].repeat == 4 && even.runs()[0].counts == std::vector<std::int64_t>({3, 1}));
  CHECK(throws<std::invalid_argument>([] { divpart::split({}, 1); }, "empty"));
  CHECK(throws<std::invalid_argument>(
      [] { divpart::split({5, 5}, 2, divpart::Options().size_list({3, 3})); }, "add up to 6"));

  std::vector<std::int64_t> hard(HARD_TYPES);
  fill_hard_counts(hard.data());
  divpart::Cancel cancel;
  divpart::Options endless = divpart::Options().time_limit(INFINITY).cancel(cancel);
  CHECK(!divpart::split(hard, 7, endless.progress([&](const divpart::Progress &) {
           cancel.request();
         })).optimal());
  cancel.reset();
  endless.progress([](const divpart::Progress &) { throw std::logic_error("enough"); });
  CHECK(throws<std::logic_error>([&] { divpart::split(hard, 7, endless); }, "enough"));

  divpart::Roster roster(4);
  roster.attribute("a", {"A", "A", "B", ""})
      .binned("age", {1, 2, 3, 4}, 2)
      .coded("c", {0, 1, 0, 1}, 2);
  divpart::Score score = divpart::score(roster, {0, 0, 1, 1});
  CHECK(score.given.retention_exact() == "3/8" && score.best.retention() == 0.75 &&
        score.best.by_attribute()[0].missing == 1);
  CHECK(throws<std::invalid_argument>([&] { roster.attribute("b", {"A"}); },
                                      "one for each of the 4"));
  std::vector<std::int32_t> groups =
      divpart::assign(roster.together_by({0, -1, -1, 0}).pin(0, 1), 2).groups();
  CHECK(groups == std::vector<std::int32_t>({1, 0, 0, 1}));
  CHECK(throws<divpart::Infeasible>([&] { divpart::assign(roster.never_alone("x", {2}), 2); },
                                    "only member"));
}
