//! Base maps, the matching of place names to them, and equal-area projections.
