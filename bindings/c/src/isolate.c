/* Owns the one isolate, the Java core's heap, so that no caller has to know of it.
 *
 * A call borrows a runner: a stack, and what the isolate takes for a thread of its own. So Java
 * never runs on the caller's stack, which may be tiny or a fiber's, or be moved while a callback
 * yields. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/mman.h>

#include "front.h"
#include "host.h"

#define STACK_BYTES MEGABYTE
#define GUARD_BYTES ((size_t)64 << 10)

/* A collection needs room to copy and the answer is copied out, and a lack of room in a collection
 * would be fatal. So the heap takes this part of what a limit leaves. */
#define HEAP_IN(bytes) ((bytes) / 3)
#define LEAST_ROOM (40 * MEGABYTE)

typedef struct runner {
  struct runner *next;
  struct runner *next_idle;
  char *stack;
  graal_isolatethread_t *thread;
  bridge_call *call;
  divpart_status status;

  /* The caller's stack and modes, which a callback gets back. */
  void *caller_stack;
  uint64_t caller_modes;
  bool in_callback;
  pthread_t callback_thread;
  divpart_progress progress;
  int stop;
  char message[BRIDGE_MESSAGE_BYTES];
} runner;

static pthread_once_t prepared = PTHREAD_ONCE_INIT;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int preparation_error;
static graal_isolate_t *isolate;
static size_t reservation;
static size_t largest_heap;
static bool heap_is_lowered;
static runner *runners;
static runner *idle;

/* The isolate asks which thread it is on, and where that one's stack is, only while a runner joins
 * it. The linker sends both questions here. */
static runner *joining;
pthread_t __real_pthread_self(void);

pthread_t __wrap_pthread_self(void) { return (pthread_t)joining; }

int __wrap_pthread_getattr_np(pthread_t thread, pthread_attr_t *attributes) {
  return pthread_attr_init(attributes) || pthread_attr_setguardsize(attributes, 0) ||
         pthread_attr_setstack(attributes, ((runner *)thread)->stack + GUARD_BYTES,
                               STACK_BYTES - GUARD_BYTES);
}

static void before_fork(void) { pthread_mutex_lock(&lock); }

static void after_fork_in_parent(void) { pthread_mutex_unlock(&lock); }

/* The parent's other threads may have been anywhere in its isolate, so the child starts its own. It
 * gives back the parent's addresses, unless a callback of this thread may yet return to them. */
static void after_fork_in_child(void) {
  bool needed = false;
  for (runner *each = runners; each != NULL; each = each->next) {
    needed |= each->in_callback && pthread_equal(each->callback_thread, __real_pthread_self());
  }
  while (runners != NULL) {
    runner *each = runners;
    runners = each->next;
    each->thread = NULL;
    if (!needed) {
      munmap(each->stack, STACK_BYTES);
    }
  }
  if (isolate != NULL && !needed) {
    munmap(isolate, reservation);
  }
  isolate = NULL;
  idle = NULL;
  pthread_mutex_unlock(&lock);
}

static void prepare(void) {
  preparation_error = pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
}

/* The isolate's first pages point to a few blocks from malloc. A host's leak checker would not look
 * there, and would blame the host for them. */
static void show_to_leak_checker(void) {
  void (*add_root)(const void *, size_t);
  *(void **)&add_root = dlsym(RTLD_DEFAULT, "__lsan_register_root_region");
  if (add_root != NULL) {
    add_root(isolate, 96 * MEGABYTE);
  } else {
    dlerror(); /* clears the error, which is none of the host's */
  }
}

static divpart_status no_room(runner *self, const char *lack) {
  snprintf(self->message, sizeof self->message,
           "there is not enough memory to start the solver: %s", lack);
  return DIVPART_ERROR_OUT_OF_MEMORY;
}

