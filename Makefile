PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
PACKAGES := cli core migrations storage tui yard

.PHONY: demo test lint bench screenshots reference pins constraints

demo: $(VENV)/installed
	$(BIN)/hullbook demo

# Many tests start a process, which should not compile every module again.
test: $(VENV)/installed-dev
	PYTHONDONTWRITEBYTECODE= $(BIN)/pytest --numprocesses auto --rule-cases -rfEs

lint: $(VENV)/installed-dev $(VENV)/src/hullbook
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	MYPYPATH=$(VENV)/src $(BIN)/mypy $(PACKAGES:%=-p hullbook.%)
	MYPYPATH=$(VENV)/src:benchmarks $(BIN)/mypy benchmarks tools
	PYTHONPATH=$(VENV)/src $(BIN)/lint-imports

bench: $(VENV)/installed-dev
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/stations.py
	$(BIN)/python benchmarks/screens.py

screenshots: $(VENV)/installed
	$(BIN)/python tools/screenshots.py

reference: $(VENV)/installed
	$(BIN)/python tools/reference.py

pins: $(VENV)/installed-dev
	$(BIN)/python tests/pins.py

# Pins the newest versions that pyproject.toml allows.
constraints:
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/python -m pip install --quiet --editable '.[dev]'
	build/pins/bin/python -m pip freeze --exclude-editable > constraints.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Hullbook needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	@touch $@

$(VENV)/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[dev]'
	@touch $@ $(VENV)/installed

# mypy and editors cannot follow setuptools' folder mapping, so they get the same namespace as links.
$(VENV)/src/hullbook: Makefile | $(BIN)/python
	mkdir -p $@
	for folder in $(PACKAGES); do ln -sfn "$(CURDIR)/$$folder" "$@/$$folder"; done
	@touch $@
