//! The weather methods.
