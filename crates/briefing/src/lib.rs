//! Puts a study's findings into words, figures and tables.
