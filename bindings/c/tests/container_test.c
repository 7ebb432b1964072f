/* A container's limit on memory, read from a mock of the control groups' files. */
#define _GNU_SOURCE
#include <unistd.h>

#include "../src/host.h"
#include "check.h"

static size_t limit_of(const char *script) {
  char folder[] = "/tmp/divpart-cgroup-XXXXXX";
  char command[1024];
  CHECK(mkdtemp(folder) != NULL && chdir(folder) == 0 && system(script) == 0);
  size_t limit = host_container_limit("cgroup", folder);
  snprintf(command, sizeof command, "rm -r %s", folder);
  CHECK(chdir("/") == 0 && system(command) == 0);
  return limit;
}

int main(void) {
  CHECK(limit_of("true") == SIZE_MAX);
  CHECK(limit_of("echo 0::/ >cgroup; echo max >memory.max") == SIZE_MAX);
  CHECK(limit_of("echo 0::/ >cgroup; echo 4096 >memory.max") == 4096);
  CHECK(limit_of("echo 0::/job/step >cgroup; mkdir -p job/step; "
                 "echo 2048 >job/memory.max; echo max >job/step/memory.max") == 2048);
  CHECK(limit_of("printf '5:cpu:/a\\n4:memory:/unseen\\n' >cgroup; mkdir memory; "
                 "echo 1024 >memory/memory.limit_in_bytes") == 1024);
  return 0;
}
