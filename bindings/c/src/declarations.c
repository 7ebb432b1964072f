/* Declarations are only copies of the caller's inputs; the Java core checks them when it is called.
 */
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "front.h"

static const void *own(bridge_arena *arena, const void *source, size_t bytes, bool *failed) {
  const void *copy = source == NULL || *failed ? NULL : front_copy(arena, source, bytes);
  *failed |= source != NULL && copy == NULL;
  return copy;
}

static const char *own_text(bridge_arena *arena, const char *text, bool *failed) {
  return own(arena, text, text == NULL ? 0 : strlen(text) + 1, failed);
}

divpart_status front_declare(bridge_declaration **last, bridge_declaration given) {
  for (size_t i = 0; i < given.text_count; i++) {
    if (given.texts[i] == NULL) {
      return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "%s: labels[%zu] is NULL",
                        *given.name ? given.name : given.kind, i);
    }
  }
  bridge_declaration *kept = malloc(sizeof *kept);
  if (kept == NULL) {
    return front_out_of_memory();
  }
  *kept = given;
  bridge_arena *arena = &kept->arena;
  bool failed = false;
  kept->kind = own_text(arena, given.kind, &failed);
  kept->name = own_text(arena, given.name, &failed);
  kept->ints = own(arena, given.ints, given.int_count * sizeof *given.ints, &failed);
  kept->longs = own(arena, given.longs, given.long_count * sizeof *given.longs, &failed);
  kept->reals = own(arena, given.reals, given.real_count * sizeof *given.reals, &failed);
  kept->texts = own(arena, given.texts, given.text_count * sizeof *given.texts, &failed);
  for (size_t i = 0; i < given.text_count && !failed; i++) {
    ((const char **)kept->texts)[i] = own_text(arena, given.texts[i], &failed);
  }
  if (failed) {
    front_free_with_arena(kept);
    return front_out_of_memory();
  }
  kept->earlier = *last;
  *last = kept;
  return DIVPART_OK;
}

divpart_status front_redeclare(bridge_declaration **last, bridge_declaration given) {
  divpart_status status = front_declare(last, given);
  if (status != DIVPART_OK) {
    return status;
  }
  for (bridge_declaration *later = *last; later->earlier != NULL; later = later->earlier) {
    bridge_declaration *stale = later->earlier;
    if (strcmp(stale->kind, given.kind) == 0) {
      later->earlier = stale->earlier;
      front_free_with_arena(stale);
      break;
    }
  }
  return DIVPART_OK;
}

void front_free_declarations(bridge_declaration *last) {
  while (last != NULL) {
    bridge_declaration *earlier = last->earlier;
    front_free_with_arena(last);
    last = earlier;
  }
}
