# Each target installs what it needs into .venv, held to the pins in requirements.txt.
# Only Python 3.11 or newer and make are needed.
PYTHON ?= $(shell python3.11 -c '' 2>/dev/null && echo python3.11 || echo python3)
BIN := .venv/bin
# $(call extras,book lab) names the files that say those extras of pyproject.toml are installed.
extras = $(1:%=.venv/%.installed)
SIDE_BY_SIDE := -n auto --maxprocesses 4
UNCOMMITTED = $(shell { git diff --name-only --diff-filter=d HEAD && \
	git ls-files --others --exclude-standard; } 2>/dev/null)
# --allow-root is for containers, where root is the only user.
LAB := $(BIN)/jupyter-labextension disable @jupyterlab/apputils-extension:announcements && \
	$(BIN)/jupyter-lab --allow-root

# A "python3" kernel registered elsewhere on the machine must not hide the one in .venv.
export JUPYTER_PREFER_ENV_PATH := 1
# Notebooks and tests run side by side, so threads within each would only compete.
export OPENBLAS_NUM_THREADS := 1

.PHONY: help book site test quick lint sweeps pdf wheel lab edit refresh peer-test browser-test \
	reader-test install-test office-test bench clean
.NOTPARALLEL:

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "make %-13s %s\n", $$1, $$2}' Makefile

# Sphinx does not repeat the warnings of a page that it has read, so a failed build is not built on.
book: $(call extras,book) ## build _build/html, executing the notebooks that are not in the cache
	@rm _build/.passed 2>/dev/null || rm -rf _build/html _build/.doctrees
	$(BIN)/jupyter-book build . -W --keep-going
	@touch _build/.passed

# The book takes in the PDF and the wheel only if they are newer than its sources.
site: pdf wheel ## build _build/html with the PDF and the wheel, to host or to zip (needs TeX)
	$(MAKE) book
	@ls _build/html/downloads/*.pdf _build/html/downloads/*.whl || { \
		echo "A source is newer than the PDF or the wheel. Run make site again." >&2; exit 1; }

test: lint $(call extras,test) ## lint, check types, run the tests and compare every notebook's outputs
	$(BIN)/mypy & types=$$!; \
	$(BIN)/pytest --nbval --nbval-current-env $(SIDE_BY_SIDE) --dist loadscope; tests=$$?; \
	wait $$types || { echo "mypy found errors: see above." >&2; exit 1; }; exit $$tests

quick: lint $(call extras,test) ## test the models, the equations and the uncommitted notebooks and tests
	$(BIN)/pytest --nbval --nbval-current-env $(SIDE_BY_SIDE) --dist loadscope --quiet --exitfirst \
		$(addprefix tests/,elements parts machines rope_saw skyline band_saw equations book) \
		$(filter book/%.ipynb src/%.py tests/%.py,$(UNCOMMITTED))

lint: $(call extras,lint)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

sweeps: $(call extras,test) ## run the long tests: sizes swept to failure, misprints, whole classes
	$(BIN)/pytest -m sweep tests $(SIDE_BY_SIDE) --dist worksteal

peer-test: $(call extras,test peers) ## compare the solvers with MoorPy and OpenTURNS
	$(BIN)/pytest tests/peers

pdf: $(call extras,test) ## build and check _build/forestmech.pdf (needs TeX)
	$(BIN)/python -m tools.build_pdf
	$(BIN)/pytest -m pdf tests/book tests/tools

wheel: | $(BIN)/pip ## build the library's wheel in _build
	rm -f _build/*.whl
	$(BIN)/python -m pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir _build .

# --core-mode leaves out the MyST extension, which would number the equations its own way.
lab: book $(call extras,lab) ## open copies of the book's notebooks, kept in notebooks/, in JupyterLab
	$(BIN)/python -m tools.lab_copies _build/html/notebooks notebooks
	$(LAB) notebooks --core-mode

edit: $(call extras,lab) ## open the source notebooks in JupyterLab, to write the book
	$(LAB) book

refresh: $(call extras,book) ## rerun the notebooks and store their outputs
	$(BIN)/python -m tools.refresh

browser-test: book $(call extras,test browser) ## build the site and check every page (needs Chromium or Chrome)
	$(BIN)/pytest -m html tests $(SIDE_BY_SIDE) --dist worksteal

reader-test: site $(call extras,test browser) ## install from the site alone, then run and view notebooks (needs Chromium)
	$(BIN)/pytest -m reader tests/book

install-test: $(call extras,test pins) ## install afresh, and read the lists of wheels for other systems
	$(BIN)/pytest -m install tests/test_install.py

office-test: $(call extras,test) ## open an answer key in English and in Russian (needs LibreOffice)
	$(BIN)/pytest -m office tests/sheets

bench: $(call extras,peers) ## time the solvers, beside MoorPy and OpenTURNS, and the placing of supports
	$(BIN)/python -m benchmarks.skyline
	$(BIN)/python -m benchmarks.multi_span
	$(BIN)/python -m benchmarks.band_saw

clean: ## remove built files and caches, but not .venv
	rm -rf _build dist .mypy_cache .pytest_cache .ruff_cache
	find . -name .venv -prune -o -name __pycache__ -prune -exec rm -rf {} +

.PRECIOUS: .venv/%.installed
.venv/%.installed: requirements.txt pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check \
		--constraint requirements.txt --editable '.[$*]'
	touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null || { \
		echo "Python 3.11 or newer is needed, and '$(PYTHON)' is older or missing." >&2; \
		echo "Install it, or name it: make $(MAKECMDGOALS) PYTHON=/path/to/python3.11" >&2; \
		exit 1; }
	$(PYTHON) -m venv .venv
