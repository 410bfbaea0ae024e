//! What a reader is shown, as plain data: briefings, forms and messages.
