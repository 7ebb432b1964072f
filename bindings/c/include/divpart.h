/* divpart: splits a population into groups that each keep the diversity of the whole.
 *
 *   const int64_t counts[] = {6, 14, 21};
 *   divpart_partition *partition;
 *   if (divpart_split(counts, 3, 2, NULL, &partition) != DIVPART_OK) {
 *     fprintf(stderr, "%s\n", divpart_last_error());
 *   } else {
 *     printf("%s\n", divpart_partition_min_diversity_exact(partition));   // 361/145
 *     divpart_partition_free(partition);
 *   }
 *
 * divpart_split takes counts of each type. divpart_solve takes a divpart_roster, with a row for
 * each member, and options that name its columns; divpart_assign and its like take rows by number.
 * There is nothing to initialise.
 *
 * Errors.    A call that can fail returns a status, sets its handle outputs to NULL, and leaves a
 *            message for divpart_last_error. Running out of effort is no error: the answer then
 *            is not "optimal", and its upper bound says how much might remain.
 * Ownership. Inputs are copied. Release each handle with its _free, which accepts NULL. A pointer
 *            from an accessor lives as long as its handle. An accessor given NULL or an index out
 *            of range returns NaN, NULL or 0.
 * Threads.   Any thread may call at any time, also in a forked child. Threads may share a handle
 *            for as long as none of them changes it.
 * Numbering. Types, members and groups count from 0. Text is UTF-8.
 */
#ifndef DIVPART_H
#define DIVPART_H

#include <stddef.h>
#include <stdint.h>

/* "make" keeps these equal to the version in pom.xml. */
#define DIVPART_VERSION_MAJOR 0
#define DIVPART_VERSION_MINOR 3
#define DIVPART_VERSION_PATCH 0
#define DIVPART_VERSION "0.3.0"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum divpart_status {
  DIVPART_OK = 0,
  DIVPART_ERROR_INVALID_ARGUMENT = 1,
  DIVPART_ERROR_INFEASIBLE = 2, /* no grouping keeps the rules */
  DIVPART_ERROR_NONE_FOUND = 3, /* none that keeps the rules was found within the limit */
  DIVPART_ERROR_OUT_OF_MEMORY = 4,
  DIVPART_ERROR_INTERNAL = 5
} divpart_status;

typedef struct divpart_options divpart_options;
typedef struct divpart_cancel divpart_cancel;
typedef struct divpart_partition divpart_partition;
typedef struct divpart_roster divpart_roster;
typedef struct divpart_assignment divpart_assignment;
typedef struct divpart_plan divpart_plan;

/* The version of the library that is loaded. */
const char *divpart_version(void);

/* Why this thread's last failed call failed, or "". Valid until its next failed call. */
const char *divpart_last_error(void);

/* The same as data, if that call was divpart_solve: the option at fault or "", and the first of the
 * members and groups that the message names. Later versions may add fields. */
#define DIVPART_FAULT_ITEMS 32
typedef struct divpart_fault {
  char option[32];
  size_t member_count, group_count;
  int32_t members[DIVPART_FAULT_ITEMS], groups[DIVPART_FAULT_ITEMS];
} divpart_fault;
const divpart_fault *divpart_last_fault(void);

/* ---- Diversity. Counts are not negative, not all zero, and add up to at most 2^62. ---- */

/* The Hill number, at an order from 0 to INFINITY; order 2 is the inverse Simpson index. */
divpart_status divpart_diversity(const int64_t *counts, size_t types, double order, double *out);

/* The same for shares or other abundances, which need not add up to 1. */
divpart_status divpart_diversity_of_shares(const double *shares, size_t types, double order,
                                           double *out);

/* The most groups that can all have exactly the whole's proportions. */
divpart_status divpart_max_perfect_groups(const int64_t *counts, size_t types, int64_t *out);

/* ---- Options. NULL stands for the defaults. Values are checked by the call that uses them. ----
 */

divpart_status divpart_options_new(divpart_options **out);
void divpart_options_free(divpart_options *options);

/* The last of these five calls sets the sizes. By default they are free for divpart_split, and for
 * divpart_assign as near to even as the members who stay together allow. */
