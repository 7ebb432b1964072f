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

/* Packed declarations, in a list from the last that was made. */
typedef struct bridge_block {
  struct bridge_block *earlier;
  const char *bytes;
  size_t length;
  const char *kind; /* of an option, which a later one of its kind replaces */
} bridge_block;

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
  bridge_block *last;
  const divpart_cancel *cancel;
  divpart_progress_callback progress;
  void *progress_context;
};

struct divpart_roster {
  bridge_block *last;
  size_t members;
};

/* The figures of one result, and the memory that they are in. It is the first field of a handle. */
typedef struct bridge_result {
  bridge_arena arena;
  bridge_figure figures;
} bridge_result;

/* One call of the Java core; org.divpart.bridge.Operations lists the operations. */
typedef struct bridge_call {
  const bridge_block *inputs; /* the last declaration is the operation */
  int packs_reply;            /* the result is then one figure, as Python reads it */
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
