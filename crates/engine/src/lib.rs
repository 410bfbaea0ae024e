//! The WebAssembly shell that web workers and the JavaScript library share.