static divpart_status create_isolate(runner *self) {
  reservation = host_affordable_reservation();
  size_t room = host_room_for_data(reservation);
  if (room < LEAST_ROOM) {
    return no_room(self, "the process's limits leave it under 40 MB");
  }
  size_t container = host_container_limit("/proc/self/cgroup", "/sys/fs/cgroup");
  /* A limit on data is looked at again in each call, since the host uses it too. */
  room = host_limits_data() ? reservation : room;
  largest_heap = (room < container ? room : container) / 5 * 2;
  graal_create_isolate_params_t parameters = {.version = 1,
                                              .reserved_address_space_size = reservation};
  if (graal_create_isolate(&parameters, &isolate, &self->thread) != 0) {
    isolate = NULL;
    return no_room(self, "the process has too little address space left");
  }
  bridge_limit_heap(self->thread, (int64_t)largest_heap, (int64_t)largest_heap);
  show_to_leak_checker();
  return DIVPART_OK;
}

static divpart_status join_isolate(runner *self) {
  pthread_mutex_lock(&lock);
  joining = self;
  divpart_status status = isolate == NULL ? create_isolate(self)
                          : graal_attach_thread(isolate, &self->thread) == 0
                              ? DIVPART_OK
                              : no_room(self, "another call does not fit");
  if (status == DIVPART_OK) {
    self->next = runners;
    runners = self;
  } else {
    self->thread = NULL;
  }
  pthread_mutex_unlock(&lock);
  return status;
}

static void run(void *argument) {
  runner *self = argument;
  self->status = self->thread == NULL ? join_isolate(self) : DIVPART_OK;
  if (self->status != DIVPART_OK) {
    return;
  }
  bool limited = host_limits_data();
  if (limited || __atomic_load_n(&heap_is_lowered, __ATOMIC_RELAXED)) {
    size_t room = limited ? host_room_for_data(reservation) : reservation * 2;
    if (room < LEAST_ROOM / 2) {
      self->status = no_room(self, "the process's limit on data leaves it under 20 MB");
      return;
    }
    __atomic_store_n(&heap_is_lowered, limited, __ATOMIC_RELAXED);
    bridge_limit_heap(self->thread, (int64_t)largest_heap, (int64_t)HEAP_IN(room));
  }
  self->status = (divpart_status)bridge_perform(self->thread, self->call);
}

static runner *borrow_runner(void) {
  pthread_mutex_lock(&lock);
  runner *self = idle;
  idle = self == NULL ? NULL : self->next_idle;
  pthread_mutex_unlock(&lock);
  if (self != NULL) {
    return self;
  }
  /* A runner lives at the top of its own stack. */
  char *stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED) {
    return NULL;
  }
  mprotect(stack, GUARD_BYTES, PROT_NONE);
  self = (runner *)((uintptr_t)(stack + STACK_BYTES - sizeof *self) & ~(uintptr_t)63);
  self->stack = stack;
  return self;
}

static void give_back(runner *self) {
  if (self->thread == NULL) {
    munmap(self->stack, STACK_BYTES);
    return;
  }
  pthread_mutex_lock(&lock);
  self->next_idle = idle;
  idle = self;
  pthread_mutex_unlock(&lock);
}

divpart_status front_perform(bridge_call *call) {
  pthread_once(&prepared, prepare);
  int host_errno = errno;
  runner *self = preparation_error == 0 ? borrow_runner() : NULL;
  if (self == NULL) {
    return front_out_of_memory();
  }
  self->call = call;
  call->message = self->message;
  call->runner = self;
  self->caller_modes = host_float_modes();
  host_set_float_modes(host_default_float_modes);
  host_call_on_stack(run, self, self, &self->caller_stack);
  host_set_float_modes(self->caller_modes);
  divpart_status status =
      self->status == DIVPART_OK ? DIVPART_OK : front_fail(self->status, "%s", self->message);
  give_back(self);
  errno = host_errno;
  return status;
}

static void call_back(void *argument) {
  runner *self = argument;
  const divpart_options *options = self->call->options;
  self->stop = options->progress(&self->progress, options->progress_context);
}

int bridge_report(bridge_call *call, double value, double bound, double seconds) {
  runner *self = call->runner;
  if (call->options->progress == NULL) {
    return 0;
  }
  void *own_stack;
  self->progress = (divpart_progress){value, bound, seconds};
  self->callback_thread = __real_pthread_self();
  self->in_callback = true;
  host_set_float_modes(self->caller_modes);
  host_call_on_stack(call_back, self, self->caller_stack, &own_stack);
  self->caller_modes = host_float_modes();
  host_set_float_modes(host_default_float_modes);
  self->in_callback = false;
  return self->stop != 0;
}
