PYTHON ?= $(shell python3.11 -c "" 2>/dev/null && echo python3.11 || echo python3)
VENV ?= .venv
BIN := $(VENV)/bin
SOURCES := pyproject.toml setup.py $(shell find generated -name '*.[ch]' 2>/dev/null)

.PHONY: run test lint bench generate docs clean

run: $(VENV)/.plain  ## analyse the paper's patch
	@mkdir -p build
	$(BIN)/coverpatch example paper > build/paper.toml
	$(BIN)/coverpatch analyze build/paper.toml

test: $(VENV)/.dev
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest -n auto

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.bench  ## ONLY="kernels modes" picks some
	$(BIN)/python -m tests.benchmarks $(ONLY)

generate: $(VENV)/.plain
	$(BIN)/coverpatch-derive generate

docs: $(VENV)/.plain  ## the pages and pictures that commands write
	$(BIN)/coverpatch-derive audit --errata docs/errata.md
	$(BIN)/python -m tests.validation docs
	@mkdir -p build
	$(BIN)/coverpatch example paper > build/paper.toml
	$(BIN)/coverpatch analyze build/paper.toml --plot docs/images/paper.png

clean:
	rm -rf $(VENV) build dist *.egg-info
	find generated -name '*.so' -delete

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

# Each stamp stands for an editable install, which also compiles the kernels.
$(VENV)/.plain: $(SOURCES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.dev $(VENV)/.bench: $(SOURCES) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$(@F:.%=%)]"
	@touch $@ $(VENV)/.plain
