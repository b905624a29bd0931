"""Results as terminal text, JSON, HTML, PDF and workbooks."""
