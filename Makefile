# Each target makes the environment that it needs. On Windows, see the README.
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo serve install test lint generate mutate bench windows clean

demo: $(READY)
	@$(BIN)/plomada check fixtures/cirsoc-804/cantilever-fail.yaml --remedies; test $$? -eq 1  # this wall is meant to fail

serve: $(READY)
	$(BIN)/plomada serve

install: $(READY)

test: $(READY)
	$(BIN)/python -m pytest -q -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

generate: $(READY)
	$(BIN)/python -m tools.generate

mutate: $(READY)
	$(BIN)/python -m tools.mutate

# The peers have an environment of their own, so that nothing else installs them.
bench: .venv-bench/.ready
	.venv-bench/bin/python -m benchmarks

windows: $(READY)
	$(if $(PYTHON_ZIP),,$(error give python.org's embeddable zip: make windows PYTHON_ZIP=python-3.12.10-embed-amd64.zip))
	$(BIN)/python -m tools.windows "$(PYTHON_ZIP)"

$(READY): pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Plomada needs Python 3.11 or later: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[docx,dxf,pdf,web,dev]"
	@touch $@

.venv-bench/.ready: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/python -m pip install --quiet --disable-pip-version-check --editable ".[web]" playwright zen-engine pyslope xslope
	@touch $@

clean:
	rm -rf .venv .venv-bench build dist
