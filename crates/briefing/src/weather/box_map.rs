//! A map on which a click chooses the box to read from a large grid.

use std::collections::BTreeSet;

use document::{Block, FigureBlock, Section};
use figures::{Colour, Figure, Shading};
use methods::weather::archive::Position;
use study::weather::intake::Reading;
use words::say;

use super::maps::Canvas;
use super::reading::selection::BOX_PATH;
use crate::Context;

const SIDES_DEGREES: [f64; 6] = [0.25, 0.5, 1.0, 2.0, 5.0, 10.0];
/// As many as the largest squares make of the globe.
const MOST_SQUARES: usize = 18 * 36;

/// The squares that the grid in question covers, each named by its edges.
pub fn section(reading: &Reading, context: Context) -> Option<Section> {
    let words = context.words;
    let file = reading.files.values().find(|file| !file.details.grid_sample.is_empty())?;
    let (side, squares) = SIDES_DEGREES
        .into_iter()
        .map(|side| (side, squares(&file.details.grid_sample, side)))
        .find(|(_, squares)| squares.len() <= MOST_SQUARES)?;

    let places: Vec<_> = squares.iter().map(|(edges, centre)| (&**edges, Some(*centre))).collect();
    let canvas = Canvas::new(&places, context)?.outlined();
    let legend = say!(words, "weather-points-map-legend", degrees = words.editable(side));
    let covered = (say!(words, "weather-points-map-covered"), Colour::Forecast);
    let map = canvas.map(Shading::categories(legend, [covered]), |_| figures::Reading::Category(0));

    let figure = Figure::new("box-map", say!(words, "weather-setting-points-box"), map)
        .caption(say!(words, "weather-points-map-help"));
    let figure = FigureBlock::full(figure).on_pick(BOX_PATH);
    let blocks = [figure.into()].into_iter().chain(canvas.credit(words).map(Block::Note));
    Some(Section::new("box", say!(words, "weather-points-map"), blocks.collect()))
}

/// The edges, as the box is typed, and the centre of each square that holds any of the points.
fn squares(points: &[Position], side: f64) -> Vec<(String, Position)> {
    // A point on the north pole or the date line belongs to the square before it.
    let step = |degrees: f64, end: f64| (degrees.min(end - side) / side).floor() as i32;
    let corners: BTreeSet<_> =
        points.iter().map(|at| (step(at.latitude, 90.0), step(at.longitude, 180.0))).collect();
    let square = |(row, column): (i32, i32)| {
        let [south, west] = [row, column].map(|steps| f64::from(steps) * side);
        let edges = format!("{south} {} {west} {}", south + side, west + side);
        (edges, Position { latitude: south + side / 2.0, longitude: west + side / 2.0 })
    };
    corners.into_iter().map(square).collect()
}
