#include <stdarg.h>
#include <stdio.h>

#include "front.h"

static _Thread_local char message[BRIDGE_MESSAGE_BYTES];
static _Thread_local divpart_fault fault;

const char *divpart_version(void) { return DIVPART_VERSION; }

const char *divpart_last_error(void) { return message; }

const divpart_fault *divpart_last_fault(void) { return &fault; }

static size_t copy_first(const bridge_figure *ints, int32_t *out) {
  size_t count = ints->whole < DIVPART_FAULT_ITEMS ? (size_t)ints->whole : DIVPART_FAULT_ITEMS;
  for (size_t i = 0; i < count; i++) {
    out[i] = ((const int32_t *)ints->items)[i];
  }
  return count;
}

void front_keep_fault(const bridge_figure *note) {
  const char *option = front_figure(note, "option")->items;
  snprintf(fault.option, sizeof fault.option, "%s", option == NULL ? "" : option);
  fault.member_count = copy_first(front_figure(note, "members"), fault.members);
  fault.group_count = copy_first(front_figure(note, "groups"), fault.groups);
}

divpart_status front_fail(divpart_status status, const char *format, ...) {
  front_keep_fault(NULL);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  return status;
}

divpart_status front_out_of_memory(void) {
  return front_fail(DIVPART_ERROR_OUT_OF_MEMORY, "there is not enough memory for this input");
}
