//! Says where some of the places are.

use methods::numerics::sample::{mean, variance};
use study::weather::PlaceFindings;
use words::{Words, say};

/// So few stations are named.
const MOST_NAMED: usize = 3;
/// Places lie to one side if their middle is this many standard deviations from that of all.
const LEAST_OFFSET: f64 = 0.45;
/// Most of the places are in no one part.
const LARGEST_LOCAL_SHARE: f64 = 0.75;

/// ", mostly in the south-west", ": Ridge and Mesa", or nothing if they are all over.
pub fn clause(some: &[&PlaceFindings], all: &[&PlaceFindings], words: &Words) -> String {
    let has_name = |place: &&PlaceFindings| place.position.is_none_or(|at| at.name() != place.name);
    if (1..=MOST_NAMED).contains(&some.len()) && some.iter().all(has_name) {
        return format!(" ({})", words.list(some.iter().map(|place| &place.name)));
    }
    let [some, all] = [some, all].map(|places| {
        let positions = places.iter().filter_map(|place| place.position);
        Vec::from_iter(positions.map(|at| [at.latitude, at.longitude]))
    });
    match side(&some, &all) {
        Some(side) => format!(", {}", say!(words, "weather-mostly-in", side = side)),
        None => String::new(),
    }
}

/// `north`, `southwest` and so on, from latitudes and longitudes.
fn side(some: &[[f64; 2]], all: &[[f64; 2]]) -> Option<String> {
    let origin = all.first()?;
    if some.is_empty() || some.len() as f64 > LARGEST_LOCAL_SHARE * all.len() as f64 {
        return None;
    }
    let along = |axis: usize, [before, after]: [&'static str; 2]| {
        // Measured from one of the places, longitudes do not jump at the date line.
        let from_origin =
            |at: &[f64; 2]| (at[axis] - origin[axis] + 180.0).rem_euclid(360.0) - 180.0;
        let [some, all] = [some, all].map(|places| Vec::from_iter(places.iter().map(from_origin)));
        match (mean(&some) - mean(&all)) / variance(&all).sqrt() {
            LEAST_OFFSET.. => after,
            offset if offset <= -LEAST_OFFSET => before,
            _ => "",
        }
    };
    Some([along(0, ["south", "north"]), along(1, ["west", "east"])].concat())
        .filter(|side| !side.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_corner_is_named_even_across_the_date_line_and_a_scatter_is_not() {
        let longitudes = [178.0, 179.0, -180.0, -179.0];
        let grid =
            Vec::from_iter((0..4).flat_map(|row| longitudes.map(|east| [f64::from(row), east])));
        let of =
            |indices: &[usize]| side(&Vec::from_iter(indices.iter().map(|&at| grid[at])), &grid);
        assert_eq!(of(&[0, 1, 4, 5]).as_deref(), Some("southwest"));
        assert_eq!(of(&[3, 7, 11, 15]).as_deref(), Some("east"));
        assert_eq!(of(&[0, 3, 12, 15]), None);
    }
}
