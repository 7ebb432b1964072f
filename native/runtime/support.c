/* What a GraalVM distribution's static libraries would supply to an image that only computes. */
#define _GNU_SOURCE
#include <errno.h>
#include <jni.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#ifdef __aarch64__
#include <aarch64cpufeatures.h>
#else
#include <amd64cpufeatures.h>
#endif

/* The image cannot call variadic functions. */
int getThreadId(void) { return (int)syscall(SYS_gettid); }

/* An isolate would keep its own file open, under a descriptor that the host may close or need. With
 * no file it remaps its first heap, or copies that if it is told that remapping is not supported.
 */
int openSII(const char *path, int flags, int mode) {
  errno = EACCES;
  return -1;
}

void *mremapP(void *address, size_t size, size_t new_size, int flags, void *new_address) {
  void *moved = mremap(address, size, new_size, flags, new_address);
  errno = moved == MAP_FAILED ? EINVAL : errno;
  return moved;
}

int fprintfSD(FILE *stream, const char *format, const char *text, int number) {
  return fprintf(stream, format, text, number);
}

int JVM_ActiveProcessorCount(void) {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed)
                                                             : (int)sysconf(_SC_NPROCESSORS_ONLN);
}

/* The image is compiled for the features that every processor of its kind has, and uses no others.
 */
void determineCPUFeatures(CPUFeatures *features) {
  memset(features, 0, sizeof *features);
#ifdef __aarch64__
  features->fFP = features->fASIMD = 1;
#else
  features->fCX8 = features->fCMOV = features->fFXSR = features->fMMX = 1;
  features->fSSE = features->fSSE2 = 1;
#endif
}

int checkCPUFeatures(const void *required) { return 0; }

/* An isolate would raise the host's limit on open files, though it opens none. The linker sends
 * that call here, and the next, whose thread would be none of the host's. */
int __wrap_setrlimit(int resource, const struct rlimit *limit) { return 0; }

int __wrap_pthread_setname_np(pthread_t thread, const char *name) { return 0; }

/* The JDK's native libraries are absent, so they have nothing to set up or to cache. */
jboolean initialize(JNIEnv *env) { return JNI_TRUE; }

void InitializeEncoding(JNIEnv *env, const char *encoding) {}

char *SVM_FindJavaTZmd(const char *mappings, int length) { return NULL; }

jint JNI_OnLoad_java(JavaVM *vm, void *reserved) { return JNI_VERSION_1_8; }

jint JNI_OnLoad_net(JavaVM *vm, void *reserved) { return JNI_VERSION_1_8; }

jint JNI_OnLoad_nio(JavaVM *vm, void *reserved) { return JNI_VERSION_1_8; }

jint JNI_OnLoad_zip(JavaVM *vm, void *reserved) { return JNI_VERSION_1_8; }

void Java_java_io_FileDescriptor_initIDs(JNIEnv *env, jclass type) {}

void Java_java_io_FileInputStream_initIDs(JNIEnv *env, jclass type) {}

void Java_java_io_FileOutputStream_initIDs(JNIEnv *env, jclass type) {}

void Java_java_io_UnixFileSystem_initIDs(JNIEnv *env, jclass type) {}
