//! Times the numerical kernels, natively and in WebAssembly. `benchmarks/kernels.js` drives it.

#[cfg(target_arch = "wasm32")]
mod browser;
mod work;

use study::File;

/// A batch lasts this long at least, since browsers blur their clocks.
const BATCH_MS: f64 = 100.0;
const BATCHES: usize = 7;

/// The median time of one run of a kernel on its files, in milliseconds.
///
/// # Panics
///
/// If there is no such kernel, or the files do not suit it.
pub fn time_ms(kernel: &str, files: Vec<File>, now_ms: impl Fn() -> f64) -> f64 {
    let work = work::prepare(kernel, files);
    let batch = |runs: u32| {
        let start_ms = now_ms();
        (0..runs).for_each(|_| work());
        now_ms() - start_ms
    };
    let mut runs = 1;
    while batch(runs) < BATCH_MS {
        runs *= 2;
    }
    let mut times = [(); BATCHES].map(|()| batch(runs) / f64::from(runs));
    times.sort_by(f64::total_cmp);
    times[BATCHES / 2]
}
