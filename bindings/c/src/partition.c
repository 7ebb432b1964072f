#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "front.h"

static const bridge_figure *figure(const divpart_partition *partition, const char *name) {
  return front_figure(partition == NULL ? NULL : &partition->result.figures, name);
}

static bool has_run(const divpart_partition *partition, size_t run) {
  return run < divpart_partition_runs(partition);
}

void front_find_runs(divpart_partition *partition) {
  partition->run_count = (size_t)figure(partition, "run_repeats")->whole;
  partition->repeats = figure(partition, "run_repeats")->items;
  partition->sizes = figure(partition, "run_sizes")->items;
  partition->diversities = figure(partition, "run_diversities")->items;
  partition->starts = figure(partition, "run_starts")->items;
  partition->types = figure(partition, "run_types")->items;
  partition->counts = figure(partition, "run_counts")->items;
}

void divpart_partition_free(divpart_partition *partition) { front_free_with_arena(partition); }

size_t divpart_partition_runs(const divpart_partition *partition) {
  return partition == NULL ? 0 : partition->run_count;
}

/* Each accessor is a row below, as in assignment.c. */
#define OF_WHOLE(type, function, name, field) \
  type function(const divpart_partition *partition) { return (type)figure(partition, name)->field; }
#define OF_RUN(type, function, array, otherwise)                          \
  type function(const divpart_partition *partition, size_t run) {         \
    return has_run(partition, run) ? partition->array[run] : (otherwise); \
  }

OF_WHOLE(size_t, divpart_partition_types, "types", whole)
OF_WHOLE(int64_t, divpart_partition_groups, "groups", whole)
OF_WHOLE(double, divpart_partition_diversity, "diversity", real)
OF_WHOLE(double, divpart_partition_min_diversity, "min_diversity", real)
OF_WHOLE(const char *, divpart_partition_min_diversity_exact, "min_diversity_exact", items)
OF_WHOLE(double, divpart_partition_upper_bound, "upper_bound", real)
OF_WHOLE(int, divpart_partition_optimal, "optimal", whole)
OF_WHOLE(double, divpart_partition_epsilon, "epsilon", real)
OF_RUN(int64_t, divpart_partition_run_repeat, repeats, 0)
OF_RUN(int64_t, divpart_partition_run_size, sizes, 0)
OF_RUN(double, divpart_partition_run_diversity, diversities, NAN)

size_t divpart_partition_run_present(const divpart_partition *partition, size_t run) {
  return has_run(partition, run) ? (size_t)(partition->starts[run + 1] - partition->starts[run])
                                 : 0;
}

const int32_t *divpart_partition_run_present_types(const divpart_partition *partition, size_t run) {
  return has_run(partition, run) ? partition->types + partition->starts[run] : NULL;
}

const int64_t *divpart_partition_run_present_counts(const divpart_partition *partition,
                                                    size_t run) {
  return has_run(partition, run) ? partition->counts + partition->starts[run] : NULL;
}

divpart_status divpart_partition_run_counts(const divpart_partition *partition, size_t run,
                                            int64_t *counts) {
  REQUIRE(partition);
  REQUIRE(counts);
  if (!has_run(partition, run)) {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "run is %zu; it must be from 0 to %zu", run,
                      partition->run_count - 1);
  }
  memset(counts, 0, divpart_partition_types(partition) * sizeof *counts);
  for (int32_t i = partition->starts[run]; i < partition->starts[run + 1]; i++) {
    counts[partition->types[i]] = partition->counts[i];
  }
  return DIVPART_OK;
}

static int64_t count_in(const divpart_partition *partition, size_t run, int32_t type) {
  int32_t low = partition->starts[run];
  int32_t end = partition->starts[run + 1];
  for (int32_t high = end; low < high;) {
    int32_t middle = low + (high - low) / 2;
    if (partition->types[middle] < type) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < end && partition->types[low] == type ? partition->counts[low] : 0;
}

divpart_status divpart_partition_group_of(const divpart_partition *partition, size_t type,
                                          int64_t member, int64_t *out) {
  REQUIRE(partition);
  REQUIRE(out);
  size_t types = divpart_partition_types(partition);
  if (type >= types) {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "type is %zu; it must be from 0 to %zu", type,
                      types - 1);
  }
  int64_t first_group = 0;
  int64_t seated = 0;
  for (size_t run = 0; run < partition->run_count; run++) {
    int64_t count = count_in(partition, run, (int32_t)type);
    if (member >= seated && member - seated < count * partition->repeats[run]) {
      *out = first_group + (member - seated) / count;
      return DIVPART_OK;
    }
    seated += count * partition->repeats[run];
    first_group += partition->repeats[run];
  }
  return front_fail(DIVPART_ERROR_INVALID_ARGUMENT,
                    "member is %" PRId64
                    "; it must be at least 0 and below the type's count, %" PRId64,
                    member, seated);
}