divpart_status divpart_options_set_free_sizes(divpart_options *options);
divpart_status divpart_options_set_even_sizes(divpart_options *options);
divpart_status divpart_options_set_size_range(divpart_options *options, int64_t min, int64_t max);
divpart_status divpart_options_set_size_list(divpart_options *options, const int64_t *sizes,
                                             size_t groups);

/* Sizes in proportion to these numbers, which give way to members who must stay together. */
divpart_status divpart_options_set_size_shares(divpart_options *options, const double *shares,
                                               size_t groups);

/* The order of the Hill number to preserve; 2 by default. */
divpart_status divpart_options_set_order(divpart_options *options, double order);

/* Makes like types count for less, in divpart_split and divpart_diversity_with. The matrix is given
 * row by row. It is symmetric, from 0 to 1, and has ones on its diagonal. */
divpart_status divpart_options_set_similarity(divpart_options *options, const double *matrix,
                                              size_t types);

/* The same from ranks such as genus and family: a row for each type, with the number of its taxon
 * at each rank from narrow to wide, or -1 if that is unknown. Two types that first meet at rank j,
 * from 1, have the similarity 1 - j / (ranks + 1). */
divpart_status divpart_options_set_taxonomy(divpart_options *options, const int32_t *taxa,
                                            size_t types, size_t ranks);

/* The diversity of counts or other abundances, at the options' order and with their similarity. */
divpart_status divpart_diversity_with(const double *shares, size_t types,
                                      const divpart_options *options, double *out);

/* Replaces the default effort, which counts work and gives the same answer on every machine. */
divpart_status divpart_options_set_time_limit(divpart_options *options, double seconds);

/* Chooses among equally good groupings of a roster; 0 by default. */
divpart_status divpart_options_set_seed(divpart_options *options, uint64_t seed);

/* The handle, or NULL for none, must outlive every solve that uses these options. */
divpart_status divpart_options_set_cancel(divpart_options *options, const divpart_cancel *cancel);

/* How far a solve has come. Only the library makes one, so later versions may add fields. */
typedef struct divpart_progress {
  double value; /* the best least diversity, least retention or share gap so far */
  double upper_bound;
  double seconds;
} divpart_progress;

/* Called on the solving thread about twenty times a second; a quick solve never calls it. Return
 * non-zero to stop as a cancellation does. It must not throw or longjmp. */
typedef int (*divpart_progress_callback)(const divpart_progress *progress, void *context);
divpart_status divpart_options_set_progress(divpart_options *options,
                                            divpart_progress_callback callback, void *context);

/* ---- Cancelling. A cancelled solve returns the best answer that it has found. ---- */

divpart_status divpart_cancel_new(divpart_cancel **out);
void divpart_cancel_free(divpart_cancel *cancel);

/* Safe from any thread, and from a signal handler. The request stands until it is reset. */
void divpart_cancel_request(divpart_cancel *cancel);
void divpart_cancel_reset(divpart_cancel *cancel);

/* ---- Partitions: counts per type in, counts per group out. ---- */

/* Splits the counts so that the least diverse group is as diverse as can be. */
divpart_status divpart_split(const int64_t *counts, size_t types, int64_t groups,
                             const divpart_options *options, divpart_partition **out);
void divpart_partition_free(divpart_partition *partition);

size_t divpart_partition_types(const divpart_partition *partition);
int64_t divpart_partition_groups(const divpart_partition *partition);

/* The diversity of the whole, and of the least diverse group. */
double divpart_partition_diversity(const divpart_partition *partition);
double divpart_partition_min_diversity(const divpart_partition *partition);

/* The latter as a fraction such as "361/145" at orders 0, 2 and INFINITY; otherwise NULL. */
const char *divpart_partition_min_diversity_exact(const divpart_partition *partition);

/* What no partition's least diversity exceeds, and whether this one is proved to reach it. */
double divpart_partition_upper_bound(const divpart_partition *partition);
int divpart_partition_optimal(const divpart_partition *partition);

/* The loss: 1 - min_diversity / diversity. Some similarities allow a gain, which is negative. */
double divpart_partition_epsilon(const divpart_partition *partition);

