#include <stdatomic.h>
#include <stdlib.h>

#include "front.h"

#define SET(...) front_redeclare(&options->last, (front_declaration){__VA_ARGS__})

struct divpart_cancel {
  atomic_int requested;
};

divpart_status divpart_cancel_new(divpart_cancel **out) {
  REQUIRE(out);
  *out = calloc(1, sizeof **out);
  return *out == NULL ? front_out_of_memory() : DIVPART_OK;
}

void divpart_cancel_free(divpart_cancel *cancel) { free(cancel); }

void divpart_cancel_request(divpart_cancel *cancel) {
  if (cancel != NULL) {
    atomic_store(&cancel->requested, 1);
  }
}

void divpart_cancel_reset(divpart_cancel *cancel) {
  if (cancel != NULL) {
    atomic_store(&cancel->requested, 0);
  }
}

int bridge_is_cancelled(const bridge_call *call) {
  return call->options->cancel != NULL && atomic_load(&call->options->cancel->requested);
}

divpart_status divpart_options_new(divpart_options **out) {
  REQUIRE(out);
  *out = calloc(1, sizeof **out);
  return *out == NULL ? front_out_of_memory() : DIVPART_OK;
}

void divpart_options_free(divpart_options *options) {
  if (options != NULL) {
    front_free_declarations(options->last);
    free(options);
  }
}

divpart_status divpart_options_set_free_sizes(divpart_options *options) {
  REQUIRE(options);
  return SET(.kind = "sizes", .name = "free");
}

divpart_status divpart_options_set_even_sizes(divpart_options *options) {
  REQUIRE(options);
  return SET(.kind = "sizes", .name = "even");
}

divpart_status divpart_options_set_size_range(divpart_options *options, int64_t min, int64_t max) {
  REQUIRE(options);
  const int64_t range[] = {min, max};
  return SET(.kind = "sizes", .name = "range", LONGS(range, 2));
}

divpart_status divpart_options_set_size_list(divpart_options *options, const int64_t *sizes,
                                             size_t groups) {
  REQUIRE(options);
  REQUIRE(sizes);
  REQUIRE_LENGTH(groups);
  return SET(.kind = "sizes", .name = "list", LONGS(sizes, groups));
}

divpart_status divpart_options_set_size_shares(divpart_options *options, const double *shares,
                                               size_t groups) {
  REQUIRE(options);
  REQUIRE(shares);
  REQUIRE_LENGTH(groups);
  return SET(.kind = "sizes", .name = "shares", REALS(shares, groups));
}

divpart_status divpart_options_set_order(divpart_options *options, double order) {
  REQUIRE(options);
  return SET(.kind = "order", REALS(&order, 1));
}

divpart_status divpart_options_set_time_limit(divpart_options *options, double seconds) {
  REQUIRE(options);
  return SET(.kind = "time_limit", REALS(&seconds, 1));
}

divpart_status divpart_options_set_seed(divpart_options *options, uint64_t seed) {
  REQUIRE(options);
  return SET(.kind = "seed", LONG((int64_t)seed));
}

divpart_status divpart_options_set_cancel(divpart_options *options, const divpart_cancel *cancel) {
  REQUIRE(options);
  options->cancel = cancel;
  return DIVPART_OK;
}

divpart_status divpart_options_set_progress(divpart_options *options,
                                            divpart_progress_callback callback, void *context) {
  REQUIRE(options);
  options->progress = callback;
  options->progress_context = context;
  return DIVPART_OK;
}
