//! Suppression cost.
