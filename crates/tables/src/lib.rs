//! Bytes to typed tables and dated series.
