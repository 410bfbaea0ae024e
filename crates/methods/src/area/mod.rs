//! The area methods.
