"""Where each cell of the workbook goes, and how it looks."""
