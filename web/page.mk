# Builds dist/divpart.html: the core as WebAssembly, and the page's own script and style.
PAGE := dist/divpart.html
PAGE_CORE := target/page/core.wasm
NODE_READY := web/node_modules/.package-lock.json
TO_WASM = "$$(native/find-jdk.sh)/bin/java" -XX:+UseParallelGC -cp "target/page/classes:$$(cat target/page/classpath)" \
	org.divpart.page.teavm.Compiler
IN_WEB := cd web && PATH="$$PWD/node_modules/.bin:$$PATH" &&

.PHONY: page test-page test-browsers bench-page
page: $(PAGE)

$(PAGE_CORE): pom.xml $(shell find src/main web/java web/resources -type f)
	rm -rf $(@D)
	$(MAVEN) -Ppage compile dependency:build-classpath
	$(TO_WASM) org.divpart.page.Exports $(@D)

$(PAGE): $(PAGE_CORE) $(NODE_READY) web/build.ts examples/seminar.csv NOTICE $(shell find web/src -type f)
	$(IN_WEB) esbuild build.ts --format=esm --log-level=warning | node --input-type=module

$(NODE_READY): web/package-lock.json
	cd web && npm ci --silent --ignore-scripts
	@touch $@

# Whole jobs in Chromium, from the built file, beside the jar.
test-page: $(PAGE) jar .venv/ready
	$(IN_WEB) playwright test --project=tests

# One whole job in stock Firefox and WebKitGTK. .ci/run repeats it only when the files that
# .ci/packages names for it have changed.
test-browsers: $(PAGE)
	$(IN_WEB) xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' playwright test --config browsers
	.ci/packages --record browsers

# The recorded answers in WebAssembly beside the jar's, and the page's times.
bench-page: $(PAGE) jar
	javac --release 17 -encoding UTF-8 -cp target/page/classes -d target/page/classes bench/Answers.java bench/JdkCalls.java
	$(TO_WASM) Answers target/page/Answers
	$(TO_WASM) JdkCalls target/page/JdkCalls
	$(IN_WEB) playwright test --project=bench
	$(IN_WEB) TABLES=8 SEQUENCES=40 playwright test --project=tests sameAsTheJar anyOrder
