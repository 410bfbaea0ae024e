//! Prepares the outlines of places for a backend that fills one plain polygon at a time.

use crate::geometry::{Point, Rect, distance, encloses, signed_area};
use crate::palette::Ink;

/// How far cells reach under their neighbours, in pixels, so that no seam shows even on a coarse
/// screen, where two cells must share a whole pixel.
const CELL_OVERLAP: f64 = 0.9;
/// Corners this near, in pixels, are the same corner.
const SAME_CORNER: f64 = 0.05;

/// One polygon for each outer ring, with its holes wound the other way and joined to it by a cut
/// of no width.
pub(super) fn with_holes(rings: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let rings: Vec<(&Vec<Point>, Rect)> =
        rings.iter().filter_map(|ring| Some((ring, Rect::around(ring.iter().copied())?))).collect();
    let containers: Vec<Vec<usize>> = rings
        .iter()
        .map(|&(ring, bounds)| {
            let contains = |&(other, around): &(&Vec<Point>, Rect)| {
                around != bounds && around.covers(bounds) && lies_in(ring, other)
            };
            (0..rings.len()).filter(|&index| contains(&rings[index])).collect()
        })
        .collect();

    let mut polygons: Vec<Vec<Point>> = rings.iter().map(|&(ring, _)| ring.clone()).collect();
    for (hole, around) in containers.iter().enumerate().filter(|(_, around)| around.len() % 2 == 1)
    {
        let Some(&outer) =
            around.iter().find(|&&outer| containers[outer].len() + 1 == around.len())
        else {
            continue;
        };
        let mut hole = std::mem::take(&mut polygons[hole]);
        let outer_ring = rings[outer].0;
        if (signed_area(&hole) > 0.0) == (signed_area(outer_ring) > 0.0) {
            hole.reverse();
        }
        let (outer_start, hole_start) = (outer_ring[0], hole[0]);
        polygons[outer]
            .extend([outer_start].into_iter().chain(hole).chain([hole_start, outer_start]));
    }
    polygons.retain(|polygon| !polygon.is_empty());
    polygons
}

/// Three corners vote, since rings may touch at one.
fn lies_in(ring: &[Point], other: &[Point]) -> bool {
    (0..3).filter(|third| encloses(other, ring[third * ring.len() / 3])).count() >= 2
}

/// Joins runs of neighbouring cells of one colour, which spares a large grid most of its polygons.
pub(super) fn joined_cells(cells: &[([Point; 4], Ink)]) -> Vec<(Vec<Point>, Ink)> {
    let mut polygons = Vec::new();
    let mut rest = cells;
    while let [(first, ink), others @ ..] = rest {
        let side = others
            .first()
            .and_then(|(next, _)| (0..4).find(|&side| adjoins(first, next, side)))
            .unwrap_or(0);
        let continues = |pair: &&[([Point; 4], Ink)]| {
            pair[1].1 == *ink && adjoins(&pair[0].0, &pair[1].0, side)
        };
        let (run, later) = rest.split_at(1 + rest.windows(2).take_while(continues).count());
        let corner = |cell: &[Point; 4], offset: usize| overlapping(cell, (side + offset) % 4);

        let edge = |start: usize, along: usize| {
            let ends = run.iter().map(|(cell, _)| corner(cell, along));
            straightened([corner(first, start)].into_iter().chain(ends).collect())
        };
        let ring = edge(0, 1).into_iter().chain(edge(3, 2).into_iter().rev()).collect();
        polygons.push((ring, *ink));
        rest = later;
    }
    polygons
}

/// The ends of a line, if the rest lies between them; otherwise the whole line.
fn straightened(line: Vec<Point>) -> Vec<Point> {
    let (start, end) = (line[0], line[line.len() - 1]);
    let greatest_area = SAME_CORNER * distance(start, end);
    let is_straight = line.iter().all(|&at| signed_area(&[start, at, end]).abs() <= greatest_area);
    if is_straight { vec![start, end] } else { line }
}

/// Whether `next` continues `cell` in the direction of the side that starts at corner `side`.
fn adjoins(cell: &[Point; 4], next: &[Point; 4], side: usize) -> bool {
    let meet = |own: usize, other: usize| {
        distance(cell[(side + own) % 4], next[(side + other) % 4]) < SAME_CORNER
    };
    meet(1, 0) && meet(2, 3)
}

/// A corner, pushed away from the opposite one.
fn overlapping(cell: &[Point; 4], corner: usize) -> Point {
    let (at, opposite) = (cell[corner], cell[(corner + 2) % 4]);
    let push = CELL_OVERLAP / distance(at, opposite).max(CELL_OVERLAP);
    (at.0 + push * (at.0 - opposite.0), at.1 + push * (at.1 - opposite.1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Theme;

    fn square(left: f64, top: f64, side: f64) -> [Point; 4] {
        Rect::sized((left, top), side, side).corners()
    }

    #[test]
    fn a_ring_inside_another_is_a_hole_and_one_inside_that_an_island() {
        let rings = [
            square(2.0, 2.0, 6.0),
            square(0.0, 0.0, 10.0),
            square(4.0, 4.0, 1.0),
            square(20.0, 0.0, 2.0),
        ];
        let areas: Vec<f64> =
            with_holes(&rings.map(Vec::from)).iter().map(|ring| signed_area(ring)).collect();
        assert_eq!(areas, [64.0, 1.0, 4.0]);
    }

    #[test]
    fn neighbours_of_one_colour_become_one_polygon() {
        let (dark, pale) = (Theme::Light.text(), Theme::Light.grid());
        let cells = [(0.0, dark), (100.0, dark), (200.0, pale), (400.0, pale)]
            .map(|(top, ink)| (square(0.0, top, 100.0), ink));
        let sizes: Vec<f64> = joined_cells(&cells)
            .iter()
            .map(|(ring, _)| (signed_area(ring) / 1e4).round())
            .collect();
        assert_eq!(sizes, [2.0, 1.0, 1.0]);
    }
}
