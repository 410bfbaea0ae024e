//! The latitudes of a Gaussian grid: the roots of a Legendre polynomial.

use std::f64::consts::PI;

use super::GribFlaw;

/// The latitudes of `rows` parallels from the first to the last, on a grid that has `parallels` of
/// them between a pole and the equator.
pub fn latitudes(parallels: u32, first: f64, last: f64, rows: u32) -> Result<Vec<f64>, GribFlaw> {
    let degree = 2.0 * f64::from(parallels);
    // The roots are so nearly even that rounding finds a latitude's number.
    let number = |latitude: f64| ((90.0 - latitude) / 180.0 * (degree + 0.5) + 0.25).round();
    let (first, last) = (number(first), number(last));
    let is_on_grid = first.min(last) >= 1.0 && first.max(last) <= degree;
    if !is_on_grid || (last - first).abs() + 1.0 != f64::from(rows) {
        return Err(GribFlaw::Damaged);
    }
    let step = (last - first).signum();
    Ok((0..rows).map(|row| latitude(first + step * f64::from(row), degree)).collect())
}

/// The latitude of root k, counted from the north, of the polynomial of degree n.
///
/// Its colatitude is ψ + (ψ cot ψ − 1) / (8 ψ ρ²), where ρ = n + ½ and ψ is the k-th zero of the
/// Bessel function J₀ over ρ. The error falls as n⁻⁴, and spares a search that grows as n².
fn latitude(k: f64, n: f64) -> f64 {
    if k > n / 2.0 {
        return -latitude(n + 1.0 - k, n);
    }
    let rho = n + 0.5;
    let psi = bessel_zero(k) / rho;
    90.0 - (psi + (psi / libm::tan(psi) - 1.0) / (8.0 * psi * rho * rho)).to_degrees()
}

/// McMahon's expansion, which is good to 10⁻⁷ after the first three.
fn bessel_zero(k: f64) -> f64 {
    const FIRST_ZEROS: [f64; 3] = [2.404_825_557_7, 5.520_078_110_3, 8.653_727_912_9];
    let beta = (k - 0.25) * PI;
    let small = 1.0 / (8.0 * beta);
    let expansion = beta + small - 124.0 / 3.0 * small.powi(3) + 120_928.0 / 15.0 * small.powi(5);
    FIRST_ZEROS.get(k as usize - 1).copied().unwrap_or(expansion)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One step of Newton's method on the polynomial itself, in degrees.
    fn correction(latitude: f64, degree: u32) -> f64 {
        let x = latitude.to_radians().sin();
        let (mut lower, mut value) = (1.0, x);
        for n in (2..=degree).map(f64::from) {
            (lower, value) = (value, ((2.0 * n - 1.0) * x * value - (n - 1.0) * lower) / n);
        }
        let slope = f64::from(degree) * (lower - x * value) / (1.0 - x * x).sqrt();
        (value / slope).to_degrees()
    }

    #[test]
    fn latitudes_are_the_polynomials_roots_to_a_metre() {
        for parallels in [16, 47, 320, 1280] {
            let edge = latitude(1.0, f64::from(2 * parallels));
            let found = latitudes(parallels, -edge, edge, 2 * parallels).unwrap();
            assert!(found.is_sorted());
            assert!(found.iter().all(|&root| correction(root, 2 * parallels).abs() < 1e-5));
        }
    }
}
