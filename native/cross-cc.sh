#!/usr/bin/env bash
# Stands in for gcc while an image is built for another processor, which MACHINE names. The builder
# compiles small programs and runs them to learn the C types, so each is left behind a qemu script.
set -euo pipefail

compiler=$MACHINE-linux-gnu-gcc
program=
previous=
for argument in "$@"; do
  [ "$previous" = -o ] && program=$argument
  previous=$argument
done
[ -n "$program" ] || exec "$compiler" "$@"

"$compiler" -static "$@"
mv "$program" "$program.$MACHINE"
printf '#!/bin/sh\nexec qemu-%s "$0.%s" "$@"\n' "$MACHINE" "$MACHINE" >"$program"
chmod +x "$program"
