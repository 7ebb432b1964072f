/* What the files of the C front share. */
#ifndef DIVPART_FRONT_H
#define DIVPART_FRONT_H

#include "bridge.h"
#include "image.h"

/* Sets the thread's error message, and returns the status. */
divpart_status front_fail(divpart_status status, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
divpart_status front_out_of_memory(void);

/* Sets the thread's fault from the figures of a note, or clears it. */
void front_keep_fault(const bridge_figure *note);

/* Makes a call of the Java core, starting that on first use. */
divpart_status front_perform(bridge_call *call);

struct divpart_assignment {
  bridge_result result;
};

struct divpart_plan {
  divpart_assignment figures;
};

/* The arrays of the runs are found once, since a stream asks for the group of every member. */
struct divpart_partition {
  bridge_result result;
  size_t run_count;
  const int64_t *repeats;
  const int64_t *sizes;
  const double *diversities;
  const int32_t *starts;
  const int32_t *types;
  const int64_t *counts;
};
void front_find_runs(divpart_partition *partition);

/* Frees the blocks of an arena, but not the arena. */
void front_empty(bridge_arena *arena);

/* Frees a handle whose first field is an arena, and everything in it. */
void front_free_with_arena(void *handle);

/* One input. org.divpart.bridge.Inputs says which arrays each kind has; the others are NULL. */
typedef struct front_declaration {
  const struct front_declaration *earlier; /* one that goes with it, or NULL */
  const char *kind, *name;
  const int32_t *ints;
  const int64_t *longs;
  const double *reals;
  const char *const *texts;
  size_t int_count, long_count, real_count, text_count;
} front_declaration;

/* Adds a copy of a declaration to a list. */
divpart_status front_declare(bridge_block **last, front_declaration given);

/* The same, in place of an earlier one of its kind. */
divpart_status front_redeclare(bridge_block **last, front_declaration given);
void front_free_declarations(bridge_block *last);

/* The arrays of a declaration. Texts may be NULL. */
#define INTS(values, count) .ints = (values), .int_count = (count)
#define INT(value) INTS(&(const int32_t){value}, 1)
#define LONGS(values, count) .longs = (values), .long_count = (count)
#define LONG(value) LONGS(&(const int64_t){value}, 1)
#define REALS(values, count) .reals = (values), .real_count = (count)
#define REAL(value) REALS(&(const double){value}, 1)
#define TEXTS(values, count) .texts = (values), .text_count = (values) == NULL ? 0 : (count)

/* A figure of a list, by name or by place. For NULL, or if there is none, all its fields are NaN,
 * 0 or NULL. */
const bridge_figure *front_figure(const bridge_figure *list, const char *name);
const bridge_figure *front_item(const bridge_figure *list, size_t index);

#define REQUIRE(pointer)                                                                       \
  do {                                                                                         \
    if ((pointer) == NULL) {                                                                   \
      return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "%s: %s is NULL", __func__, #pointer); \
    }                                                                                          \
  } while (0)

/* Java's arrays end a little below INT32_MAX. */
#define MAX_LENGTH ((size_t)2000000000)

#define REQUIRE_LENGTH(length)                                                             \
  do {                                                                                     \
    if ((length) > MAX_LENGTH) {                                                           \
      return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "%s: %s is %zu; the limit is %zu", \
                        __func__, #length, (length), MAX_LENGTH);                          \
    }                                                                                      \
  } while (0)

#endif
