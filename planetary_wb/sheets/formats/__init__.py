"""The cells of CSV, xlsx and ods files."""
