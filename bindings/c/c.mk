# Installs and tests the C and C++ interface.
PREFIX ?= /usr/local
INSTALLED = "$(DESTDIR)$(PREFIX)"
FILL_IN := sed -e 's/@VERSION@/$(VERSION)/' -e 's/@SONAME@/$(SONAME)/'

.PHONY: install test-c
install: $(LIBRARY)
	install -d $(INSTALLED)/include $(INSTALLED)/lib/cmake/divpart $(INSTALLED)/lib/pkgconfig $(INSTALLED)/share/doc/divpart
	install -m 644 bindings/c/include/* $(INSTALLED)/include
	install -m 644 LICENSE NOTICE native/licenses/* $(INSTALLED)/share/doc/divpart
	install -m 755 $(LIBRARY).$(VERSION) $(INSTALLED)/lib
	cp -P $(LIBRARY) build/lib/$(SONAME) $(INSTALLED)/lib
	$(FILL_IN) bindings/c/divpart.pc.in >$(INSTALLED)/lib/pkgconfig/divpart.pc
	$(FILL_IN) bindings/c/cmake/divpartConfig.cmake >$(INSTALLED)/lib/cmake/divpart/divpartConfig.cmake
	$(FILL_IN) bindings/c/cmake/divpartConfigVersion.cmake >$(INSTALLED)/lib/cmake/divpart/divpartConfigVersion.cmake

vpath %.c bindings/c/examples bindings/c/tests
vpath %.cpp bindings/c/examples bindings/c/tests
CLIENT_FLAGS := -O1 -g $(WARNINGS) -Wpedantic -Ibindings/c/include -pthread
CLIENT_INPUTS := $(wildcard bindings/c/include/*) bindings/c/tests/check.h $(LIBRARY)
LINK_LIBRARY := -Lbuild/lib -ldivpart -lm -Wl,-rpath,'$$ORIGIN/../lib'

build/c/%: %.c $(CLIENT_INPUTS)
	@mkdir -p $(@D)
	$(CC) -std=c11 $(CLIENT_FLAGS) $(filter %.c,$^) $(LINK_LIBRARY) -o $@

build/c/%: %.cpp $(CLIENT_INPUTS)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) $< $(LINK_LIBRARY) -o $@

# A second copy of the library, with the C front under the address and undefined-behaviour sanitizers.
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
build/sanitized/$(SONAME): $(LINK_OBJECTS) $(FRONT_INPUTS) build/link/exports.map
	@mkdir -p $(@D)
	$(CC) -O1 $(SANITIZE) $(FRONT_FLAGS) $(FRONT_SOURCES) $(LINK_OBJECTS) $(LINK_FLAGS) -o $@

build/sanitized/%_test: %_test.c build/sanitized/$(SONAME) $(CLIENT_INPUTS)
	$(CC) -std=c11 $(SANITIZE) $(CLIENT_FLAGS) $< build/sanitized/$(SONAME) -Wl,-rpath,'$$ORIGIN' -o $@

build/c/container_test: bindings/c/src/limits.c

C_EXAMPLES := build/c/split build/c/assign
C_TESTS := $(addprefix build/c/,interface_test threads_test host_test container_test wrapper_test)
SANITIZED_TESTS := $(addprefix build/sanitized/,interface_test threads_test)

# Old sanitizer runtimes crash at start under the address randomisation of new kernels.
FIXED_ADDRESSES := $(shell setarch -R true 2>/dev/null && echo setarch -R)

test-c: $(C_EXAMPLES) $(C_TESTS) $(SANITIZED_TESTS)
	@set -e; for test in $(C_EXAMPLES) $(C_TESTS); do echo $$test; $$test; done
	@set -e; for test in $(SANITIZED_TESTS); do echo $$test; $(FIXED_ADDRESSES) $$test; done
