"""The most that a stranger's file may ask of us. Each is far above real use."""

YAML_BYTES = 20_000_000
YAML_DEPTH = 40
YAML_ALIASED_NODES = 200_000

FORMULA_CHARACTERS = 20_000
FORMULA_DEPTH = 200
FORMULA_NODES = 20_000  # once the rulebook's own functions are written out
NESTED_REPEATS = 3  # aggregates, roots and what-ifs inside one another
IMPORTED_RULEBOOKS = 100

LARGEST_INPUT = 1e15
