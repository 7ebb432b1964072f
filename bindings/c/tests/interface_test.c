/* Every function of divpart.h, with good input and bad. */
#include <math.h>

#include "check.h"

static const int64_t PAPER[] = {6, 14, 21};

static void measures(void) {
  const int64_t islands[] = {12, 16, 20};
  const double shares[] = {0.25, 0.25, 0.5};
  double value;
  int64_t groups;
  CHECK(strcmp(divpart_version(), DIVPART_VERSION) == 0);
  OK(divpart_diversity(islands, 3, 2, &value));
  CHECK(value == 2.88);
  OK(divpart_diversity_of_shares(shares, 3, INFINITY, &value));
  CHECK(value == 2);
  OK(divpart_max_perfect_groups(islands, 3, &groups));
  CHECK(groups == 4);
  REFUSED(divpart_diversity(islands, 3, NAN, &value), "order is NaN");
  REFUSED(divpart_diversity(islands, 0, 2, &value), "empty");
  REFUSED(divpart_diversity(islands, SIZE_MAX, 2, &value), "limit");
}

static void splits(void) {
  divpart_partition *partition;
  int64_t counts[3];
  int64_t group;
  OK(divpart_split(PAPER, 3, 2, NULL, &partition));
  CHECK(strcmp(divpart_partition_min_diversity_exact(partition), "361/145") == 0);
  CHECK(divpart_partition_optimal(partition) &&
        divpart_partition_upper_bound(partition) == 361.0 / 145);
  CHECK(divpart_partition_runs(partition) == 2 && divpart_partition_run_size(partition, 1) == 22);
  OK(divpart_partition_run_counts(partition, 1, counts));
  CHECK(counts[0] == 3 && counts[1] == 8 && counts[2] == 11);
  OK(divpart_partition_group_of(partition, 1, 5, &group));
  CHECK(group == 0);
  OK(divpart_partition_group_of(partition, 1, 6, &group));
  CHECK(group == 1);
  REFUSED(divpart_partition_group_of(partition, 1, 14, &group), "member is 14");
  REFUSED(divpart_partition_group_of(partition, 1, INT64_MIN, &group), "member is");
  REFUSED(divpart_partition_group_of(partition, 3, 0, &group), "type is 3");
  REFUSED(divpart_partition_run_counts(partition, 2, counts), "run is 2");
  CHECK(divpart_partition_run_repeat(partition, 2) == 0);
  divpart_partition_free(partition);

  const int64_t negative[] = {3, -1};
  const int64_t huge[] = {INT64_MAX, INT64_MAX, 3};
  REFUSED(divpart_split(negative, 2, 1, NULL, &partition), "counts[1] is -1");
  CHECK(partition == NULL);
  REFUSED(divpart_split(huge, 3, 2, NULL, &partition), "2^62");
  REFUSED(divpart_split(PAPER, 3, 0, NULL, &partition), "groups is 0");
  REFUSED(divpart_split(PAPER, 3, 42, NULL, &partition), "groups is 42");
}

static int stop_at_once(const divpart_progress *progress, void *seen) {
  *(divpart_progress *)seen = *progress;
  return 1;
}

static void options(void) {
  const int64_t sizes[] = {30, 11};
  int64_t hard[HARD_TYPES];
  divpart_options *options;
  divpart_partition *partition;
  divpart_progress seen = {0, 0, 0};
  OK(divpart_options_new(&options));
  OK(divpart_options_set_size_list(options, sizes, 2));
  OK(divpart_options_set_size_list(options, sizes, 2));
  OK(divpart_options_set_order(options, 1));
  OK(divpart_split(PAPER, 3, 2, options, &partition));
  CHECK(divpart_partition_run_size(partition, 0) == 30 &&
        divpart_partition_min_diversity_exact(partition) == NULL);
  divpart_partition_free(partition);
  OK(divpart_options_set_size_range(options, 21, 30));
  REFUSED(divpart_split(PAPER, 3, 2, options, &partition), "need at least 42");

  fill_hard_counts(hard);
  OK(divpart_options_set_free_sizes(options));
  OK(divpart_options_set_time_limit(options, INFINITY));
  OK(divpart_options_set_progress(options, stop_at_once, &seen));
  OK(divpart_split(hard, HARD_TYPES, 7, options, &partition));
  CHECK(seen.value > 1 && seen.value <= divpart_partition_min_diversity(partition) &&
        seen.upper_bound > seen.value);
  divpart_partition_free(partition);
  divpart_options_free(options);
}

