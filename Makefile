# Nothing need be done beforehand: each target makes the virtual environment that it uses.
PYTHON ?= python3
BIN = .venv/bin
FREECAD = $(BIN)/python tests/freecad/launch.py
INSTALL = $(PYTHON) tests/freecad/install.py

.PHONY: demo test test-versions lint benchmark pictures reference translations

demo: .venv/product
	mkdir -p build
	$(BIN)/planetary check examples/baja.csv
	$(BIN)/planetary build examples/baja.csv -o build/baja.step
	$(BIN)/planetary report examples/baja.csv -o build/baja.html

test: .venv/dev
	$(INSTALL) system
	$(BIN)/pytest -n 2 --dist loadgroup -q -rs -m "not other_version"

# FreeCAD 1.0, 1.1 and 26.3 from conda-forge. This needs micromamba, and no root.
test-versions: .venv/dev
	$(INSTALL) others
	$(BIN)/pytest -n 2 --dist loadgroup -q -rs -m "other_version and not on_request" tests/freecad

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# IN is system, 1.0, 1.1 or 26.3. PEER is the folder of a copy of freecad.gears, if there is one to compare with.
IN ?= system
benchmark: .venv/dev
	$(BIN)/python benchmarks/search.py
	$(BIN)/python benchmarks/last_release.py
	$(BIN)/python benchmarks/package.py
	$(BIN)/python benchmarks/simulate.py
	$(FREECAD) $(IN) gui benchmarks/start.py | grep -a '^>'
	$(FREECAD) $(IN) headless benchmarks/rebuild.py $(PEER) | tr '\r' '\n' | grep -a '^>'
	$(FREECAD) $(IN) gui benchmarks/rebuild.py $(PEER) | tr '\r' '\n' | grep -a '^>'

pictures: .venv/dev
	$(FREECAD) 1.0 gui docs/make_pictures.py tests/freecad/inside

reference: .venv/dev
	$(BIN)/python docs/make_reference.py

translations: .venv/dev
	$(BIN)/pyside6-lrelease planetary_wb/gui/translations/*.ts

# Debian and Ubuntu keep venv apart from Python, and CadQuery needs OpenGL's library even with no display.
$(BIN)/pip:
	$(PYTHON) -c "import ensurepip, ctypes; ctypes.CDLL('libGL.so.1'); ctypes.CDLL('libXrender.so.1')" 2>/dev/null || \
		! command -v apt-get >/dev/null || { \
		echo "Installing with apt: python3-venv libgl1 libxrender1"; sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); \
		$$sudo apt-get update -qq && $$sudo apt-get install -qq python3-venv libgl1 libxrender1 >/dev/null; }
	$(PYTHON) -m venv .venv

.venv/product: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e .
	touch $@

.venv/dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e ".[dev]"
	touch $@ .venv/product
