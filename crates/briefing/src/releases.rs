//! Which releases gave other numbers.

/// The last release to change the numbers of the recommended methods.
const LAST_IMPROVEMENT: [u32; 3] = [0, 1, 1];

/// Whether a release, such as `0.1.0`, had earlier recommended methods. Other text is no release.
pub fn is_before_improvement(release: &str) -> bool {
    let parts: Result<Vec<u32>, _> = release.split('.').map(str::parse).collect();
    parts.is_ok_and(|parts| parts[..] < LAST_IMPROVEMENT[..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_are_ordered_by_number() {
        assert!(is_before_improvement("0.1.0"));
        for release in [env!("CARGO_PKG_VERSION"), "0.10.0", "soon", ""] {
            assert!(!is_before_improvement(release), "{release}");
        }
    }
}
