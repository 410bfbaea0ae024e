//! Translated sentences and local number formats.