/* Consecutive equal groups form a run: so many repeats of one size and diversity. */
size_t divpart_partition_runs(const divpart_partition *partition);
int64_t divpart_partition_run_repeat(const divpart_partition *partition, size_t run);
int64_t divpart_partition_run_size(const divpart_partition *partition, size_t run);
double divpart_partition_run_diversity(const divpart_partition *partition, size_t run);

/* Writes one group's count of every type; `counts` has room for divpart_partition_types values. */
divpart_status divpart_partition_run_counts(const divpart_partition *partition, size_t run,
                                            int64_t *counts);

/* The same without the zeros, which is far shorter where most types are rare: how many types a
 * group of the run holds, those types in rising order, and its count of each. */
size_t divpart_partition_run_present(const divpart_partition *partition, size_t run);
const int32_t *divpart_partition_run_present_types(const divpart_partition *partition, size_t run);
const int64_t *divpart_partition_run_present_counts(const divpart_partition *partition, size_t run);

/* The group that a member joins when `member` others of its type came before it. */
divpart_status divpart_partition_group_of(const divpart_partition *partition, size_t type,
                                          int64_t member, int64_t *out);

/* ---- Rosters: one row per member, with attributes and hard rules. ---- */

divpart_status divpart_roster_new(size_t members, divpart_roster **out);
void divpart_roster_free(divpart_roster *roster);

/* Makes a roster of a table of texts, whose cells are given row after row. */
divpart_status divpart_roster_of_rows(const char *const *header, size_t columns,
                                      const char *const *cells, size_t rows, divpart_roster **out);

/* Adds a column, which serves no purpose until an option names it. Texts may hold numbers, dates,
 * tags or names, and only equal texts are the same label. NULL, a blank and NaN are missing. */
divpart_status divpart_roster_add_texts(divpart_roster *roster, const char *name,
                                        const char *const *cells);
divpart_status divpart_roster_add_numbers(divpart_roster *roster, const char *name,
                                          const double *values);

/* Asks for an option of docs/options.md: its name, its values, and NULL. The macro takes the words
 * themselves, all as texts, as in DIVPART_ASK(roster, "at_least", "skills", "sql", "1"). */
divpart_status divpart_roster_ask(divpart_roster *roster, const char *const *words);
#define DIVPART_ASK(roster, ...) \
  divpart_roster_ask(roster, (const char *const[]){__VA_ARGS__, NULL})

/* Does what was asked; the command is "assign", "score", "schedule", "randomise" or "plan". Goals
 * and rules that were given by rows, with the functions below, hold too. Beside its figures, the
 * result has these paths, where each round of a schedule has its own members:
 *
 *   "summary", "json", "report"   texts: the sentences, the JSON, and the page with its charts
 *   "members/G/name"              the name of group G, which is its place or that name
 *   "members/G/rows", ".../ids/I" its members' rows, and the id or the row of each as a text
 *   "note_details/N/text"         each note, also with its "option", "members" and "groups" */
divpart_status divpart_solve(const divpart_roster *roster, const char *command,
                             const divpart_options *options, divpart_assignment **out);

/* Adds an attribute: for each member a code below `categories`, or -1 for a missing value.
 * `labels` names the categories in messages and warnings, and may be NULL. */
divpart_status divpart_roster_add_attribute(divpart_roster *roster, const char *name,
                                            const int32_t *codes, const char *const *labels,
                                            size_t categories);

/* Adds a measurement, cut at its quantiles into at most `bins` bins; NaN is a missing value. */
divpart_status divpart_roster_add_binned(divpart_roster *roster, const char *name,
                                         const double *values, int32_t bins);

/* Gives the attribute of this name a similarity, as for the options. Its rows are the codes. */
divpart_status divpart_roster_set_similarity(divpart_roster *roster, const char *attribute,
                                             const double *matrix, size_t categories);
divpart_status divpart_roster_set_taxonomy(divpart_roster *roster, const char *attribute,
                                           const int32_t *taxa, size_t categories, size_t ranks);

typedef enum divpart_keep {
  DIVPART_KEEP_DIVERSITY = 0,  /* the least diverse group is as diverse as can be; the default */
  DIVPART_KEEP_PROPORTIONS = 1 /* every category is as near to its share of each group as can be */
} divpart_keep;

