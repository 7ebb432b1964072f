/* Figures are plain memory, so reading them never enters the Java core and they survive a fork. */
#include <math.h>
#include <string.h>

#include "front.h"

static const bridge_figure NO_FIGURE = {.real = NAN};

const bridge_figure *front_item(const bridge_figure *list, size_t index) {
  return list != NULL && index < (size_t)list->whole ? (const bridge_figure *)list->items + index
                                                     : &NO_FIGURE;
}

const bridge_figure *front_figure(const bridge_figure *list, const char *name) {
  for (size_t i = 0; list != NULL && i < (size_t)list->whole; i++) {
    const bridge_figure *figure = front_item(list, i);
    if (figure->name[0] == name[0] && strcmp(figure->name, name) == 0) {
      return figure;
    }
  }
  return &NO_FIGURE;
}
