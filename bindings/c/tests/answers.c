/* Prints answers that every platform must agree on to the bit, also where effort runs out. */
#include "check.h"

static void print_split(const int64_t *counts, size_t types, int64_t groups, double order) {
  divpart_options *options;
  divpart_partition *partition;
  OK(divpart_options_new(&options));
  OK(divpart_options_set_order(options, order));
  OK(divpart_split(counts, types, groups, options, &partition));
  printf("%a %a", divpart_partition_min_diversity(partition),
         divpart_partition_upper_bound(partition));
  for (size_t run = 0; run < divpart_partition_runs(partition); run++) {
    printf(" %a", divpart_partition_run_diversity(partition, run));
  }
  puts("");
  divpart_partition_free(partition);
  divpart_options_free(options);
}

static void print_balanced_roster(void) {
  enum { MEMBERS = 60 };
  int32_t sites[MEMBERS];
  double ages[MEMBERS];
  for (int member = 0; member < MEMBERS; member++) {
    sites[member] = member * member % 5;
    ages[member] = member * member % 41 + member / 7.0;
  }
  divpart_roster *roster;
  divpart_assignment *groups;
  OK(divpart_roster_new(MEMBERS, &roster));
  OK(divpart_roster_add_attribute(roster, "site", sites, NULL, 5));
  OK(divpart_roster_balance(roster, "age", ages));
  OK(divpart_assign(roster, 7, NULL, &groups));
  for (int member = 0; member < MEMBERS; member++) {
    printf("%d", divpart_assignment_groups(groups)[member]);
  }
  printf(" %a\n", divpart_assignment_sd_gap(groups));
  divpart_assignment_free(groups);
  divpart_roster_free(roster);
}

int main(void) {
  int64_t hard[HARD_TYPES];
  fill_hard_counts(hard);
  print_split(hard, HARD_TYPES, 7, 2);
  print_split((const int64_t[]){601, 1403, 2111, 77, 13, 950}, 6, 5, 2);
  print_split((const int64_t[]){61, 143, 211, 77, 13}, 5, 5, 1);
  print_balanced_roster();
  return 0;
}