/* Sets what the groups keep of the attributes. */
divpart_status divpart_roster_keep(divpart_roster *roster, divpart_keep keep);

/* Adds tags to keep in proportion, in compressed sparse rows: member i has the codes from starts[i]
 * up to starts[i + 1], each below `categories`. `starts` has one more value than there are members.
 */
divpart_status divpart_roster_add_tags(divpart_roster *roster, const char *name,
                                       const int64_t *starts, const int32_t *codes,
                                       size_t categories);

/* The same from texts such as "sql; r", given as for divpart_roster_add_attribute. They are split
 * at semicolons or, if none has one, at commas. */
divpart_status divpart_roster_add_tag_texts(divpart_roster *roster, const char *name,
                                            const int32_t *codes, const char *const *texts,
                                            size_t categories);

/* Adds a numeric column, whose mean and spread every group should share where that costs the
 * attributes and tags nothing. NaN is a missing value. */
divpart_status divpart_roster_balance(divpart_roster *roster, const char *name,
                                      const double *values);

/* Adds the groups of an earlier round, whose pairs should not meet again: for each member a number
 * below the number of members, or -1 for none. This goal comes after the numbers. */
divpart_status divpart_roster_avoid(divpart_roster *roster, const int32_t *earlier_groups);

/* Adds a member's wish to be with another, or not to be. */
divpart_status divpart_roster_rather_with(divpart_roster *roster, int32_t member, int32_t other);
divpart_status divpart_roster_rather_not_with(divpart_roster *roster, int32_t member,
                                              int32_t other);

/* Gives an input by its name. An unknown one makes the solve fail with
 * DIVPART_ERROR_INVALID_ARGUMENT. `name` may be NULL where the input has no use for it.
 *
 *   input             name            values
 *   "priority"                        texts: the goals or columns that come first, in order
 *   "enough"          goal or column  one real: the level past which it asks for nothing more
 *   "balance_matrix"  its name        reals: a vector to balance for each member, row after row
 *   "count_tags"                      one int: 1 counts a tag as often as a member was given it
 *   "previous"                        ints: each member's present group, or -1 for a newcomer
 *   "choices"                         ints: each member's first choice of a group, or -1; given
 *                                     again, their second, and so on
 *   "available"       the day, or ""  texts: each member's free times, as in "9AM; noon"
 *   "friends"                         ints: a member, and then those whom they named
 *   "at_least"        for messages    ints: 1 and a limit, or the number of groups and a limit or
 *   "at_most"                         -1 for each; and then the members who are counted
 *   "size_ranges"                     ints: the least and the greatest size of each group in turn
 *   "even_within"                     two ints: the default sizes, but never outside this range
 *   "may_close"                       one int: 1 lets a group stay empty
 *   "group_names"                     texts: one for each group, for messages
 *   "member_names"                    texts: one for each member, for messages
 *   "rounds"                          one int: the rounds of divpart_schedule
 *   "absent"                          ints: a round, and then the members who miss it
 *   "rotate"                          one int: 1 gives everyone their share of turns in each group
 *   "draws"                           one int: how many further assignments divpart_randomise gives
 *   "outcome"                         reals: each member's outcome or NaN, for it to test
 *   "compare"                         ints: the two arms to test, and any number of draws
 *
 * docs/teams.md and docs/trials.md name the figures that these add to an answer. */
divpart_status divpart_roster_set_ints(divpart_roster *roster, const char *input, const char *name,
                                       const int32_t *values, size_t count);
divpart_status divpart_roster_set_reals(divpart_roster *roster, const char *input, const char *name,
                                        const double *values, size_t count);
divpart_status divpart_roster_set_texts(divpart_roster *roster, const char *input, const char *name,
                                        const char *const *values, size_t count);

/* Lets no group cross these sections, given as for divpart_roster_add_attribute, and measures each
 * group against its own section. The groups are shared among the sections by their sizes. */
divpart_status divpart_roster_within(divpart_roster *roster, const char *name, const int32_t *codes,
                                     const char *const *labels, size_t categories);

/* Keeps the listed members in one group, or puts no two of them in one. Lists may overlap. */
divpart_status divpart_roster_together(divpart_roster *roster, const int32_t *members,
                                       size_t count);
