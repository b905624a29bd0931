"""Where each cell of the workbook stands, and how it looks."""
