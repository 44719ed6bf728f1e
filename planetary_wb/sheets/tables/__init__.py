"""Finding the tables, headings and columns among the cells of a sheet."""
