//! Area at risk.
