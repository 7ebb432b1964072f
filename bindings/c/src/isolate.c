/* Owns the one isolate, the Java core's heap, so that no caller has to know of it. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <sys/mman.h>

#include "front.h"

#define MEGABYTE ((size_t)1 << 20)
#define LARGEST_RESERVATION (32768 * MEGABYTE)
#define SMALLEST_RESERVATION (96 * MEGABYTE)

static pthread_once_t prepared = PTHREAD_ONCE_INIT;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attachment;
static int preparation_error;
static graal_isolate_t *isolate;

/* A thread stays attached between calls, and leaves when it ends. */
static void detach(void *thread) { graal_detach_thread(thread); }

static void before_fork(void) { pthread_mutex_lock(&lock); }

static void after_fork_in_parent(void) { pthread_mutex_unlock(&lock); }

/* The parent's other threads may have been anywhere in its isolate, so the child starts its own. */
static void after_fork_in_child(void) {
  isolate = NULL;
  pthread_setspecific(attachment, NULL);
  pthread_mutex_unlock(&lock);
}

static void prepare(void) {
  preparation_error = pthread_key_create(&attachment, detach);
  if (preparation_error == 0) {
    preparation_error = pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
  }
}

/* Under a limit on address space, at most half of what is left: the host needs the rest. */
static size_t affordable_reservation(void) {
  size_t bytes = LARGEST_RESERVATION;
  for (; bytes > SMALLEST_RESERVATION; bytes = bytes / MEGABYTE * 3 / 4 * MEGABYTE) {
    void *trial =
        mmap(NULL, 2 * bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (trial != MAP_FAILED) {
      munmap(trial, 2 * bytes);
      break;
    }
  }
  return bytes;
}

/* The isolate's first pages point to a few blocks from malloc. A host's leak checker would not look
 * there, and would blame the host for them. */
static void show_to_leak_checker(const graal_isolate_t *created) {
  void (*add_root)(const void *, size_t);
  *(void **)&add_root = dlsym(RTLD_DEFAULT, "__lsan_register_root_region");
  if (add_root != NULL) {
    add_root(created, SMALLEST_RESERVATION);
  } else {
    dlerror(); /* clears the error, which is none of the host's */
  }
}

static int create_isolate(graal_isolatethread_t **thread) {
  graal_create_isolate_params_t parameters = {.version = 1};
  parameters.reserved_address_space_size = affordable_reservation();
  graal_isolate_t *created;
  int error = graal_create_isolate(&parameters, &created, thread);
  if (error == 0) {
    /* A collection needs room to copy, and running out of addresses in one would be fatal. */
    bridge_limit_heap(*thread, (int64_t)(parameters.reserved_address_space_size / 5 * 2));
    show_to_leak_checker(created);
    isolate = created;
  }
  return error;
}

static divpart_status enter(graal_isolatethread_t **thread) {
  pthread_once(&prepared, prepare);
  if (preparation_error != 0) {
    return front_fail(DIVPART_ERROR_INTERNAL,
                      "the solver cannot start: the process has no thread key left");
  }
  *thread = pthread_getspecific(attachment);
  if (*thread != NULL) {
    return DIVPART_OK;
  }
  pthread_mutex_lock(&lock);
  int error = isolate == NULL ? create_isolate(thread) : graal_attach_thread(isolate, thread);
  pthread_mutex_unlock(&lock);
  if (error == 0 && (error = pthread_setspecific(attachment, *thread)) != 0) {
    graal_detach_thread(*thread);
  }
  if (error != 0) {
    return front_fail(
        DIVPART_ERROR_OUT_OF_MEMORY,
        "the solver cannot start, probably for lack of memory or address space (code %d)", error);
  }
  return DIVPART_OK;
}

divpart_status front_perform(bridge_call *call) {
  graal_isolatethread_t *thread = NULL;
  divpart_status status = enter(&thread);
  call->message = front_message();
  return status != DIVPART_OK ? status : (divpart_status)bridge_perform(thread, call);
}
