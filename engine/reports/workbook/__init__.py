"""A report as a workbook: inputs as cells, and the rules as live formulas."""

from .writing import workbook_bytes

__all__ = ["workbook_bytes"]
