#!/usr/bin/env bash
# Compiles the Java core to one relocatable object with GraalVM's image builder, on a stock JDK 25.
# Usage: build-image.sh OUTPUT_FOLDER JAVA_SOURCE...   (from the project's root; see docs/building.md)
# MACHINE names another processor to build for.
set -euo pipefail

out=$(realpath -m "$1")
shift
jdk=$(native/find-jdk.sh)
host=$(uname -m)
machine=${MACHINE:-$host}
case "$(uname -s) $machine" in
  "Linux x86_64") platform=AMD64 ;;
  "Linux aarch64") platform=AARCH64 ;;
  *) echo "The native library builds on x86-64 and ARM Linux only; see docs/building.md." >&2; exit 1 ;;
esac

tools=(mvn gcc ar readelf)
jvm_options=()
target_options=()
# ARM kernels have pages of up to 64 KB.
[ "$machine" != aarch64 ] || target_options+=(-H:PageSize=65536)
if [ "$machine" != "$host" ]; then
  tools+=("$machine-linux-gnu-gcc" "qemu-$machine")
  jvm_options+=("-Dsvm.platform=org.graalvm.nativeimage.Platform\$LINUX_$platform" "-Dsvm.targetArch=${platform,,}")
  target_options+=(-H:CCompilerPath="$PWD/native/cross-cc.sh" -H:-UseCAPCache)
fi
for tool in "${tools[@]}"; do
  command -v "$tool" >/dev/null || { echo "The native library needs '$tool', which is not on the PATH." >&2; exit 1; }
done

log=$out/image.log
logged() {
  "$@" >>"$log" 2>&1 || { tail -n 40 "$log" >&2; echo "The native build failed; the whole log is $log" >&2; exit 1; }
}

fetch_builder() {
  logged env JAVA_HOME="$jdk" mvn -B -q -f native/pom.xml -DoutputDirectory="$out/modules" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
  mv "$out"/modules/compiler-*.jar "$out/compiler.jar"
  mv "$out"/modules/jspecify-*.jar "$out/jspecify.jar"
}

# A GraalVM distribution ships these; the builder only needs them to exist and to match its classes.
write_c_inputs() {
  cp -r native/include "$out/clib/"
  for library in java nio net zip jvm libchelper; do ar rc "$out/clib/lib$library.a"; done
  for cpu in AMD64 AArch64 RISCV64; do
    {
      echo "typedef struct {"
      "$jdk/bin/javap" -cp "$builder" "com.oracle.svm.core.${cpu,,}.${cpu}LibCHelper\$CPUFeatures" |
        sed -n 's/.* boolean \(.*\)();/  char \1;/p'
      echo "} CPUFeatures;"
    } >"$out/clib/include/${cpu,,}cpufeatures.h"
  done
}

run_builder() {
  "$jdk/bin/javac" -d "$out/patch" native/builder/com/oracle/svm/hosted/*.java
  "$jdk/bin/java" native/builder/BuilderExports.java >"$out/exports.args"
  mapfile -t image_options <native/image.args
  logged env JVMCI_VERSION_CHECK=ignore "$jdk/bin/java" "@$out/exports.args" @native/builder/jvm.args "${jvm_options[@]}" \
    -Dorg.graalvm.version="$(basename "${builder##*-}" .jar)" \
    --module-path "$out/modules" --upgrade-module-path "$out/compiler.jar" \
    --patch-module org.graalvm.nativeimage.builder="$out/patch" \
    --module org.graalvm.nativeimage.builder/com.oracle.svm.hosted.NativeImageGeneratorRunner \
    -imagecp "$out/classes" "${image_options[@]}" -H:+UnlockExperimentalVMOptions "${target_options[@]}" \
    -H:Path="$out" -H:CLibraryPath="$out/clib" -H:TempDirectory="$out/scratch" \
    -H:CCompilerOption=-I"$PWD/bindings/c/src" -H:+ExitAfterRelocatableImageWrite \
    -H:ImageBuildID=00000000-0000-4000-8000-000000000000
}

echo "Building the native image for $machine (one or two minutes)..." >&2
rm -rf "$out"
mkdir -p "$out/clib"
fetch_builder
builder=$(echo "$out"/modules/svm-[0-9]*.jar)
write_c_inputs
"$jdk/bin/javac" --release 17 -encoding UTF-8 -proc:none -cp "$out/modules/*:$out/jspecify.jar" -d "$out/classes" "$@"
cp -r src/main/resources/org "$out/classes/"
run_builder
cp "$jdk/include/jni.h" "$jdk/include/linux/jni_md.h" "$out/clib/include/"
mv "$out"/scratch/*/image.o "$out/image.o"
