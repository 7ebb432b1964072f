/* How much memory the host can spare. A trial mapping heeds every limit that the kernel has. */
#define _GNU_SOURCE
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "host.h"

#define LARGEST_RESERVATION (32768 * MEGABYTE)
#define SMALLEST_RESERVATION (96 * MEGABYTE)

/* Shrinks a size by quarters until it can be mapped, or is down to the least. */
static size_t mappable(size_t bytes, size_t least, int protection) {
  for (; bytes > least; bytes = bytes / MEGABYTE * 3 / 4 * MEGABYTE) {
    void *trial = mmap(NULL, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (trial != MAP_FAILED) {
      munmap(trial, bytes);
      return bytes;
    }
  }
  return least;
}

size_t host_affordable_reservation(void) {
  return mappable(2 * LARGEST_RESERVATION, 2 * SMALLEST_RESERVATION, PROT_NONE) / 2;
}

static size_t data_limit(void) {
  struct rlimit limit;
  return getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY ? limit.rlim_cur
                                                                                : SIZE_MAX;
}

bool host_limits_data(void) { return data_limit() != SIZE_MAX; }

size_t host_room_for_data(size_t wanted) {
  size_t limit = data_limit();
  return mappable(wanted < limit ? wanted : limit, 0, PROT_READ | PROT_WRITE);
}

/* The least limit in a group's folder and in those above it. The path is cut as it goes. */
static size_t least_upwards(const char *mount, const char *controller, char *group,
                            const char *name) {
  size_t least = SIZE_MAX;
  for (char *end = group + strlen(group); end != NULL; end = strrchr(group, '/')) {
    *end = '\0';
    char path[PATH_MAX];
    char text[32];
    snprintf(path, sizeof path, "%s%s%s/%s", mount, controller, group, name);
    FILE *file = fopen(path, "re");
    if (file != NULL) {
      size_t limit = fgets(text, sizeof text, file) == NULL ? 0 : strtoull(text, NULL, 10);
      least = limit > 0 && limit < least ? limit : least; /* "max" reads as 0 */
      fclose(file);
    }
  }
  return least;
}

size_t host_container_limit(const char *membership, const char *mount) {
  size_t least = SIZE_MAX;
  char line[PATH_MAX / 2];
  FILE *file = fopen(membership, "re");
  while (file != NULL && fgets(line, sizeof line, file) != NULL) {
    /* Each line is number:controllers:group, and version 2 names no controller. */
    line[strcspn(line, "\n")] = '\0';
    char *controllers = strchr(line, ':');
    char *group = controllers == NULL ? NULL : strchr(++controllers, ':');
    if (group != NULL) {
      *group++ = '\0';
      size_t limit = *controllers == '\0' ? least_upwards(mount, "", group, "memory.max")
                     : strstr(controllers, "memory") != NULL
                         ? least_upwards(mount, "/memory", group, "memory.limit_in_bytes")
                         : SIZE_MAX;
      least = limit < least ? limit : least;
    }
  }
  if (file != NULL) {
    fclose(file);
  }
  return least;
}
