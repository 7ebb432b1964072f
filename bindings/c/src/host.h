/* What keeps the Java core out of its host's way: stacks of its own, and the host's limits. */
#ifndef DIVPART_HOST_H
#define DIVPART_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MEGABYTE ((size_t)1 << 20)

/* Calls a function on the stack that ends at `top`, and writes to `left` how far the present stack
 * is in use. */
void host_call_on_stack(void (*function)(void *), void *argument, void *top, void **left);

/* The floating-point modes: rounding, traps and flushing to zero. Java needs the default ones. */
uint64_t host_float_modes(void);
void host_set_float_modes(uint64_t modes);
extern const uint64_t host_default_float_modes;

/* The addresses to reserve for the heap: under a limit, at most half of what is left. */
size_t host_affordable_reservation(void);

/* How many more bytes the process may write to, up to `wanted`. */
size_t host_room_for_data(size_t wanted);
bool host_limits_data(void);

/* The least memory limit of the control groups that a file such as /proc/self/cgroup names, and of
 * those above them; SIZE_MAX if there is none. */
size_t host_container_limit(const char *membership, const char *mount);

#endif
