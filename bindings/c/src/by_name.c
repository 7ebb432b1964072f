/* Inputs and figures by name, so that a new one needs no new function. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "front.h"

static divpart_status set(divpart_roster *roster, const char *input, const char *name,
                          front_declaration values) {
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
  return set(roster, input, name, (front_declaration){INTS(values, count)});
}

divpart_status divpart_roster_set_reals(divpart_roster *roster, const char *input, const char *name,
                                        const double *values, size_t count) {
  REQUIRE(values);
  REQUIRE_LENGTH(count);
  return set(roster, input, name, (front_declaration){REALS(values, count)});
}

divpart_status divpart_roster_set_texts(divpart_roster *roster, const char *input, const char *name,
                                        const char *const *values, size_t count) {
  REQUIRE(values);
  REQUIRE_LENGTH(count);
  return set(roster, input, name, (front_declaration){TEXTS(values, count)});
}

/* Takes every stride-th cell, and NULL as an empty one. */
static divpart_status add_texts(divpart_roster *roster, const char *name, const char *const *cells,
                                size_t stride) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(cells);
  const char **column = calloc(roster->members + 1, sizeof *column);
  if (column == NULL) {
    return front_out_of_memory();
  }
  for (size_t row = 0; row < roster->members; row++) {
    column[row] = cells[row * stride] == NULL ? "" : cells[row * stride];
  }
  divpart_status status = divpart_roster_set_texts(roster, "texts", name, column, roster->members);
  free(column);
  return status;
}

divpart_status divpart_roster_add_texts(divpart_roster *roster, const char *name,
                                        const char *const *cells) {
  return add_texts(roster, name, cells, 1);
}

divpart_status divpart_roster_add_numbers(divpart_roster *roster, const char *name,
                                          const double *values) {
  REQUIRE(roster);
  REQUIRE(name);
  return divpart_roster_set_reals(roster, "numbers", name, values, roster->members);
}

divpart_status divpart_roster_of_rows(const char *const *header, size_t columns,
                                      const char *const *cells, size_t rows, divpart_roster **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE(header);
  REQUIRE(cells);
  divpart_status status = divpart_roster_new(rows, out);
  for (size_t column = 0; column < columns && status == DIVPART_OK; column++) {
    status = add_texts(*out, header[column], cells + column, columns);
  }
  if (status != DIVPART_OK) {
    divpart_roster_free(*out);
    *out = NULL;
  }
  return status;
}

divpart_status divpart_roster_ask(divpart_roster *roster, const char *const *words) {
  REQUIRE(words);
  REQUIRE(words[0]);
  size_t values = 0;
  while (words[1 + values] != NULL) {
    values++;
  }
  return divpart_roster_set_texts(roster, "ask", words[0], words + 1, values);
}

/* What a path calls an item: a figure has a name, and a row has a figure "name". */
static const char *name_of(const bridge_figure *item) {
  const char *of_row = item->type == 'F' ? front_figure(item, "name")->items : NULL;
  return item->name[0] != '\0' ? item->name : of_row;
}

/* Follows one step of a path, which is a place in a list or else a name, and moves past it. A
 * column's name may hold a slash, so the longest name that fits is taken. */
static const bridge_figure *step_into(const bridge_figure *list, const char **step) {
  size_t length = strcspn(*step, "/");
  size_t count = list->type == 'F' ? (size_t)list->whole : 0;
  int is_place = length > 0 && strspn(*step, "0123456789") == length;
  size_t place = is_place ? strtoul(*step, NULL, 10) : count;
  const bridge_figure *found = place < count ? front_item(list, place) : NULL;
  for (size_t i = 0; i < count && !is_place; i++) {
    const char *name = name_of(front_item(list, i));
    size_t own = name == NULL ? 0 : strlen(name);
    if (own > 0 && own >= length && strncmp(*step, name, own) == 0 &&
        strcspn(*step + own, "/") == 0) {
      found = front_item(list, i);
      length = own;
    }
  }
  *step += length;
  return found;
}

static divpart_status no_figure(const char *path, const bridge_figure *list) {
  char names[BRIDGE_MESSAGE_BYTES / 2] = "";
  size_t count = list->type == 'F' ? (size_t)list->whole : 0;
  for (size_t i = 0, used = 0; i < count && used + 1 < sizeof names; i++, used = strlen(names)) {
    const char *name = name_of(front_item(list, i));
    if (name != NULL && used + strlen(name) + sizeof ", " < sizeof names) {
      snprintf(names + used, sizeof names - used, "%s%s", used > 0 ? ", " : ": ", name);
    }
  }
  return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "there is no figure '%s'; that place has %zu%s",
                    path, count, names);
}

static divpart_status find(const divpart_assignment *assignment, const char *path,
                           const char *types, const bridge_figure **out) {
  REQUIRE(assignment);
  REQUIRE(path);
  const bridge_figure *figure = &assignment->result.figures;
  const char *step = path;
  do {
    const bridge_figure *list = figure;
    if ((figure = step_into(list, &step)) == NULL) {
      return no_figure(path, list);
    }
  } while (*step++ != '\0');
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

/* Defines the function that gives the text or the array at a path. */
#define GET_ITEMS(function, item, letter)                                         \
  divpart_status function(const divpart_assignment *assignment, const char *path, \
                          const item **out) {                                     \
    REQUIRE(out);                                                                 \
    const bridge_figure *figure = NULL;                                           \
    divpart_status status = find(assignment, path, letter, &figure);              \
    *out = status == DIVPART_OK ? figure->items : NULL;                           \
    return status;                                                                \
  }

GET_ITEMS(divpart_assignment_get_text, char, "t")
GET_ITEMS(divpart_assignment_get_ints, int32_t, "I")
GET_ITEMS(divpart_assignment_get_longs, int64_t, "L")
GET_ITEMS(divpart_assignment_get_reals, double, "R")