static void rosters(void) {
  const int32_t codes[] = {0, 0, 1, 1, 0, -1};
  const char *labels[] = {"A", "B"};
  const double ages[] = {1, 2, 3, 4, 5, NAN};
  const int32_t pair[] = {0, 1};
  const int32_t grouping[] = {0, 0, 1, 1, 0, 1};
  divpart_roster *roster;
  divpart_assignment *given;
  divpart_assignment *best;
  OK(divpart_roster_new(6, &roster));
  OK(divpart_assign(roster, 2, NULL, &best));
  CHECK(divpart_assignment_members(best) == 6);
  divpart_assignment_free(best);
  OK(divpart_roster_add_attribute(roster, "kind \xc3\xa9", codes, labels, 2));
  OK(divpart_roster_add_binned(roster, "age", ages, 2));
  OK(divpart_score(roster, grouping, NULL, &given, &best));
  CHECK(strcmp(divpart_attribute_retention_exact(given, 0), "7/18") == 0 &&
        divpart_attribute_worst_group(given, 0) == 0);
  CHECK(strcmp(divpart_attribute_name(best, 0), "kind \xc3\xa9") == 0 &&
        divpart_attribute_missing(best, 1) == 1);
  CHECK(divpart_assignment_retention(best) > divpart_assignment_retention(given));
  divpart_assignment_free(given);
  divpart_assignment_free(best);

  OK(divpart_roster_together(roster, pair, 2));
  OK(divpart_roster_pin(roster, 1, 1));
  OK(divpart_assign(roster, 2, NULL, &best));
  CHECK(divpart_assignment_groups(best)[0] == 1 && divpart_assignment_sizes(best)[1] == 3);
  CHECK(divpart_assignment_warning(best, 0) == NULL && isnan(divpart_attribute_retention(best, 2)));
  divpart_assignment_free(best);
  OK(divpart_score(roster, grouping, NULL, &given, &best));
  CHECK(!divpart_assignment_optimal(given) && divpart_assignment_groups(best)[0] == 1);
  CHECK(!divpart_assignment_all_proved(given) &&
        strcmp(divpart_assignment_first_unproved(given), "diversity") == 0);
  CHECK(divpart_assignment_all_proved(best) && divpart_assignment_first_unproved(best) == NULL);
  divpart_assignment_free(given);
  divpart_assignment_free(best);
  OK(divpart_roster_apart(roster, pair, 2));
  CHECK(divpart_assign(roster, 2, NULL, &best) == DIVPART_ERROR_INFEASIBLE && best == NULL);
  CHECK(strstr(divpart_last_error(), "member 0 and member 1") != NULL);
  OK(divpart_roster_add_attribute(roster, "short", codes, NULL, 1));
  REFUSED(divpart_assign(roster, 2, NULL, &best), "code 1 in row 2");
  divpart_roster_free(roster);
}

static void by_name(void) {
  divpart_roster *roster;
  divpart_assignment *teams;
  OK(divpart_roster_new(4, &roster));
  OK(divpart_roster_balance(roster, "grade", (const double[]){1, 2, 3, 4}));
  OK(divpart_roster_set_ints(roster, "rather_with", NULL, (const int32_t[]){0, 1}, 2));
  OK(divpart_roster_set_texts(roster, "priority", NULL, (const char *[]){"wishes"}, 1));
  OK(divpart_roster_set_reals(roster, "enough", "balance", (const double[]){0.5}, 1));
  OK(divpart_assign(roster, 2, NULL, &teams));
  double number;
  const char *text;
  const int32_t *groups;
  const double *means;
  OK(divpart_assignment_get_ints(teams, "groups", &groups));
  OK(divpart_assignment_get_reals(teams, "by_number/0/group_means", &means));
  CHECK(groups[0] == groups[1] && means[groups[0]] == 1.5);
  OK(divpart_assignment_get_number(teams, "goals/1/enough", &number));
  CHECK(number == 0.5);
  OK(divpart_assignment_get_number(teams, "goals", &number));
  CHECK(number == 2);
  OK(divpart_assignment_get_text(teams, "goals/0/words/0", &text));
  CHECK(strcmp(text, "Every wish is met.") == 0);
  const char *absent[] = {"", "goals/", "goals/2/value", "groups/0", "mean_gap/0", "nothing"};
  for (size_t i = 0; i < sizeof absent / sizeof *absent; i++) {
    REFUSED(divpart_assignment_get_number(teams, absent[i], &number), "no figure");
  }
  REFUSED(divpart_assignment_get_text(teams, "groups", &text), "another type");
  divpart_assignment_free(teams);
  OK(divpart_roster_set_reals(roster, "rather_with", NULL, &number, 1));
  REFUSED(divpart_assign(roster, 2, NULL, &teams), "lacks values");
  divpart_roster_free(roster);
  OK(divpart_roster_new(4, &roster));
  OK(divpart_roster_set_reals(roster, "priorty", NULL, &number, 1));
  REFUSED(divpart_assign(roster, 2, NULL, &teams), "no input 'priorty'");
  divpart_roster_free(roster);
}

static void nulls(void) {
  double value;
  divpart_partition *partition;
  divpart_assignment *assignment;
  REFUSED(divpart_diversity(NULL, 3, 2, &value), "counts is NULL");
  REFUSED(divpart_diversity(PAPER, 3, 2, NULL), "out is NULL");
  REFUSED(divpart_split(NULL, 3, 2, NULL, &partition), "counts is NULL");
  REFUSED(divpart_split(PAPER, 3, 2, NULL, NULL), "out is NULL");
  REFUSED(divpart_assign(NULL, 2, NULL, &assignment), "roster is NULL");
  REFUSED(divpart_score(NULL, NULL, NULL, &assignment, NULL), "best is NULL");
  REFUSED(divpart_options_set_even_sizes(NULL), "options is NULL");
  REFUSED(divpart_roster_together(NULL, NULL, 0), "roster is NULL");
  CHECK(isnan(divpart_partition_min_diversity(NULL)) && divpart_partition_runs(NULL) == 0);
  CHECK(divpart_assignment_groups(NULL) == NULL && divpart_attribute_name(NULL, 0) == NULL);
  divpart_partition_free(NULL);
  divpart_assignment_free(NULL);
  divpart_roster_free(NULL);
  divpart_options_free(NULL);
  divpart_cancel_request(NULL);
  divpart_cancel_free(NULL);
}

int main(void) {
  measures();
  splits();
  options();
  rosters();
  by_name();
  nulls();
  return 0;
}
