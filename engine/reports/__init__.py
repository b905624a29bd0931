"""The report as a document, and its HTML, PDF and workbook forms."""
