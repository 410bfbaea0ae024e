//! Writes a simulated ensemble grid to standard output, as CSV.
//!
//! ```sh
//! cargo run --release -p fire-outlook-study --example simulated_grid 500 160 > simulated-grid.csv
//! ```

use std::io::{BufWriter, Error, Write};

use fire_outlook_study::weather::example::write_grid;

fn main() -> Result<(), Error> {
    let counts: Vec<_> = std::env::args().skip(1).map(|argument| argument.parse()).collect();
    let [Ok(points), Ok(runs)] = counts[..] else {
        return Err(Error::other("usage: simulated_grid POINTS RUNS"));
    };
    let mut out = BufWriter::new(std::io::stdout().lock());
    write_grid(points, runs, &mut out)?;
    out.flush()
}