divpart_status divpart_roster_apart(divpart_roster *roster, const int32_t *members, size_t count);

/* The same for all members with equal keys: for each member a key below the number of members, or
 * -1 for none. */
divpart_status divpart_roster_together_by(divpart_roster *roster, const int32_t *keys);
divpart_status divpart_roster_apart_by(divpart_roster *roster, const int32_t *keys);

/* Puts a member in a given group. */
divpart_status divpart_roster_pin(divpart_roster *roster, int32_t member, int32_t group);

/* Gives every group none, or at least two, of the listed members; `name` is for messages. */
divpart_status divpart_roster_never_alone(divpart_roster *roster, const char *name,
                                          const int32_t *members, size_t count);

/* The number of groups whose mean size is nearest to `size`. */
divpart_status divpart_groups_of_size(size_t members, int32_t size, int32_t *out);

/* The same for a roster; if it has sections, the sum over them. */
divpart_status divpart_roster_groups_of_size(const divpart_roster *roster, int32_t size,
                                             int32_t *out);

/* The same where the sizes must lie in a range. With a size of 0 it is as few groups as fit, or as
 * many if max_size is INT64_MAX. It ignores the rules; DIVPART_AS_FIT heeds them. */
divpart_status divpart_roster_groups_within(const divpart_roster *roster, int32_t size,
                                            int64_t min_size, int64_t max_size, int32_t *out);

/* In place of the number of groups of divpart_assign or divpart_schedule: as few as can keep the
 * rules and the range of divpart_options_set_size_range, or as many if its max is INT64_MAX. The
 * sizes are as even as the rules allow. A warning says so if the number is not proved the best. */
#define DIVPART_AS_FIT INT32_MIN

/* Groups the members. An attribute's retention is the diversity of its least diverse group over
 * that of the whole roster; by default this maximises the least retention, then the next, and so
 * on. */
divpart_status divpart_assign(const divpart_roster *roster, int32_t groups,
                              const divpart_options *options, divpart_assignment **out);

/* Measures a grouping, numbered from 0 without gaps, beside what divpart_assign reaches with the
 * same sizes and rules. The options have no sizes. Free both results. */
divpart_status divpart_score(const divpart_roster *roster, const int32_t *groups,
                             const divpart_options *options, divpart_assignment **given,
                             divpart_assignment **best);

/* Plans the "rounds" of a roster together, so that as few pairs as can be meet again. The result is
 * read by path: "repeats", "repeats_bound", "most_meetings", "turn_gap", and each round's figures,
 * as in "rounds/0/groups", where an absent member has -1. */
divpart_status divpart_schedule(const divpart_roster *roster, int32_t groups,
                                const divpart_options *options, divpart_assignment **out);

/* Draws arms at random until the numbers to balance are among the share `accept` that are most
 * alike. The attributes are strata, "together" makes clusters, and "previous" fixes earlier waves.
 * Without a seed in the options it draws one, which the figure "seed" gives. To draw further or to
 * test an outcome later, call it again with that seed. Beside its groups and sizes, read the result
 * by path. */
divpart_status divpart_randomise(const divpart_roster *roster, int32_t arms, double accept,
                                 const divpart_options *options, divpart_assignment **out);
void divpart_assignment_free(divpart_assignment *assignment);

/* The group of each member, and the size of each group. */
size_t divpart_assignment_members(const divpart_assignment *assignment);
const int32_t *divpart_assignment_groups(const divpart_assignment *assignment);
size_t divpart_assignment_group_count(const divpart_assignment *assignment);
const int32_t *divpart_assignment_sizes(const divpart_assignment *assignment);

/* The least retention of any attribute; as a fraction at orders 0, 2 and INFINITY, or else NULL. */
double divpart_assignment_retention(const divpart_assignment *assignment);
const char *divpart_assignment_retention_exact(const divpart_assignment *assignment);

/* What no grouping's least retention exceeds, and whether the first goal is proved to be best. */
double divpart_assignment_upper_bound(const divpart_assignment *assignment);
int divpart_assignment_optimal(const divpart_assignment *assignment);

