# Builds the wheels in dist/. Zig links the images against glibc 2.17, for either processor.
WHEEL_TOOLS := .venv-wheels/bin
MACHINES := x86_64 aarch64
HOST_MACHINE := $(shell uname -m)
ZIG_CC = $(WHEEL_TOOLS)/python -m ziglang cc -target $*-linux-gnu.2.17 -O2

image_of = $(if $(filter $(1),$(HOST_MACHINE)),build/image,build/image-$(1))

build/image-%/image.o: $(IMAGE_INPUTS) native/cross-cc.sh
	@MACHINE=$* native/build-image.sh $(@D) $(CORE_SOURCES)

.SECONDEXPANSION:
.PRECIOUS: build/image-%/image.o
build/manylinux-%/$(SONAME): $$(call image_of,$$*)/image.o $(FRONT_INPUTS) $(RUNTIME_SOURCES) \
		build/link/exports.map .venv-wheels/ready
	@mkdir -p $(@D)
	@$(call LIST_ABSENT,$<) >$(@D)/absent.inc
	@$(ZIG_CC) -std=c11 -fPIC -I$(<D) -I$(<D)/clib/include -I$(@D) $(FRONT_SOURCES) $(RUNTIME_SOURCES) $< \
		$(LINK_FLAGS) -s -o $@
	@echo "Built $@" >&2

PORTABLE_LIBRARIES := $(MACHINES:%=build/manylinux-%/$(SONAME))

.PHONY: wheels
wheels: $(PORTABLE_LIBRARIES) spark-jar
	@rm -rf dist
	@set -e; for library in $(abspath $(PORTABLE_LIBRARIES)) none; do \
		DIVPART_LIBRARY=$$library $(WHEEL_TOOLS)/python -m build --quiet --wheel --outdir dist bindings/python; \
	done
	@ls dist
