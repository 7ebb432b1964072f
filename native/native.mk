# Builds build/lib/libdivpart.so: the Java core as a native image, behind the C front.
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
SONAME := libdivpart.so.0
LIBRARY := build/lib/libdivpart.so
HEADER := bindings/c/include/divpart.h

JAVA_ROOT := src/main/java/org/divpart
CORE_SOURCES := $(sort $(shell find $(JAVA_ROOT) -name '*.java' | grep -Ev '/(cli|table)/|/Worker.java'))
IMAGE_INPUTS := $(CORE_SOURCES) $(wildcard src/main/resources/org/divpart/report/*) bindings/c/src/bridge.h native/build-image.sh native/image.args \
	native/pom.xml $(shell find native/builder native/include -type f)
FRONT_SOURCES := $(wildcard bindings/c/src/*.c)
FRONT_INPUTS := $(FRONT_SOURCES) $(wildcard bindings/c/src/*.h) $(HEADER)

RUNTIME_SOURCES := $(wildcard native/runtime/*.c)
LIST_ABSENT = readelf -sW $(1) | sed -n 's/.* UND \(Java_.*\)/ABSENT(\1)/p' | sort -u

COMMA := ,
WARNINGS := -Wall -Wextra -Werror
FRONT_FLAGS := -std=c11 -fPIC -g $(WARNINGS) -Wconversion -Ibuild/image
LINK_FLAGS := -shared -pthread -Wl,-soname,$(SONAME) -Wl,--version-script,build/link/exports.map \
	-Wl,-Bsymbolic,-z,nodelete,-z,noexecstack,-z,defs -ldl \
	$(addprefix -Wl$(COMMA)--wrap=,setrlimit pthread_self pthread_getattr_np pthread_setname_np)
LINK_OBJECTS := build/image/image.o build/link/support.o build/link/absent.o

.PHONY: native
native: $(LIBRARY)

build/image/image.o: $(IMAGE_INPUTS)
	@native/build-image.sh build/image $(CORE_SOURCES)

build/link/absent.inc: build/image/image.o
	@mkdir -p $(@D)
	@$(call LIST_ABSENT,$<) >$@

build/link/%.o: native/runtime/%.c build/link/absent.inc
	@$(CC) -O2 -fPIC $(WARNINGS) -Wno-unused-parameter -Ibuild/image/clib/include -Ibuild/link -c $< -o $@

build/link/exports.map: bindings/c/symbols.txt
	@mkdir -p $(@D)
	@{ echo '{ global:'; sed 's/$$/;/' $<; echo 'local: *; };'; } >$@

$(LIBRARY): $(LINK_OBJECTS) $(FRONT_INPUTS) build/link/exports.map
	@mkdir -p $(@D)
	@$(CC) -O2 $(FRONT_FLAGS) $(FRONT_SOURCES) $(LINK_OBJECTS) $(LINK_FLAGS) -s -o $@.$(VERSION)
	@ln -sf libdivpart.so.$(VERSION) $(@D)/$(SONAME)
	@ln -sf $(SONAME) $@
	@echo "Built $@" >&2

# The header is written only when the version in pom.xml has changed.
ifeq ($(shell grep -c 'DIVPART_VERSION "$(VERSION)"' $(HEADER)),0)
.PHONY: $(HEADER)
$(HEADER):
	sed -i -e 's/\(_VERSION_MAJOR\) .*/\1 $(word 1,$(subst ., ,$(VERSION)))/' \
		-e 's/\(_VERSION_MINOR\) .*/\1 $(word 2,$(subst ., ,$(VERSION)))/' \
		-e 's/\(_VERSION_PATCH\) .*/\1 $(word 3,$(subst ., ,$(VERSION)))/' \
		-e 's/\(DIVPART_VERSION\) ".*"/\1 "$(VERSION)"/' $@
endif