/* Whether every goal is proved to be best, or has reached the level that is enough; and the name of
 * the first goal of which that is not so, or NULL. */
int divpart_assignment_all_proved(const divpart_assignment *assignment);
const char *divpart_assignment_first_unproved(const divpart_assignment *assignment);

/* Sentences for the user: an attribute that looks unsuitable, or sizes that could not be even. */
size_t divpart_assignment_warnings(const divpart_assignment *assignment);
const char *divpart_assignment_warning(const divpart_assignment *assignment, size_t index);

/* Each attribute's figures, in the order that they were added. No grouping with these sizes and
 * rules exceeds its upper bound, though the rules and the other attributes may keep every grouping
 * below it. Its categories include that of missing values. */
size_t divpart_assignment_attributes(const divpart_assignment *assignment);
const char *divpart_attribute_name(const divpart_assignment *assignment, size_t attribute);
double divpart_attribute_retention(const divpart_assignment *assignment, size_t attribute);
const char *divpart_attribute_retention_exact(const divpart_assignment *assignment,
                                              size_t attribute);
double divpart_attribute_upper_bound(const divpart_assignment *assignment, size_t attribute);
double divpart_attribute_diversity(const divpart_assignment *assignment, size_t attribute);
double divpart_attribute_min_diversity(const divpart_assignment *assignment, size_t attribute);
const double *divpart_attribute_group_diversities(const divpart_assignment *assignment,
                                                  size_t attribute);
int32_t divpart_attribute_worst_group(const divpart_assignment *assignment, size_t attribute);
size_t divpart_attribute_categories(const divpart_assignment *assignment, size_t attribute);
size_t divpart_attribute_missing(const divpart_assignment *assignment, size_t attribute);

/* The share gap: the largest distance of a count from its share, in members. Below 1 it is perfect.
 * No grouping is below the bound. An empty pair is a group and a category or tag that it lacks. */
double divpart_assignment_share_gap(const divpart_assignment *assignment);
double divpart_assignment_share_gap_bound(const divpart_assignment *assignment);
int64_t divpart_assignment_empty_pairs(const divpart_assignment *assignment);
double divpart_attribute_share_gap(const divpart_assignment *assignment, size_t attribute);

/* A sentence on where the goal of diversity has left a category out of a group, or two members from
 * its share, which DIVPART_KEEP_PROPORTIONS avoids; or NULL. */
const char *divpart_assignment_departure(const divpart_assignment *assignment);

/* Each goal that was asked for, from the first: "diversity", whose value is the least retention,
 * "proportions" or "tags" (a share gap), "balance" (the mean gap), "weights" (the weight gap),
 * "homogeneous" (the spread), "repeats", or "wishes" (those met). No grouping beats the bound,
 * unless it is worse in an earlier goal. */
size_t divpart_assignment_goals(const divpart_assignment *assignment);
const char *divpart_goal_name(const divpart_assignment *assignment, size_t goal);
double divpart_goal_value(const divpart_assignment *assignment, size_t goal);
double divpart_goal_bound(const divpart_assignment *assignment, size_t goal);
int divpart_goal_optimal(const divpart_assignment *assignment, size_t goal);

/* The figures of each column of tags, in the order that they were added. */
size_t divpart_assignment_tag_columns(const divpart_assignment *assignment);
const char *divpart_tags_name(const divpart_assignment *assignment, size_t column);
size_t divpart_tags_categories(const divpart_assignment *assignment, size_t column);
double divpart_tags_share_gap(const divpart_assignment *assignment, size_t column);
int64_t divpart_tags_empty_pairs(const divpart_assignment *assignment, size_t column);

/* The mean gap is the largest distance of a group's mean from the whole's, and the SD gap that of
 * its SD; both are in SDs of the whole, which divide by n. No grouping's mean gap is below the
 * bound. */
double divpart_assignment_mean_gap(const divpart_assignment *assignment);
double divpart_assignment_sd_gap(const divpart_assignment *assignment);
double divpart_assignment_mean_gap_bound(const divpart_assignment *assignment);

