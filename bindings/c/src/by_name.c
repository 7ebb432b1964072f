/* Inputs and figures by name, so that a new one needs no new function. */
#include <stdlib.h>
#include <string.h>

#include "front.h"

static divpart_status set(divpart_roster *roster, const char *input, const char *name,
                          bridge_declaration values) {
  REQUIRE(roster);
  REQUIRE(input);
  values.kind = input;
  values.name = name == NULL ? "" : name;
  return front_declare(&roster->last, values);
}

divpart_status divpart_roster_set_ints(divpart_roster *roster, const char *input, const char *name,
                                       const int32_t *values, size_t count) {
  REQUIRE(values);
  REQUIRE_LENGTH(count);
  return set(roster, input, name, (bridge_declaration){INTS(values, count)});
}

divpart_status divpart_roster_set_reals(divpart_roster *roster, const char *input, const char *name,
                                        const double *values, size_t count) {
  REQUIRE(values);
  REQUIRE_LENGTH(count);
  return set(roster, input, name, (bridge_declaration){REALS(values, count)});
}

divpart_status divpart_roster_set_texts(divpart_roster *roster, const char *input, const char *name,
                                        const char *const *values, size_t count) {
  REQUIRE(values);
  REQUIRE_LENGTH(count);
  return set(roster, input, name, (bridge_declaration){TEXTS(values, count)});
}

/* One step of a path: a figure's name, or a place in a list. */
static const bridge_figure *step_into(const bridge_figure *list, const char *step, size_t length) {
  char name[BRIDGE_NAME_BYTES] = {0};
  if (list->type != 'F' || length == 0 || length >= sizeof name) {
    return front_item(NULL, 0);
  }
  memcpy(name, step, length);
  return strspn(name, "0123456789") == length ? front_item(list, strtoul(name, NULL, 10))
                                              : front_figure(list, name);
}

static divpart_status find(const divpart_assignment *assignment, const char *path,
                           const char *types, const bridge_figure **out) {
  REQUIRE(assignment);
  REQUIRE(path);
  const bridge_figure *figure = &assignment->result.figures;
  for (const char *step = path;; step++) {
    size_t length = strcspn(step, "/");
    figure = step_into(figure, step, length);
    step += length;
    if (*step == '\0') {
      break;
    }
  }
  if (figure->type == '\0') {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "there is no figure '%s'", path);
  }
  if (strchr(types, figure->type) == NULL) {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "the figure '%s' is of another type", path);
  }
  *out = figure;
  return DIVPART_OK;
}

divpart_status divpart_assignment_get_number(const divpart_assignment *assignment, const char *path,
                                             double *out) {
  REQUIRE(out);
  const bridge_figure *figure = NULL;
  divpart_status status = find(assignment, path, "rwILRF", &figure);
  if (status == DIVPART_OK) {
    *out = figure->type == 'r' ? figure->real : (double)figure->whole;
  }
  return status;
}

divpart_status divpart_assignment_get_text(const divpart_assignment *assignment, const char *path,
                                           const char **out) {
  REQUIRE(out);
  const bridge_figure *figure = NULL;
  divpart_status status = find(assignment, path, "t", &figure);
  *out = status == DIVPART_OK ? figure->items : NULL;
  return status;
}

divpart_status divpart_assignment_get_ints(const divpart_assignment *assignment, const char *path,
                                           const int32_t **out) {
  REQUIRE(out);
  const bridge_figure *figure = NULL;
  divpart_status status = find(assignment, path, "I", &figure);
  *out = status == DIVPART_OK ? figure->items : NULL;
  return status;
}

divpart_status divpart_assignment_get_reals(const divpart_assignment *assignment, const char *path,
                                            const double **out) {
  REQUIRE(out);
  const bridge_figure *figure = NULL;
  divpart_status status = find(assignment, path, "R", &figure);
  *out = status == DIVPART_OK ? figure->items : NULL;
  return status;
}
