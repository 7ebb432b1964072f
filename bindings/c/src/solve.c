/* The calls that enter the Java core. */
#include <stdlib.h>

#include "front.h"

#define OPERATION(...) ((front_declaration){__VA_ARGS__})
#define AFTER(...) \
  .earlier = &(const front_declaration) { __VA_ARGS__ }

/* Makes the call into a new handle of this size; NULL, if the status is not DIVPART_OK. */
static void *perform(bridge_call call, size_t handle_bytes, divpart_status *status) {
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

/* The same for an operation, which comes after the inputs of any roster. */
static void *solve(const divpart_roster *roster, front_declaration operation, bridge_call call,
                   size_t handle_bytes, divpart_status *status) {
  bridge_block *inputs = roster == NULL ? NULL : roster->last;
  if ((*status = front_declare(&inputs, operation)) != DIVPART_OK) {
    return NULL;
  }
  call.inputs = inputs;
  void *handle = perform(call, handle_bytes, status);
  free(inputs);
  return handle;
}

/* For an operation whose result is one number, which goes to the output that is not NULL. */
static divpart_status evaluate(const divpart_roster *roster, front_declaration operation,
                               const divpart_options *options, double *real, int64_t *whole) {
  divpart_status status;
  bridge_result *result =
      solve(roster, operation, (bridge_call){.options = options}, sizeof *result, &status);
  if (result != NULL && real != NULL) {
    *real = front_figure(&result->figures, "value")->real;
  } else if (result != NULL) {
    *whole = front_figure(&result->figures, "value")->whole;
  }
  front_free_with_arena(result);
  return status;
}

divpart_status divpart_diversity(const int64_t *counts, size_t types, double order, double *out) {
  REQUIRE(counts);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate(
      NULL,
      OPERATION(.kind = "diversity", LONGS(counts, types), AFTER(.kind = "order", REAL(order))),
      NULL, out, NULL);
}

divpart_status divpart_diversity_of_shares(const double *shares, size_t types, double order,
                                           double *out) {
  REQUIRE(shares);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate(NULL,
                  OPERATION(.kind = "diversity_of_shares", REALS(shares, types),
                            AFTER(.kind = "order", REAL(order))),
                  NULL, out, NULL);
}

divpart_status divpart_diversity_with(const double *shares, size_t types,
                                      const divpart_options *options, double *out) {
  REQUIRE(shares);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate(NULL, OPERATION(.kind = "diversity_of_shares", REALS(shares, types)), options,
                  out, NULL);
}

divpart_status divpart_max_perfect_groups(const int64_t *counts, size_t types, int64_t *out) {
  REQUIRE(counts);
  REQUIRE(out);
  REQUIRE_LENGTH(types);
  return evaluate(NULL, OPERATION(.kind = "max_perfect_groups", LONGS(counts, types)), NULL, NULL,
                  out);
}

static divpart_status count_groups(const divpart_roster *roster, front_declaration operation,
                                   int32_t *out) {
  REQUIRE(out);
  int64_t count = 0;
  divpart_status status = evaluate(roster, operation, NULL, NULL, &count);
  if (status == DIVPART_OK) {
    *out = (int32_t)count;
  }
  return status;
}

divpart_status divpart_roster_groups_of_size(const divpart_roster *roster, int32_t size,
                                             int32_t *out) {
  REQUIRE(roster);
  return count_groups(roster, OPERATION(.kind = "groups_of_size", INT(size)), out);
}

divpart_status divpart_roster_groups_within(const divpart_roster *roster, int32_t size,
                                            int64_t min_size, int64_t max_size, int32_t *out) {
  REQUIRE(roster);
  const int64_t range[] = {min_size, max_size};
  return count_groups(roster, OPERATION(.kind = "groups_within", INT(size), LONGS(range, 2)), out);
}

divpart_status divpart_groups_of_size(size_t members, int32_t size, int32_t *out) {
  REQUIRE_LENGTH(members);
  return count_groups(NULL,
                      OPERATION(.kind = "groups_of_size", INT(size),
                                AFTER(.kind = "members", INT((int32_t)members))),
                      out);
}

divpart_status divpart_split(const int64_t *counts, size_t types, int64_t groups,
                             const divpart_options *options, divpart_partition **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(counts);
  REQUIRE_LENGTH(types);
  divpart_status status;
  *out = solve(
      NULL, OPERATION(.kind = "split", LONGS(counts, types), AFTER(.kind = "groups", LONG(groups))),
      (bridge_call){.options = options}, sizeof **out, &status);
  if (*out != NULL) {
    front_find_runs(*out);
  }
  return status;
}

static divpart_status into_groups(const divpart_roster *roster, front_declaration operation,
                                  const divpart_options *options, divpart_assignment **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(roster);
  divpart_status status;
  *out = solve(roster, operation, (bridge_call){.options = options}, sizeof **out, &status);
  return status;
}

divpart_status divpart_solve(const divpart_roster *roster, const char *command,
                             const divpart_options *options, divpart_assignment **out) {
  return into_groups(roster, OPERATION(.kind = "solve", .name = command), options, out);
}

divpart_status divpart_randomise(const divpart_roster *roster, int32_t arms, double accept,
                                 const divpart_options *options, divpart_assignment **out) {
  return into_groups(roster, OPERATION(.kind = "randomise", INT(arms), REAL(accept)), options, out);
}

divpart_status divpart_assign(const divpart_roster *roster, int32_t groups,
                              const divpart_options *options, divpart_assignment **out) {
  const char *kind = groups == DIVPART_AS_FIT ? "assign_as_fit" : "assign";
  return into_groups(roster, OPERATION(.kind = kind, INT(groups)), options, out);
}

divpart_status divpart_schedule(const divpart_roster *roster, int32_t groups,
                                const divpart_options *options, divpart_assignment **out) {
  const char *kind = groups == DIVPART_AS_FIT ? "schedule_as_fit" : "schedule";
  return into_groups(roster, OPERATION(.kind = kind, INT(groups)), options, out);
}

divpart_status divpart_make_plan(const divpart_roster *roster, const int64_t *counts,
                                 int32_t groups, const divpart_options *options,
                                 divpart_plan **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(roster);
  REQUIRE(counts);
  divpart_status status;
  *out = solve(roster, OPERATION(.kind = "plan", INT(groups), LONGS(counts, roster->members)),
               (bridge_call){.options = options}, sizeof **out, &status);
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
  divpart_status status;
  *given = solve(roster, OPERATION(.kind = "score", INTS(groups, roster->members)),
                 (bridge_call){.options = options, .second_result = &reached->result},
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
  const bridge_block inputs = {.bytes = request, .length = length};
  divpart_status status;
  bridge_result *result =
      perform((bridge_call){.inputs = &inputs, .packs_reply = 1, .options = &options},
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
