//! Hides the parts of a grid that lie over the sea, where nothing burns.

use crate::geometry::{Point, Rect, encloses, signed_area};
use crate::{Geometry, Map, Position};

/// A grid over islands too small for the base map would otherwise vanish.
const LEAST_SHARE_ASHORE: f64 = 0.2;
const MOST_CELLS_TRIED: usize = 40;

/// Whether the map has cells, and enough of them on land to be seen through a mask.
pub(super) fn is_mostly_ashore(map: &Map) -> bool {
    let point = |&[east, north]: &Position| (f64::from(east), f64::from(north));
    let tried = map.features.iter().step_by(map.features.len().div_ceil(MOST_CELLS_TRIED).max(1));
    let middles: Vec<Point> = tried
        .filter_map(|feature| match &feature.geometry {
            Geometry::Cell(corners) => Some(Rect::around(corners.iter().map(point))?.centre()),
            _ => None,
        })
        .collect();
    if middles.is_empty() {
        return false;
    }
    let land: Vec<Vec<Point>> =
        map.land.iter().map(|ring| ring.iter().map(point).collect()).collect();
    let ashore = middles.iter().filter(|&&middle| land.iter().any(|ring| encloses(ring, middle)));
    ashore.count() as f64 >= LEAST_SHARE_ASHORE * middles.len() as f64
}

/// The frame with a hole for each piece of land, as one polygon.
pub(super) fn around(frame: Rect, land: &[Vec<Point>]) -> Vec<Point> {
    let bounds: Vec<_> = land.iter().map(|ring| Rect::around(ring.iter().copied())).collect();
    // An enclave would be cut out twice, which fills it again.
    let is_enclave = |ring: &[Point], own: Rect| {
        let mut others = land.iter().zip(&bounds);
        others.any(|(other, around)| {
            around.is_some_and(|around| around != own && around.covers(own))
                && ring.iter().step_by(ring.len().div_ceil(8)).all(|&at| encloses(other, at))
        })
    };
    let start = frame.corners()[0];
    let mut polygon = frame.corners().to_vec();
    for (ring, own) in land.iter().zip(&bounds) {
        if own.is_none_or(|own| is_enclave(ring, own)) {
            continue;
        }
        let mut hole = [&ring[..], &ring[..1]].concat();
        if signed_area(&hole) > 0.0 {
            hole.reverse();
        }
        polygon.push(start);
        polygon.extend(hole);
    }
    polygon.push(start);
    polygon
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sea_is_the_frame_without_the_land_and_an_enclave_counts_once() {
        let square = |left, side| Rect::sized((left, left), side, side);
        let land = [square(1.0, 6.0), square(2.0, 1.0), square(2.0, 1.0), square(8.0, 1.0)];
        let sea = around(square(0.0, 10.0), &land.map(|piece| piece.corners().to_vec()));
        assert_eq!(signed_area(&sea), 100.0 - 36.0 - 1.0);
    }
}
