//! Fire Outlook on the command line.

fn main() {}
