/* The few things that differ between x86-64 and ARM. */
#include "host.h"

#define BEGIN_FUNCTION                                                                      \
  ".pushsection .text\n.p2align 4\n.globl host_call_on_stack\n.hidden host_call_on_stack\n" \
  ".type host_call_on_stack, %function\nhost_call_on_stack:\n.cfi_startproc\n"
#define END_FUNCTION ".cfi_endproc\n.size host_call_on_stack, . - host_call_on_stack\n.popsection\n"

#if defined(__x86_64__)

__asm__(BEGIN_FUNCTION
        "push %rbp\n"
        ".cfi_def_cfa_offset 16\n"
        ".cfi_offset %rbp, -16\n"
        "mov %rsp, %rbp\n"
        ".cfi_def_cfa_register %rbp\n"
        "mov %rsp, (%rcx)\n"
        "mov %rdx, %rsp\n"
        "mov %rdi, %rax\n"
        "mov %rsi, %rdi\n"
        "call *%rax\n"
        "leave\n"
        ".cfi_def_cfa %rsp, 8\n"
        "ret\n" END_FUNCTION);

/* MXCSR with every exception masked, rounding to nearest. */
const uint64_t host_default_float_modes = 0x1f80;

uint64_t host_float_modes(void) {
  uint32_t modes;
  __asm__ volatile("stmxcsr %0" : "=m"(modes));
  return modes;
}

void host_set_float_modes(uint64_t modes) {
  const uint32_t narrow = (uint32_t)modes;
  __asm__ volatile("ldmxcsr %0" : : "m"(narrow) : "memory");
}

#elif defined(__aarch64__)

__asm__(BEGIN_FUNCTION
        "stp x29, x30, [sp, -16]!\n"
        ".cfi_def_cfa_offset 16\n"
        ".cfi_offset 29, -16\n"
        ".cfi_offset 30, -8\n"
        "mov x29, sp\n"
        ".cfi_def_cfa_register 29\n"
        "str x29, [x3]\n"
        "mov sp, x2\n"
        "mov x9, x0\n"
        "mov x0, x1\n"
        "blr x9\n"
        "mov sp, x29\n"
        "ldp x29, x30, [sp], 16\n"
        ".cfi_def_cfa sp, 0\n"
        "ret\n" END_FUNCTION);

const uint64_t host_default_float_modes = 0;

uint64_t host_float_modes(void) {
  uint64_t modes;
  __asm__ volatile("mrs %0, fpcr" : "=r"(modes));
  return modes;
}

void host_set_float_modes(uint64_t modes) {
  __asm__ volatile("msr fpcr, %0" : : "r"(modes) : "memory");
}

#else
#error "The native library builds for x86-64 and aarch64 only."
#endif
