//! The cost methods.
