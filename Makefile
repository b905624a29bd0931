# Each target makes what it needs in .venv. PYTHON must be 3.11 or later.
ifeq ($(OS),Windows_NT)
PYTHON ?= python
VENV_PYTHON = .venv/Scripts/python.exe
else
PYTHON ?= python3
VENV_PYTHON = .venv/bin/python
endif
STAMP = $(VENV_PYTHON) -c "import sys; open(sys.argv[1], 'w').close()"

.PHONY: demo test lint

demo: .venv/installed
	$(VENV_PYTHON) examples/demo.py

test: .venv/installed-test
	$(VENV_PYTHON) -m pytest -q -n auto --dist loadfile

lint: .venv/installed-lint
	$(VENV_PYTHON) -m ruff check .
	$(VENV_PYTHON) -m ruff format --check .
	$(VENV_PYTHON) -m mypy --strict engine

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | .venv/pyvenv.cfg
	$(VENV_PYTHON) -m pip install -q -e .
	$(STAMP) $@

.venv/installed-%: pyproject.toml | .venv/pyvenv.cfg
	$(VENV_PYTHON) -m pip install -q -e ".[$*]"
	$(STAMP) $@
