# docs/building.md describes the targets.
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:

include native/native.mk
include bindings/c/c.mk
include native/wheels.mk
include web/page.mk

PYTHON ?= python3
MAVEN := mvn -B -q
TOOLS := .venv/bin
# The Java formatter and Checkstyle need a newer Java than the code does.
MAVEN_25 = JAVA_HOME="$$(native/find-jdk.sh)" $(MAVEN)
C_FILES = $(shell find bindings/c native -name '*.[ch]' -o -name '*.[ch]pp')

.PHONY: all jar test test-engine test-java test-files test-python test-spark test-install test-packages spark-jar lint format bench gate clean
all: jar native

jar:
	@./divpart --version

spark-jar: jar
	$(MAVEN) -Pspark -Dmaven.test.skip package

# Two suites run at a time. What they share is built first, since Maven cannot share its folder.
test: jar $(LIBRARY) .venv/ready
	$(MAKE) --no-print-directory --jobs=2 --output-sync test-java test-page test-python test-c test-files

# The roster's search on the JVM alone, with a few of the oracle's cases: no image and no page.
test-engine:
	$(MAVEN) test -Ddivpart.cases=500 \
	  -Dtest='ContractTest,RefusalsTest,ProofsTest,CombinationsTest,AssignTest,BalanceTest,ProportionsTest,TeamsTest'

test-java: $(LIBRARY)
	$(MAVEN) -Pnative test

# The report and the workbooks, as other programs read them.
test-files: jar .venv/ready
	$(TOOLS)/pytest -q -o pythonpath=src/test/python --rootdir=. src/test/python

test-python: jar $(C_EXAMPLES) .venv/ready
	$(TOOLS)/pytest -q bindings/python

# On a local cluster with two executors, under each version of Spark.
test-spark: spark-jar .venv-spark3/ready .venv-spark4/ready
	.venv-spark3/bin/pytest -q bindings/spark
	.venv-spark4/bin/pytest -q bindings/spark

test-install: $(LIBRARY) wheels .venv/ready
	$(TOOLS)/pytest -q bindings/python -m install

# These take long, so .ci/run repeats them only when the files that .ci/packages names have changed.
test-packages: test-spark test-install
	.ci/packages --record

lint: .venv/ready $(NODE_READY)
	$(MAVEN_25) spotless:check checkstyle:check
	$(TOOLS)/clang-format --dry-run --Werror $(C_FILES)
	$(TOOLS)/ruff check .
	$(TOOLS)/ruff format --check .
	$(TOOLS)/mypy --config-file bindings/python/pyproject.toml bindings/python/src bindings/python/setup.py bench
	$(IN_WEB) biome ci --error-on-warnings && tsc

format: .venv/ready $(NODE_READY)
	$(MAVEN_25) spotless:apply
	$(TOOLS)/clang-format -i $(C_FILES)
	$(TOOLS)/ruff format .
	$(IN_WEB) biome check --write

bench: spark-jar $(LIBRARY) .venv-bench/ready
	PYTHONPATH=bindings/python/src .venv-bench/bin/python -m bench $(ARGS)

gate: $(LIBRARY) .venv/ready
	PYTHONPATH=bindings/python/src $(TOOLS)/python -m bench.gate $(ARGS)

.venv/ready: bindings/python/requirements-dev.txt
.venv-bench/ready: bench/requirements.txt
.venv-wheels/ready: native/requirements-wheels.txt
.venv-spark3/ready: bindings/spark/requirements-3.txt
.venv-spark4/ready: bindings/spark/requirements-4.txt
.venv/ready .venv-bench/ready .venv-wheels/ready .venv-spark3/ready .venv-spark4/ready:
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@

clean:
	rm -rf build target dist bindings/python/build bindings/python/licenses
