PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

.PHONY: lab test test-peers test-browser lint notebooks docs site benchmark

lab: $(VENV)/.base
	$(BIN)/thesis-tools lab $(ARGS)

test: $(VENV)/.test
	$(BIN)/python -m pytest --numprocesses=2 --dist=loadscope $(ARGS)

test-peers: $(VENV)/.test $(VENV)/.peers
	$(BIN)/python -c "import openseespy.opensees"
	$(BIN)/python -m pytest tests/peers

test-browser: $(VENV)/.test $(VENV)/.browser site
	$(BIN)/python -m pytest --numprocesses=2 browser_tests $(ARGS)

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python scripts/check_boundaries.py

notebooks: $(VENV)/.test
	$(BIN)/python scripts/refresh_notebooks.py $(ARGS)

docs: $(VENV)/.base
	$(BIN)/python scripts/write_inputs.py
	$(BIN)/python scripts/write_docs.py
	$(BIN)/python scripts/draw_general_method.py

site: $(VENV)/.site
	rm -rf build/site
	$(BIN)/python website/build.py build/site --repository="$(REPOSITORY)"

benchmark: $(VENV)/.peers
	for script in benchmarks/[!_]*.py; do OMP_NUM_THREADS=1 $(BIN)/python $$script || exit 1; done

# Each stamp file records that a set of packages is installed and up to date.
$(VENV)/.base: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or later is needed: make PYTHON=python3.12 ...")'
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet -e .
	@touch $@

$(VENV)/.test $(VENV)/.lint $(VENV)/.peers $(VENV)/.browser $(VENV)/.site: $(VENV)/.%: $(VENV)/.base
	$(BIN)/python -m pip install --quiet -e ".[$*]"
	@touch $@
