//! How a file was read, in words and controls.
