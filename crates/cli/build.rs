//! Rebuilds the command when a base map that it embeds changes.

fn main() {
    println!("cargo::rerun-if-changed=../../www/maps");
}
