//! Descriptions of charts, maps and tables, and their drawing with plotters.
