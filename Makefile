# `make` builds everything and `make test` runs the tests. Both need only Python 3.11+ and make.
PYTHON ?= python3
CORES ?= all
BIN := .venv/bin
AS_ROOT := $(if $(filter 0,$(shell id -u)),,sudo)

.PHONY: results test test-cluster validate lint docs bench lock clean

results: .venv/ready
	$(BIN)/snakemake --cores $(CORES)

test: .venv/ready
	$(BIN)/pytest

# Starts a private Slurm, and so needs root.
test-cluster: .venv/slurm/ready
	$(AS_ROOT) env PYTHONPATH="$(CURDIR)/.venv/slurm" bash tests/cluster/with-slurm \
		$(BIN)/pytest -p no:cacheprovider tests/cluster

# 1,000 generated models against plain SciPy and NumPy runs; about a quarter of an hour on two cores.
validate: .venv/ready
	PYTHONPATH=tests $(BIN)/python -m validation.generated

lint: .venv/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/snakemake --lint

# The pages and schemas that are generated from the results and the code.
docs: results
	$(BIN)/python -m allee_atlas.publish.doc_pages
	$(BIN)/python -m allee_atlas.pipeline.schemas
	$(BIN)/python -m allee_atlas.publish.rule_graph

bench: .venv/ready .venv-bench/ready
	.venv-bench/bin/python benchmarks/maps.py
	.venv-bench/bin/python benchmarks/flows.py
	$(BIN)/python benchmarks/scale.py
	$(BIN)/python benchmarks/build.py
	$(BIN)/python benchmarks/jobs.py

# Needs uv.
lock:
	uv pip compile pyproject.toml --extra cluster --extra dev --universal --python-version 3.11 \
		--generate-hashes --no-header --output-file requirements.lock

clean:
	rm -rf logs .snakemake
	find results -mindepth 1 ! -path results/README.md -delete

.venv/ready .venv-bench/ready: requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=…")'
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --require-hashes --no-deps --requirement requirements.lock
	$(@D)/bin/python -m pip install --quiet --no-build-isolation --prefer-binary --editable '.$(if $(findstring bench,$@),[bench])'
	touch $@

# Beside the environment and not in it, because Snakemake would import the plugin on every start.
.venv/slurm/ready: .venv/ready
	$(BIN)/python -m pip install --quiet --no-deps --upgrade --target $(@D) \
		snakemake-executor-plugin-slurm==2.8.0 snakemake-executor-plugin-slurm-jobstep==0.6.1
	touch $@
