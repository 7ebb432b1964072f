#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "front.h"

static const bridge_run NO_RUN = {.diversity = NAN};

static const bridge_figure *figure(const divpart_partition *partition, const char *name) {
  return front_figure(partition == NULL ? NULL : &partition->figures, name);
}

static const bridge_run *run_at(const divpart_partition *partition, size_t run) {
  return run < divpart_partition_runs(partition) ? &partition->runs[run] : &NO_RUN;
}

void divpart_partition_free(divpart_partition *partition) { front_free_with_arena(partition); }

size_t divpart_partition_types(const divpart_partition *partition) {
  return (size_t)figure(partition, "types")->whole;
}

int64_t divpart_partition_groups(const divpart_partition *partition) {
  return figure(partition, "groups")->whole;
}

double divpart_partition_diversity(const divpart_partition *partition) {
  return figure(partition, "diversity")->real;
}

double divpart_partition_min_diversity(const divpart_partition *partition) {
  return figure(partition, "min_diversity")->real;
}

const char *divpart_partition_min_diversity_exact(const divpart_partition *partition) {
  return figure(partition, "min_diversity_exact")->items;
}

double divpart_partition_upper_bound(const divpart_partition *partition) {
  return figure(partition, "upper_bound")->real;
}

int divpart_partition_optimal(const divpart_partition *partition) {
  return (int)figure(partition, "optimal")->whole;
}

double divpart_partition_epsilon(const divpart_partition *partition) {
  return figure(partition, "epsilon")->real;
}

size_t divpart_partition_runs(const divpart_partition *partition) {
  return partition == NULL ? 0 : (size_t)partition->run_count;
}

int64_t divpart_partition_run_repeat(const divpart_partition *partition, size_t run) {
  return run_at(partition, run)->repeat;
}

int64_t divpart_partition_run_size(const divpart_partition *partition, size_t run) {
  return run_at(partition, run)->size;
}

double divpart_partition_run_diversity(const divpart_partition *partition, size_t run) {
  return run_at(partition, run)->diversity;
}

size_t divpart_partition_run_present(const divpart_partition *partition, size_t run) {
  return (size_t)run_at(partition, run)->present;
}

const int32_t *divpart_partition_run_present_types(const divpart_partition *partition, size_t run) {
  return run_at(partition, run)->types;
}

const int64_t *divpart_partition_run_present_counts(const divpart_partition *partition,
                                                    size_t run) {
  return run_at(partition, run)->counts;
}

divpart_status divpart_partition_run_counts(const divpart_partition *partition, size_t run,
                                            int64_t *counts) {
  REQUIRE(partition);
  REQUIRE(counts);
  const bridge_run *found = run_at(partition, run);
  if (found == &NO_RUN) {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "run is %zu; it must be from 0 to %d", run,
                      partition->run_count - 1);
  }
  memset(counts, 0, divpart_partition_types(partition) * sizeof *counts);
  for (int32_t i = 0; i < found->present; i++) {
    counts[found->types[i]] = found->counts[i];
  }
  return DIVPART_OK;
}

static int64_t count_in(const bridge_run *run, int32_t type) {
  int32_t low = 0;
  for (int32_t high = run->present; low < high;) {
    int32_t middle = low + (high - low) / 2;
    if (run->types[middle] < type) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < run->present && run->types[low] == type ? run->counts[low] : 0;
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
  for (const bridge_run *run = partition->runs; run < partition->runs + partition->run_count;
       run++) {
    int64_t count = count_in(run, (int32_t)type);
    if (member >= seated && member - seated < count * run->repeat) {
      *out = first_group + (member - seated) / count;
      return DIVPART_OK;
    }
    seated += count * run->repeat;
    first_group += run->repeat;
  }
  return front_fail(DIVPART_ERROR_INVALID_ARGUMENT,
                    "member is %" PRId64
                    "; it must be at least 0 and below the type's count, %" PRId64,
                    member, seated);
}
