#include "front.h"

static const bridge_figure *figure(const divpart_assignment *assignment, const char *name) {
  return front_figure(assignment == NULL ? NULL : &assignment->figures, name);
}

static const bridge_figure *of_attribute(const divpart_assignment *assignment, size_t attribute,
                                         const char *name) {
  return front_figure(front_item(figure(assignment, "by_attribute"), attribute), name);
}

void divpart_assignment_free(divpart_assignment *assignment) { front_free_with_arena(assignment); }

size_t divpart_assignment_members(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "groups")->whole;
}

const int32_t *divpart_assignment_groups(const divpart_assignment *assignment) {
  return figure(assignment, "groups")->items;
}

size_t divpart_assignment_group_count(const divpart_assignment *assignment) {
  return (size_t)figure(assignment, "sizes")->whole;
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
  return of_attribute(assignment, attribute, "name")->items;
}

double divpart_attribute_retention(const divpart_assignment *assignment, size_t attribute) {
  return of_attribute(assignment, attribute, "retention")->real;
}

const char *divpart_attribute_retention_exact(const divpart_assignment *assignment,
                                              size_t attribute) {
  return of_attribute(assignment, attribute, "retention_exact")->items;
}

double divpart_attribute_upper_bound(const divpart_assignment *assignment, size_t attribute) {
  return of_attribute(assignment, attribute, "upper_bound")->real;
}

double divpart_attribute_diversity(const divpart_assignment *assignment, size_t attribute) {
  return of_attribute(assignment, attribute, "diversity")->real;
}

double divpart_attribute_min_diversity(const divpart_assignment *assignment, size_t attribute) {
  return of_attribute(assignment, attribute, "min_diversity")->real;
}

const double *divpart_attribute_group_diversities(const divpart_assignment *assignment,
                                                  size_t attribute) {
  return of_attribute(assignment, attribute, "group_diversities")->items;
}

int32_t divpart_attribute_worst_group(const divpart_assignment *assignment, size_t attribute) {
  return (int32_t)of_attribute(assignment, attribute, "worst_group")->whole;
}

size_t divpart_attribute_categories(const divpart_assignment *assignment, size_t attribute) {
  return (size_t)of_attribute(assignment, attribute, "categories")->whole;
}

size_t divpart_attribute_missing(const divpart_assignment *assignment, size_t attribute) {
  return (size_t)of_attribute(assignment, attribute, "missing")->whole;
}
