/* The library leaves its host as it was, within the host's limits. */
#define _GNU_SOURCE
#include <fenv.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <ucontext.h>
#include <unistd.h>

#include "check.h"

#define GIGABYTE ((rlim_t)1 << 30)

static const int64_t COUNTS[] = {5, 7};

static void split_small(void) {
  divpart_partition *partition;
  OK(divpart_split(COUNTS, 2, 2, NULL, &partition));
  CHECK(strcmp(divpart_partition_min_diversity_exact(partition), "25/13") == 0);
  divpart_partition_free(partition);
}

static void leaves_settings_alone(void) {
  struct sigaction before[NSIG] = {0};
  struct rlimit files;
  CHECK(getrlimit(RLIMIT_NOFILE, &files) == 0);
  files.rlim_cur = 100;
  CHECK(setrlimit(RLIMIT_NOFILE, &files) == 0 && setenv("LC_ALL", "C.UTF-8", 1) == 0);
  for (int number = 1; number < NSIG; number++) {
    sigaction(number, NULL, &before[number]);
  }
  split_small();
  CHECK(getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur == 100);
  CHECK(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
  for (int number = 1; number < NSIG; number++) {
    struct sigaction after = {0};
    sigaction(number, NULL, &after);
    CHECK(after.sa_handler == before[number].sa_handler);
  }
}

static void in_a_child(void (*test)(void)) {
  int status;
  if (fork() == 0) {
    test();
    _exit(0);
  }
  CHECK(wait(&status) > 0 && status == 0);
}

static void fits_four_gigabytes(void) {
  const struct rlimit limit = {4 * GIGABYTE, 4 * GIGABYTE};
  CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
  split_small();
  in_a_child(split_small);

  /* One input is refused on sight; the other only when the heap runs out. */
  for (size_t types = 130000000; types > 10000000; types /= 4) {
    int64_t *counts = mmap(NULL, types * sizeof *counts, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    divpart_partition *partition;
    CHECK(counts != MAP_FAILED);
    counts[0] = counts[1] = counts[2] = 100;
    CHECK(divpart_split(counts, types, 7, NULL, &partition) == DIVPART_ERROR_OUT_OF_MEMORY);
    CHECK(strstr(divpart_last_error(), "not enough memory") != NULL);
    munmap(counts, types * sizeof *counts);
    split_small();
  }
}

static long resident_kilobytes(void) {
  long pages = 0;
  FILE *figures = fopen("/proc/self/statm", "r");
  CHECK(figures != NULL && fscanf(figures, "%*s %ld", &pages) == 1);
  fclose(figures);
  return pages * (sysconf(_SC_PAGESIZE) / 1024);
}

static void keeps_memory_flat(void) {
  long warm = 0;
  for (int call = 0; call < 1000000; call += 2) {
    divpart_partition *partition;
    split_small();
    REFUSED(divpart_split(COUNTS, 2, 13, NULL, &partition), "groups is 13");
    warm = call == 50000 ? resident_kilobytes() : warm;
  }
  CHECK(resident_kilobytes() - warm < 4096);
}

static void *split_in_a_thread(void *unused) {
  split_small();
  return unused;
}

static void runs_on_any_stack(void) {
  static char fiber_stack[16 << 10];
  static ucontext_t home, fiber;
  CHECK(getcontext(&fiber) == 0);
  fiber.uc_stack = (stack_t){.ss_sp = fiber_stack, .ss_size = sizeof fiber_stack};
  fiber.uc_link = &home;
  makecontext(&fiber, split_small, 0);
  CHECK(swapcontext(&home, &fiber) == 0);

  pthread_attr_t small;
  pthread_t thread;
  CHECK(pthread_attr_init(&small) == 0);
  CHECK(pthread_attr_setstacksize(&small, (size_t)PTHREAD_STACK_MIN + (16 << 10)) == 0);
  CHECK(pthread_create(&thread, &small, split_in_a_thread, NULL) == 0);
  CHECK(pthread_join(thread, NULL) == 0);
}

static void needs_no_descriptor(void) {
  const struct rlimit none = {0, 0};
  CHECK(setrlimit(RLIMIT_NOFILE, &none) == 0);
  split_small();
}

static void keeps_no_descriptor(void) {
  int free_before = dup(0);
  close(free_before);
  split_small();
  CHECK(dup(0) == free_before);
}

static double shannon(void) {
  double value;
  OK(divpart_diversity((const int64_t[]){61, 143, 211, 77, 13}, 5, 1, &value));
  return value;
}

static void has_its_own_floating_point_modes(void) {
  double expected = shannon();
  CHECK(fesetround(FE_UPWARD) == 0);
  feenableexcept(FE_INVALID | FE_DIVBYZERO);
  split_small();
  CHECK(shannon() == expected && fegetround() == FE_UPWARD);
}

static void caps_its_addresses(void) {
  const struct rlimit limit = {8 * GIGABYTE, 8 * GIGABYTE};
  CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
  void *volatile block = malloc(GIGABYTE);
  CHECK(block != NULL);
  split_small();
}

/* The limit falls under a heap that is in use, and then rises again. */
static void outlives_a_limit_on_data(void) {
  static int64_t counts[300000];
  const size_t types = sizeof counts / sizeof *counts;
  for (size_t type = 0; type < types; type++) {
    counts[type] = 1 + (int64_t)type % 5;
  }
  divpart_options *options;
  OK(divpart_options_new(&options));
  OK(divpart_options_set_time_limit(options, 0.1));
  const rlim_t megabytes[] = {16, 64, 2000, 200, 120, 30, 80, 2000};
  for (size_t i = 0; i < sizeof megabytes / sizeof *megabytes; i++) {
    const struct rlimit limit = {megabytes[i] << 20, RLIM_INFINITY};
    CHECK(setrlimit(RLIMIT_DATA, &limit) == 0);
    divpart_partition *partition;
    divpart_status status = divpart_split(counts, types, 100000, options, &partition);
    CHECK(status == DIVPART_OK || (status == DIVPART_ERROR_OUT_OF_MEMORY && megabytes[i] < 2000));
    CHECK(status != DIVPART_OK || megabytes[i] > 30);
    divpart_partition_free(partition);
  }
}

int main(void) {
  in_a_child(runs_on_any_stack);
  in_a_child(needs_no_descriptor);
  in_a_child(keeps_no_descriptor);
  in_a_child(has_its_own_floating_point_modes);
  in_a_child(outlives_a_limit_on_data);
  in_a_child(leaves_settings_alone);
  in_a_child(fits_four_gigabytes);
  keeps_memory_flat();
  in_a_child(caps_its_addresses);
  return 0;
}
