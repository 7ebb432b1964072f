#include "front.h"

static const bridge_figure *figure(const divpart_assignment *assignment, const char *name) {
  return front_figure(assignment == NULL ? NULL : &assignment->result.figures, name);
}

static const bridge_figure *in_row(const divpart_assignment *assignment, const char *table,
                                   size_t row, const char *name) {
  return front_figure(front_item(figure(assignment, table), row), name);
}

void divpart_assignment_free(divpart_assignment *assignment) { front_free_with_arena(assignment); }

size_t divpart_assignment_members(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "groups")->whole;
}

const int32_t *divpart_assignment_groups(const divpart_assignment *assignment) {
  return figure(assignment, "groups")->items;
}

size_t divpart_assignment_group_count(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "group_count")->whole;
}

const int32_t *divpart_assignment_sizes(const divpart_assignment *assignment) {
  return figure(assignment, "sizes")->items;
}

double divpart_assignment_retention(const divpart_assignment *assignment) {
  return figure(assignment, "retention")->real;
}

const char *divpart_assignment_retention_exact(const divpart_assignment *assignment) {
  return figure(assignment, "retention_exact")->items;
}

double divpart_assignment_upper_bound(const divpart_assignment *assignment) {
  return figure(assignment, "upper_bound")->real;
}

int divpart_assignment_optimal(const divpart_assignment *assignment) {
  return (int)figure(assignment, "optimal")->whole;
}

int divpart_assignment_all_proved(const divpart_assignment *assignment) {
  return (int)figure(assignment, "all_proved")->whole;
}

const char *divpart_assignment_first_unproved(const divpart_assignment *assignment) {
  return figure(assignment, "first_unproved")->items;
}

size_t divpart_assignment_warnings(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "warnings")->whole;
}

size_t divpart_assignment_attributes(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "by_attribute")->whole;
}

const char *divpart_assignment_warning(const divpart_assignment *assignment, size_t index) {
  return front_item(figure(assignment, "warnings"), index)->items;
}

const char *divpart_attribute_name(const divpart_assignment *assignment, size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "name")->items;
}

double divpart_attribute_retention(const divpart_assignment *assignment, size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "retention")->real;
}

const char *divpart_attribute_retention_exact(const divpart_assignment *assignment,
                                              size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "retention_exact")->items;
}

double divpart_attribute_upper_bound(const divpart_assignment *assignment, size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "upper_bound")->real;
}

double divpart_attribute_diversity(const divpart_assignment *assignment, size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "diversity")->real;
}

double divpart_attribute_min_diversity(const divpart_assignment *assignment, size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "min_diversity")->real;
}

const double *divpart_attribute_group_diversities(const divpart_assignment *assignment,
                                                  size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "group_diversities")->items;
}

int32_t divpart_attribute_worst_group(const divpart_assignment *assignment, size_t attribute) {
  return (int32_t)in_row(assignment, "by_attribute", attribute, "worst_group")->whole;
}

size_t divpart_attribute_categories(const divpart_assignment *assignment, size_t attribute) {
  return (size_t)in_row(assignment, "by_attribute", attribute, "categories")->whole;
}

size_t divpart_attribute_missing(const divpart_assignment *assignment, size_t attribute) {
  return (size_t)in_row(assignment, "by_attribute", attribute, "missing")->whole;
}

double divpart_assignment_share_gap(const divpart_assignment *assignment) {
  return figure(assignment, "share_gap")->real;
}

double divpart_assignment_share_gap_bound(const divpart_assignment *assignment) {
  return figure(assignment, "share_gap_bound")->real;
}

int64_t divpart_assignment_empty_pairs(const divpart_assignment *assignment) {
  return figure(assignment, "empty_pairs")->whole;
}

double divpart_attribute_share_gap(const divpart_assignment *assignment, size_t attribute) {
  return in_row(assignment, "by_attribute", attribute, "share_gap")->real;
}

const char *divpart_assignment_departure(const divpart_assignment *assignment) {
  return figure(assignment, "departure")->items;
}

size_t divpart_assignment_goals(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "goals")->whole;
}

const char *divpart_goal_name(const divpart_assignment *assignment, size_t goal) {
  return in_row(assignment, "goals", goal, "name")->items;
}

double divpart_goal_value(const divpart_assignment *assignment, size_t goal) {
  return in_row(assignment, "goals", goal, "value")->real;
}

double divpart_goal_bound(const divpart_assignment *assignment, size_t goal) {
  return in_row(assignment, "goals", goal, "bound")->real;
}

int divpart_goal_optimal(const divpart_assignment *assignment, size_t goal) {
  return (int)in_row(assignment, "goals", goal, "optimal")->whole;
}

size_t divpart_assignment_tag_columns(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "by_tags")->whole;
}

const char *divpart_tags_name(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_tags", column, "name")->items;
}

size_t divpart_tags_categories(const divpart_assignment *assignment, size_t column) {
  return (size_t)in_row(assignment, "by_tags", column, "categories")->whole;
}

double divpart_tags_share_gap(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_tags", column, "share_gap")->real;
}

int64_t divpart_tags_empty_pairs(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_tags", column, "empty_pairs")->whole;
}

double divpart_assignment_mean_gap(const divpart_assignment *assignment) {
  return figure(assignment, "mean_gap")->real;
}

double divpart_assignment_sd_gap(const divpart_assignment *assignment) {
  return figure(assignment, "sd_gap")->real;
}

double divpart_assignment_mean_gap_bound(const divpart_assignment *assignment) {
  return figure(assignment, "mean_gap_bound")->real;
}

size_t divpart_assignment_number_columns(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "by_number")->whole;
}

const char *divpart_number_name(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "name")->items;
}

size_t divpart_number_missing(const divpart_assignment *assignment, size_t column) {
  return (size_t)in_row(assignment, "by_number", column, "missing")->whole;
}

double divpart_number_mean(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "mean")->real;
}

double divpart_number_sd(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "sd")->real;
}

double divpart_number_mean_gap(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "mean_gap")->real;
}

double divpart_number_sd_gap(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "sd_gap")->real;
}

const double *divpart_number_group_means(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "group_means")->items;
}

const double *divpart_number_group_sds(const divpart_assignment *assignment, size_t column) {
  return in_row(assignment, "by_number", column, "group_sds")->items;
}

int64_t divpart_assignment_repeats(const divpart_assignment *assignment) {
  return figure(assignment, "repeats")->whole;
}

size_t divpart_assignment_wishes_met(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "wishes_met")->whole;
}

size_t divpart_assignment_unmet_wish_count(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "unmet_wish_count")->whole;
}

const int32_t *divpart_assignment_unmet_wishes(const divpart_assignment *assignment) {
  return figure(assignment, "unmet_wishes")->items;
}

size_t divpart_assignment_broken_rules(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "broken_rules")->whole;
}

const char *divpart_assignment_broken_rule(const divpart_assignment *assignment, size_t index) {
  return front_item(figure(assignment, "broken_rules"), index)->items;
}
