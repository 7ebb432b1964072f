#include <inttypes.h>

#include "front.h"

static const bridge_figure *figure(const divpart_plan *plan, const char *name) {
  return front_figure(plan == NULL ? NULL : &plan->figures.result.figures, name);
}

void divpart_plan_free(divpart_plan *plan) { front_free_with_arena(plan); }

const divpart_assignment *divpart_plan_figures(const divpart_plan *plan) {
  return plan == NULL ? NULL : &plan->figures;
}

size_t divpart_plan_rows(const divpart_plan *plan) { return (size_t)figure(plan, "rows")->whole; }

size_t divpart_plan_groups(const divpart_plan *plan) {
  return (size_t)figure(plan, "group_count")->whole;
}

const int64_t *divpart_plan_sizes(const divpart_plan *plan) {
  return figure(plan, "group_sizes")->items;
}

const int64_t *divpart_plan_counts(const divpart_plan *plan, size_t row) {
  const int64_t *counts = figure(plan, "counts")->items;
  return row < divpart_plan_rows(plan) ? counts + row * divpart_plan_groups(plan) : NULL;
}

divpart_status divpart_plan_group_of(const divpart_plan *plan, size_t row, int64_t ordinal,
                                     int32_t *out) {
  REQUIRE(plan);
  REQUIRE(out);
  const int64_t *counts = divpart_plan_counts(plan, row);
  if (counts == NULL) {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "row is %zu; it must be from 0 to %zu", row,
                      divpart_plan_rows(plan) - 1);
  }
  int64_t seated = 0;
  for (size_t group = 0, groups = divpart_plan_groups(plan); group < groups; group++) {
    seated += counts[group];
    if (ordinal >= 0 && ordinal < seated) {
      *out = (int32_t)group;
      return DIVPART_OK;
    }
  }
  return front_fail(DIVPART_ERROR_INVALID_ARGUMENT,
                    "ordinal is %" PRId64
                    "; it must be at least 0 and below the row's count, %" PRId64,
                    ordinal, seated);
}
