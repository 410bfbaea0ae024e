//! The smoke methods.
