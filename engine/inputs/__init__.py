"""From people's files to typed columns that remember where they came from.

`vessel_file` reads a whole vessel. It is built from three layers, which also serve on their own.
Each puts what it has to say in a `Diagnostics`, and raises only if a whole file is unusable.

1. Text, with no vocabulary. `table_files.read_grids` and `choose_grid` give a `Grid`, and
   `outline.detect_table` its header, units, rows and places. `grids.printed` gives a cell as it
   is shown; `numerals` has `choose_separators`, `split_quantity` and `plain_digits` to read it.
2. Names. `tables.read_table` gives a `TextTable` in long form, also from a wide layout.
   `names.HeaderNames` reads a single header.
3. Types. `columns.read_column` gives an `InputColumn` with its bad cells marked, and their
   problems. `cells.parse_cell` reads a single cell.

An `SizeBudget` holds the limits on size; `Allowance(scale=...)` raises them for a fleet.
"""
