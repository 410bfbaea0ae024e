//! `kernels NAME FILE...` prints the milliseconds that one run of a kernel takes.

use std::path::PathBuf;
use std::time::Instant;

use study::File;

fn main() -> std::io::Result<()> {
    let mut arguments = std::env::args().skip(1);
    let kernel = arguments.next().unwrap_or_default();
    let read = |path: PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        std::fs::read(path).map(|bytes| File { name, bytes })
    };
    let files = arguments.map(PathBuf::from).map(read).collect::<Result<_, _>>()?;
    let start = Instant::now();
    let now_ms = || start.elapsed().as_secs_f64() * 1e3;
    println!("{}", fire_outlook_kernels::time_ms(&kernel, files, now_ms));
    Ok(())
}
