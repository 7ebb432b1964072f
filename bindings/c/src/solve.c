/* The calls that enter the Java core. Their arguments are declared in place, without a copy. */
#include <stdlib.h>

#include "front.h"

#define DECLARATION(...) (&(bridge_declaration){__VA_ARGS__})

/* For an operation whose result is one number. */
static divpart_status evaluate(bridge_declaration *operation, const divpart_options *options,
                               bridge_figure *value) {
  bridge_result result = {0};
  divpart_status status =
      front_perform(&(bridge_call){.operation = operation, .options = options, .result = &result});
  *value = *front_figure(status == DIVPART_OK ? &result.figures : NULL, "value");
  front_empty(&result.arena);
  return status;
}

static divpart_status evaluate_real(bridge_declaration *operation, const divpart_options *options,
                                    double *out) {
  bridge_figure value;
  divpart_status status = evaluate(operation, options, &value);
  if (status == DIVPART_OK) {
    *out = value.real;
  }
  return status;
}

/* A new handle of this size with the result; NULL, if the status is not DIVPART_OK. */
static void *solve(bridge_call call, size_t handle_bytes, divpart_status *status) {
  call.result = calloc(1, handle_bytes);
  *status = call.result == NULL ? front_out_of_memory() : front_perform(&call);
  if (*status != DIVPART_OK) {
    /* After these, the figures are those of the refusal; after others they may be half written. */
    if (*status <= DIVPART_ERROR_NONE_FOUND) {
      front_keep_fault(&call.result->figures);
    }
    front_free_with_arena(call.result);
    return NULL;
  }
  return call.result;
}

divpart_status divpart_diversity(const int64_t *counts, size_t types, double order, double *out) {
  REQUIRE(counts);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate_real(DECLARATION(.kind = "diversity", LONGS(counts, types),
                                   .earlier = DECLARATION(.kind = "order", REAL(order))),
                       NULL, out);
}

divpart_status divpart_diversity_of_shares(const double *shares, size_t types, double order,
                                           double *out) {
  REQUIRE(shares);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate_real(DECLARATION(.kind = "diversity_of_shares", REALS(shares, types),
                                   .earlier = DECLARATION(.kind = "order", REAL(order))),
                       NULL, out);
}

divpart_status divpart_diversity_with(const double *shares, size_t types,
                                      const divpart_options *options, double *out) {
  REQUIRE(shares);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate_real(DECLARATION(.kind = "diversity_of_shares", REALS(shares, types)), options,
                       out);
}

divpart_status divpart_max_perfect_groups(const int64_t *counts, size_t types, int64_t *out) {
  REQUIRE(counts);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  bridge_figure value;
  divpart_status status =
      evaluate(DECLARATION(.kind = "max_perfect_groups", LONGS(counts, types)), NULL, &value);
  if (status == DIVPART_OK) {
    *out = value.whole;
  }
  return status;
}

static divpart_status count_groups(bridge_declaration *operation, int32_t *out) {
  bridge_figure value;
  divpart_status status = evaluate(operation, NULL, &value);
  if (status == DIVPART_OK) {
    *out = (int32_t)value.whole;
  }
  return status;
}

divpart_status divpart_roster_groups_of_size(const divpart_roster *roster, int32_t size,
                                             int32_t *out) {
  REQUIRE(roster);
  REQUIRE(out);
  return count_groups(DECLARATION(.kind = "groups_of_size", INT(size), .earlier = roster->last),
                      out);
}

divpart_status divpart_roster_groups_within(const divpart_roster *roster, int32_t size,
                                            int64_t min_size, int64_t max_size, int32_t *out) {
  REQUIRE(roster);
  REQUIRE(out);
  const int64_t range[] = {min_size, max_size};
  return count_groups(
      DECLARATION(.kind = "groups_within", INT(size), LONGS(range, 2), .earlier = roster->last),
      out);
}

divpart_status divpart_groups_of_size(size_t members, int32_t size, int32_t *out) {
  REQUIRE(out);
  REQUIRE_LENGTH(members);
  const divpart_roster bare = {DECLARATION(.kind = "members", INT((int32_t)members)), members};
  return divpart_roster_groups_of_size(&bare, size, out);
}

