#include "front.h"

static const bridge_figure *figure(const divpart_assignment *assignment, const char *name) {
  return front_figure(assignment == NULL ? NULL : &assignment->result.figures, name);
}

static const bridge_figure *in_row(const divpart_assignment *assignment, const char *table,
                                   size_t row, const char *name) {
  return front_figure(front_item(figure(assignment, table), row), name);
}

void divpart_assignment_free(divpart_assignment *assignment) { front_free_with_arena(assignment); }

/* Each accessor is a row below: its type, its name, the figure that it reads, and the field. */
#define OF_WHOLE(type, function, name, field)           \
  type function(const divpart_assignment *assignment) { \
    return (type)figure(assignment, name)->field;       \
  }
#define OF_ROW(type, function, table, name, field)                  \
  type function(const divpart_assignment *assignment, size_t row) { \
    return (type)in_row(assignment, table, row, name)->field;       \
  }
#define OF_LIST(type, function, name, field)                          \
  type function(const divpart_assignment *assignment, size_t index) { \
    return (type)front_item(figure(assignment, name), index)->field;  \
  }

OF_WHOLE(size_t, divpart_assignment_members, "groups", whole)
OF_WHOLE(const int32_t *, divpart_assignment_groups, "groups", items)
OF_WHOLE(size_t, divpart_assignment_group_count, "group_count", whole)
OF_WHOLE(const int32_t *, divpart_assignment_sizes, "sizes", items)
OF_WHOLE(double, divpart_assignment_retention, "retention", real)
OF_WHOLE(const char *, divpart_assignment_retention_exact, "retention_exact", items)
OF_WHOLE(double, divpart_assignment_upper_bound, "upper_bound", real)
OF_WHOLE(int, divpart_assignment_optimal, "optimal", whole)
OF_WHOLE(int, divpart_assignment_all_proved, "all_proved", whole)
OF_WHOLE(const char *, divpart_assignment_first_unproved, "first_unproved", items)
OF_WHOLE(size_t, divpart_assignment_warnings, "warnings", whole)
OF_WHOLE(size_t, divpart_assignment_attributes, "by_attribute", whole)
OF_LIST(const char *, divpart_assignment_warning, "warnings", items)
OF_ROW(const char *, divpart_attribute_name, "by_attribute", "name", items)
OF_ROW(double, divpart_attribute_retention, "by_attribute", "retention", real)
OF_ROW(const char *, divpart_attribute_retention_exact, "by_attribute", "retention_exact", items)
OF_ROW(double, divpart_attribute_upper_bound, "by_attribute", "upper_bound", real)
OF_ROW(double, divpart_attribute_diversity, "by_attribute", "diversity", real)
OF_ROW(double, divpart_attribute_min_diversity, "by_attribute", "min_diversity", real)
OF_ROW(const double *, divpart_attribute_group_diversities, "by_attribute", "group_diversities",
       items)
OF_ROW(int32_t, divpart_attribute_worst_group, "by_attribute", "worst_group", whole)
OF_ROW(size_t, divpart_attribute_categories, "by_attribute", "categories", whole)
OF_ROW(size_t, divpart_attribute_missing, "by_attribute", "missing", whole)
OF_WHOLE(double, divpart_assignment_share_gap, "share_gap", real)
OF_WHOLE(double, divpart_assignment_share_gap_bound, "share_gap_bound", real)
OF_WHOLE(int64_t, divpart_assignment_empty_pairs, "empty_pairs", whole)
OF_ROW(double, divpart_attribute_share_gap, "by_attribute", "share_gap", real)
OF_WHOLE(const char *, divpart_assignment_departure, "departure", items)
OF_WHOLE(size_t, divpart_assignment_goals, "goals", whole)
OF_ROW(const char *, divpart_goal_name, "goals", "name", items)
OF_ROW(double, divpart_goal_value, "goals", "value", real)
OF_ROW(double, divpart_goal_bound, "goals", "bound", real)
OF_ROW(int, divpart_goal_optimal, "goals", "optimal", whole)
OF_WHOLE(size_t, divpart_assignment_tag_columns, "by_tags", whole)
OF_ROW(const char *, divpart_tags_name, "by_tags", "name", items)
OF_ROW(size_t, divpart_tags_categories, "by_tags", "categories", whole)
OF_ROW(double, divpart_tags_share_gap, "by_tags", "share_gap", real)
OF_ROW(int64_t, divpart_tags_empty_pairs, "by_tags", "empty_pairs", whole)
OF_WHOLE(double, divpart_assignment_mean_gap, "mean_gap", real)
OF_WHOLE(double, divpart_assignment_sd_gap, "sd_gap", real)
OF_WHOLE(double, divpart_assignment_mean_gap_bound, "mean_gap_bound", real)
OF_WHOLE(size_t, divpart_assignment_number_columns, "by_number", whole)
OF_ROW(const char *, divpart_number_name, "by_number", "name", items)
OF_ROW(size_t, divpart_number_missing, "by_number", "missing", whole)
OF_ROW(double, divpart_number_mean, "by_number", "mean", real)
OF_ROW(double, divpart_number_sd, "by_number", "sd", real)
OF_ROW(double, divpart_number_mean_gap, "by_number", "mean_gap", real)
OF_ROW(double, divpart_number_sd_gap, "by_number", "sd_gap", real)
OF_ROW(const double *, divpart_number_group_means, "by_number", "group_means", items)
OF_ROW(const double *, divpart_number_group_sds, "by_number", "group_sds", items)
OF_WHOLE(int64_t, divpart_assignment_repeats, "repeats", whole)
OF_WHOLE(size_t, divpart_assignment_wishes_met, "wishes_met", whole)
OF_WHOLE(size_t, divpart_assignment_unmet_wish_count, "unmet_wish_count", whole)
OF_WHOLE(const int32_t *, divpart_assignment_unmet_wishes, "unmet_wishes", items)
OF_WHOLE(size_t, divpart_assignment_broken_rules, "broken_rules", whole)
OF_LIST(const char *, divpart_assignment_broken_rule, "broken_rules", items)