/* Any figure by its path: "missing_gap", "goals/friends/value", "goals/1/words/0". The names are
 * those of the command line's JSON. A number is always a place in a list or a table, from 0. A path
 * that is not there, for which the message lists the names that are, or a figure of another type,
 * is DIVPART_ERROR_INVALID_ARGUMENT. The number of a flag is 0 or 1, and that of an array, a list
 * or a table is its length. A text may be NULL. The assignment owns texts and arrays. */
divpart_status divpart_assignment_get_number(const divpart_assignment *assignment, const char *path,
                                             double *out);
divpart_status divpart_assignment_get_text(const divpart_assignment *assignment, const char *path,
                                           const char **out);
divpart_status divpart_assignment_get_ints(const divpart_assignment *assignment, const char *path,
                                           const int32_t **out);
divpart_status divpart_assignment_get_longs(const divpart_assignment *assignment, const char *path,
                                            const int64_t **out);
divpart_status divpart_assignment_get_reals(const divpart_assignment *assignment, const char *path,
                                            const double **out);

/* The figures of each balanced column, in the order that they were added. A group that has no value
 * has NaN. */
size_t divpart_assignment_number_columns(const divpart_assignment *assignment);
const char *divpart_number_name(const divpart_assignment *assignment, size_t column);
size_t divpart_number_missing(const divpart_assignment *assignment, size_t column);
double divpart_number_mean(const divpart_assignment *assignment, size_t column);
double divpart_number_sd(const divpart_assignment *assignment, size_t column);
double divpart_number_mean_gap(const divpart_assignment *assignment, size_t column);
double divpart_number_sd_gap(const divpart_assignment *assignment, size_t column);
const double *divpart_number_group_means(const divpart_assignment *assignment, size_t column);
const double *divpart_number_group_sds(const divpart_assignment *assignment, size_t column);

/* The pairs who share a group, once for each earlier round in which they did. */
int64_t divpart_assignment_repeats(const divpart_assignment *assignment);

/* The wishes that are met, and those that are not. Each of the latter is three numbers: the member,
 * the other, and 1 for a wish to be together or 0 for one to be apart. */
size_t divpart_assignment_wishes_met(const divpart_assignment *assignment);
size_t divpart_assignment_unmet_wish_count(const divpart_assignment *assignment);
const int32_t *divpart_assignment_unmet_wishes(const divpart_assignment *assignment);

/* In words, the rules that a grouping given to divpart_score breaks, up to 1,000. */
size_t divpart_assignment_broken_rules(const divpart_assignment *assignment);
const char *divpart_assignment_broken_rule(const divpart_assignment *assignment, size_t index);

/* ---- Plans: a row for each combination of labels, with its count. ---- */

/* Says how many of each row go to each group, in time that does not grow with the counts. The
 * roster has only attributes and what to keep of them, and the sizes are even, listed or shares. */
divpart_status divpart_make_plan(const divpart_roster *roster, const int64_t *counts,
                                 int32_t groups, const divpart_options *options,
                                 divpart_plan **out);
void divpart_plan_free(divpart_plan *plan);

size_t divpart_plan_rows(const divpart_plan *plan);
size_t divpart_plan_groups(const divpart_plan *plan);

/* The size of each group, and one row's members in each. */
const int64_t *divpart_plan_sizes(const divpart_plan *plan);
const int64_t *divpart_plan_counts(const divpart_plan *plan, size_t row);

/* The group that a member joins when `ordinal` others of its row came before it. */
divpart_status divpart_plan_group_of(const divpart_plan *plan, size_t row, int64_t ordinal,
                                     int32_t *out);

/* The plan's retention, share gap, goals and attributes, for the accessors of an assignment. It has
 * no members or sizes, and is freed with the plan. */
const divpart_assignment *divpart_plan_figures(const divpart_plan *plan);

/* ---- For the Python package, which ships with its library. The formats are private, and change
 * with any version. ---- */

/* Performs a packed request. Free the reply with divpart_exchange_free. */
typedef struct divpart_reply {
  const char *bytes;
  size_t length;
  void *memory;
} divpart_reply;
divpart_status divpart_exchange(const char *request, size_t length,
                                divpart_progress_callback callback, divpart_reply *reply);
void divpart_exchange_free(divpart_reply *reply);

#ifdef __cplusplus
}
#endif

#endif
