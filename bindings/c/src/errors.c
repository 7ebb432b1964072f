#include <stdarg.h>
#include <stdio.h>

#include "front.h"

static _Thread_local char message[BRIDGE_MESSAGE_BYTES];

const char *divpart_version(void) { return DIVPART_VERSION; }

const char *divpart_last_error(void) { return message; }

divpart_status front_fail(divpart_status status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  return status;
}

divpart_status front_out_of_memory(void) {
  return front_fail(DIVPART_ERROR_OUT_OF_MEMORY, "there is not enough memory for this input");
}
