#include <stdlib.h>

#include "front.h"

typedef union block {
  union block *older;
  max_align_t alignment;
} block;

void *bridge_allocate(void *arena, size_t bytes) {
  bridge_arena *owner = arena;
  block *fresh = bytes > SIZE_MAX - sizeof(block) ? NULL : malloc(sizeof(block) + bytes);
  if (fresh == NULL) {
    return NULL;
  }
  fresh->older = owner->newest;
  owner->newest = fresh;
  return fresh + 1;
}

void front_empty(bridge_arena *arena) {
  for (block *next = arena->newest; next != NULL; next = arena->newest) {
    arena->newest = next->older;
    free(next);
  }
}

void front_free_with_arena(void *handle) {
  if (handle != NULL) {
    front_empty(handle);
    free(handle);
  }
}
