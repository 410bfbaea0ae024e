//! The Fire Outlook page.

fn main() {}
