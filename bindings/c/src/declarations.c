/* Declarations are only packed copies of the caller's inputs; the Java core checks them when it is
 * called. org.divpart.bridge.Declaration describes the bytes. */
#include <stdlib.h>
#include <string.h>

#include "front.h"

/* Counts the bytes, and copies them too if there is a place for them. */
static size_t append(char *out, size_t used, const void *source, size_t bytes) {
  if (out != NULL && bytes > 0) {
    memcpy(out + used, source, bytes);
  }
  return used + bytes;
}

/* Returns the bytes that it takes with those before it, or SIZE_MAX if its texts are too long. */
static size_t pack(const front_declaration *given, char *out) {
  const char *name = given->name == NULL ? "" : given->name;
  size_t used = given->earlier == NULL ? 0 : pack(given->earlier, out);
  size_t text_bytes = 0;
  for (size_t i = 0; i < given->text_count; i++) {
    text_bytes += strlen(given->texts[i]) + 1;
  }
  const uint32_t lengths[] = {(uint32_t)strlen(given->kind), (uint32_t)strlen(name),
                              (uint32_t)given->int_count,    (uint32_t)given->long_count,
                              (uint32_t)given->real_count,   (uint32_t)text_bytes};
  used = append(out, used, lengths, sizeof lengths);
  used = append(out, used, given->kind, lengths[0]);
  used = append(out, used, name, lengths[1]);
  used = append(out, used, given->ints, given->int_count * sizeof *given->ints);
  used = append(out, used, given->longs, given->long_count * sizeof *given->longs);
  used = append(out, used, given->reals, given->real_count * sizeof *given->reals);
  for (size_t i = 0; i < given->text_count; i++) {
    used = append(out, used, given->texts[i], strlen(given->texts[i]) + 1);
  }
  return text_bytes > MAX_LENGTH ? SIZE_MAX : used;
}

divpart_status front_declare(bridge_block **last, front_declaration given) {
  for (size_t i = 0; i < given.text_count; i++) {
    if (given.texts[i] == NULL) {
      return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "%s: labels[%zu] is NULL",
                        *given.name ? given.name : given.kind, i);
    }
  }
  size_t length = pack(&given, NULL);
  bridge_block *block = length == SIZE_MAX ? NULL : malloc(sizeof *block + length);
  if (block == NULL) {
    return front_out_of_memory();
  }
  *block = (bridge_block){*last, (char *)(block + 1), pack(&given, (char *)(block + 1)), NULL};
  *last = block;
  return DIVPART_OK;
}

divpart_status front_redeclare(bridge_block **last, front_declaration given) {
  divpart_status status = front_declare(last, given);
  if (status != DIVPART_OK) {
    return status;
  }
  (*last)->kind = given.kind;
  for (bridge_block *later = *last; later->earlier != NULL; later = later->earlier) {
    bridge_block *stale = later->earlier;
    if (strcmp(stale->kind, given.kind) == 0) {
      later->earlier = stale->earlier;
      free(stale);
      break;
    }
  }
  return DIVPART_OK;
}

void front_free_declarations(bridge_block *last) {
  while (last != NULL) {
    bridge_block *earlier = last->earlier;
    free(last);
    last = earlier;
  }
}