divpart_status divpart_split(const int64_t *counts, size_t types, int64_t groups,
                             const divpart_options *options, divpart_partition **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(counts);
  REQUIRE_LENGTH(types);
  bridge_declaration *split = DECLARATION(.kind = "split", LONGS(counts, types),
                                          .earlier = DECLARATION(.kind = "groups", LONG(groups)));
  divpart_status status;
  *out = solve((bridge_call){.operation = split, .options = options}, sizeof **out, &status);
  if (*out != NULL) {
    front_find_runs(*out);
  }
  return status;
}

static divpart_status into_groups(const divpart_roster *roster, bridge_declaration call,
                                  const divpart_options *options, divpart_assignment **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(roster);
  call.earlier = roster->last;
  divpart_status status;
  *out = solve((bridge_call){.operation = &call, .options = options}, sizeof **out, &status);
  return status;
}

divpart_status divpart_solve(const divpart_roster *roster, const char *command,
                             const divpart_options *options, divpart_assignment **out) {
  return into_groups(roster, (bridge_declaration){.kind = "solve", .name = command}, options, out);
}

divpart_status divpart_randomise(const divpart_roster *roster, int32_t arms, double accept,
                                 const divpart_options *options, divpart_assignment **out) {
  return into_groups(roster, (bridge_declaration){.kind = "randomise", INT(arms), REAL(accept)},
                     options, out);
}

divpart_status divpart_assign(const divpart_roster *roster, int32_t groups,
                              const divpart_options *options, divpart_assignment **out) {
  const char *kind = groups == DIVPART_AS_FIT ? "assign_as_fit" : "assign";
  return into_groups(roster, (bridge_declaration){.kind = kind, INT(groups)}, options, out);
}

divpart_status divpart_schedule(const divpart_roster *roster, int32_t groups,
                                const divpart_options *options, divpart_assignment **out) {
  const char *kind = groups == DIVPART_AS_FIT ? "schedule_as_fit" : "schedule";
  return into_groups(roster, (bridge_declaration){.kind = kind, INT(groups)}, options, out);
}

divpart_status divpart_make_plan(const divpart_roster *roster, const int64_t *counts,
                                 int32_t groups, const divpart_options *options,
                                 divpart_plan **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(roster);
  REQUIRE(counts);
  bridge_declaration *plan = DECLARATION(.kind = "plan", INT(groups),
                                         LONGS(counts, roster->members), .earlier = roster->last);
  divpart_status status;
  *out = solve((bridge_call){.operation = plan, .options = options}, sizeof **out, &status);
  return status;
}

divpart_status divpart_score(const divpart_roster *roster, const int32_t *groups,
                             const divpart_options *options, divpart_assignment **given,
                             divpart_assignment **best) {
  if (best != NULL) {
    *best = NULL;
  }
  REQUIRE(given);
  *given = NULL;
  REQUIRE(best);
  REQUIRE(roster);
  REQUIRE(groups);
  divpart_assignment *reached = calloc(1, sizeof *reached);
  if (reached == NULL) {
    return front_out_of_memory();
  }
  bridge_declaration *score =
      DECLARATION(.kind = "score", INTS(groups, roster->members), .earlier = roster->last);
  divpart_status status;
  *given = solve(
      (bridge_call){.operation = score, .options = options, .second_result = &reached->result},
      sizeof **given, &status);
  if (status == DIVPART_OK) {
    *best = reached;
  } else {
    divpart_assignment_free(reached);
  }
  return status;
}

divpart_status divpart_exchange(const char *request, size_t length,
                                divpart_progress_callback callback, divpart_reply *reply) {
  REQUIRE(reply);
  *reply = (divpart_reply){0};
  REQUIRE(request);
  const divpart_options options = {.progress = callback};
  divpart_status status;
  bridge_result *result =
      solve((bridge_call){.request = request, .request_bytes = length, .options = &options},
            sizeof *result, &status);
  if (result != NULL) {
    *reply = (divpart_reply){result->figures.items, (size_t)result->figures.whole, result};
  }
  return status;
}

void divpart_exchange_free(divpart_reply *reply) {
  if (reply != NULL) {
    front_free_with_arena(reply->memory);
    *reply = (divpart_reply){0};
  }
}
