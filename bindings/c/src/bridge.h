/* The memory that the C front and the Java core share: declarations go in, and figures come out. A
 * new input or result changes nothing here. org.divpart.capi.Structs mirrors it, and the image
 * builder reads the offsets from here. None of it is public, so any of it may change. */
#ifndef DIVPART_BRIDGE_H
#define DIVPART_BRIDGE_H

#include <stdint.h>

#include "../include/divpart.h"

#define BRIDGE_MESSAGE_BYTES 4096
#define BRIDGE_NAME_BYTES 32

/* Blocks of memory that are freed together. It is the first field of whatever owns them. */
typedef struct bridge_arena {
  void *newest;
} bridge_arena;

/* One input. org.divpart.bridge.Inputs says which arrays each kind has; the others are NULL. */
typedef struct bridge_declaration {
  bridge_arena arena;
  struct bridge_declaration *earlier;
  const char *kind;
  const char *name;
  const int32_t *ints;
  size_t int_count;
  const int64_t *longs;
  size_t long_count;
  const double *reals;
  size_t real_count;
  const char *const *texts;
  size_t text_count;
} bridge_declaration;

/* One result, as an org.divpart.schema.Figure declares it: a real, a whole number, a text, or
 * `whole` items. The items of a list of texts or of rows are figures again. */
typedef struct bridge_figure {
  char type; /* 'r', 'w' or 't'; or for items 'I'nts, 'L'ongs, 'R'eals or 'F'igures */
  char name[BRIDGE_NAME_BYTES];
  double real;
  int64_t whole;
  const void *items;
} bridge_figure;

struct divpart_options {
  bridge_declaration *last;
  const divpart_cancel *cancel;
  divpart_progress_callback progress;
  void *progress_context;
};

struct divpart_roster {
  bridge_declaration *last;
  size_t members;
};

/* The figures of one result, and the memory that they are in. It is the first field of a handle. */
typedef struct bridge_result {
  bridge_arena arena;
  bridge_figure figures;
} bridge_result;

/* One call of the Java core; org.divpart.bridge.Operations lists the operations. */
typedef struct bridge_call {
  bridge_declaration *operation; /* the last of a list, or NULL if there is a request */
  const char *request;           /* packed declarations; the result is then a packed reply */
  size_t request_bytes;
  const divpart_options *options;
  bridge_result *result;
  bridge_result *second_result;
  char *message;
  void *runner;
} bridge_call;

/* Called from Java. */
void *bridge_allocate(void *arena, size_t bytes);
int bridge_is_cancelled(const bridge_call *call);
int bridge_report(bridge_call *call, double value, double bound, double seconds);

#endif
