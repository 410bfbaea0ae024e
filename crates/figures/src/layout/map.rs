//! Lays out a map.

use super::classes::Classes;
use super::polygons::{joined_cells, with_holes};
use super::sea;
use super::sheet::{Pen, Sheet};
use super::text::{Align, Font, Label};
use crate::geometry::{Point, Rect, signed_area};
use crate::hover::Region;
use crate::palette::faded;
use crate::{Feature, Geometry, Map, Position};

const PADDING: f64 = 12.0;
const LEGEND_GAP: f64 = 10.0;
/// In square pixels.
const ISLET_AREA: f64 = 150.0;
const MOST_NAMED_STATIONS: usize = 30;
const HEIGHTS: (f64, f64) = (180.0, 560.0);

/// From a map's positions to pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Projection {
    pub frame: Rect,
    /// The position in the middle of the frame.
    centre: Point,
    pixels_per_unit: f64,
}

impl Projection {
    /// Fits the map to a frame at the cursor, as tall as its shape needs unless `height` says.
    fn fitting(map: &Map, sheet: &Sheet, height: Option<f64>) -> Self {
        let shapes = map.features.iter().flat_map(|feature| feature.geometry.rings()).flatten();
        let positions = shapes.chain(map.extent.iter().flatten());
        let bounds = Rect::around(positions.map(|&[east, north]| (east.into(), north.into())));
        let bounds = bounds.unwrap_or(Rect::sized((0.0, 0.0), 0.0, 0.0));
        // A lone station has no size, so it is given one that rounding cannot swallow.
        let is_point = bounds.width() + bounds.height() == 0.0;
        let room = if is_point { 1.0 + bounds.left.hypot(bounds.top) / 1e6 } else { 0.0 };
        let bounds = bounds.grown(room, room);

        let inner_width = sheet.width() - 2.0 * PADDING;
        let tallest = HEIGHTS.1.min(1.15 * inner_width).max(HEIGHTS.0);
        let inner_height = match height {
            Some(height) => (height - 2.0 * PADDING).max(HEIGHTS.0).floor(),
            None => {
                (inner_width * bounds.height() / bounds.width()).clamp(HEIGHTS.0, tallest).round()
            }
        };
        let frame =
            Rect::sized((sheet.left, sheet.cursor), sheet.width(), inner_height + 2.0 * PADDING);
        let whole = (inner_width / bounds.width()).min(inner_height / bounds.height());
        let (right, down) = sheet.viewport.offset(frame);
        let (east, north) = bounds.centre();
        Self {
            frame,
            centre: (east + right / whole, north - down / whole),
            pixels_per_unit: whole * sheet.viewport.zoom(),
        }
    }

    pub fn point(&self, [east, north]: Position) -> Point {
        let (x, y) = self.frame.centre();
        (
            x + (f64::from(east) - self.centre.0) * self.pixels_per_unit,
            y - (f64::from(north) - self.centre.1) * self.pixels_per_unit,
        )
    }

    /// The inverse of [`Self::point`].
    pub fn position(&self, (x, y): Point) -> Position {
        let (middle_x, middle_y) = self.frame.centre();
        let east = self.centre.0 + (x - middle_x) / self.pixels_per_unit;
        let north = self.centre.1 - (y - middle_y) / self.pixels_per_unit;
        [east as f32, north as f32]
    }

    pub fn line(&self, positions: &[Position]) -> Vec<Point> {
        positions.iter().map(|&position| self.point(position)).collect()
    }

    /// The line without detail too fine to see, which a boundary file may have plenty of.
    fn coarse_line(&self, positions: &[Position]) -> Vec<Point> {
        let mut line = self.line(positions);
        let last = line.pop();
        line.dedup_by(|next, kept| (next.0 - kept.0).abs().max((next.1 - kept.1).abs()) < 0.6);
        line.extend(last);
        line
    }
}

/// With `bottom`, the legend ends there.
pub(super) fn lay_out(sheet: &mut Sheet, map: &Map, bottom: Option<f64>) {
    sheet.clear_stamp();
    let theme = sheet.theme;
    let classes =
        Classes::new(&map.shading, map.features.iter().map(|feature| feature.reading), theme);
    let taken =
        || sheet.cursor + LEGEND_GAP + sheet.measure(|rows| classes.legend(rows)) + sheet.left;
    let projection = Projection::fitting(map, sheet, bottom.map(|bottom| bottom - taken()));
    let frame = projection.frame;

    if !map.land.is_empty() {
        sheet.rect(frame, theme.sea());
    }
    let land = map.land.iter().map(|ring| frame.clip_polygon(projection.coarse_line(ring)));
    let land: Vec<_> = land.filter(|ring| ring.len() > 2).collect();
    for ring in &land {
        sheet.polygon(ring.clone(), theme.land());
    }
    cells(sheet, map, &projection, &classes);
    if map.is_sea_masked && sea::is_mostly_ashore(map) {
        sheet.polygon(sea::around(frame, &land), theme.sea());
    }
    territories(sheet, map, &projection, &classes);
    for line in &map.outlines {
        sheet.line_within(
            frame,
            &projection.coarse_line(line),
            Pen::solid(faded(theme.border(), 0.85), 0.7),
        );
    }
    stations(sheet, map, &projection, &classes);
    for feature in map.features.iter().filter(|feature| is_selected(map, feature)) {
        selection(sheet, feature, &projection);
    }
    if !(map.land.is_empty() && map.outlines.is_empty()) || sheet.viewport.is_zoomed() {
        sheet.outline(frame, Pen::solid(theme.grid(), 1.0));
    }

    sheet.cursor = frame.bottom + LEGEND_GAP;
    classes.legend(sheet);
    sheet.regions.push(Region::Map(
        map.features.clone(),
        Box::new(map.shading.clone()),
        projection,
    ));
}

fn is_selected(map: &Map, feature: &Feature) -> bool {
    map.selected.is_some() && feature.key == map.selected
}

fn cells(sheet: &mut Sheet, map: &Map, projection: &Projection, classes: &Classes) {
    let cells = map.features.iter().filter_map(|feature| match feature.geometry {
        Geometry::Cell(corners) => {
            Some((corners.map(|corner| projection.point(corner)), classes.ink(feature.reading)))
        }
        _ => None,
    });
    for (ring, ink) in joined_cells(&cells.collect::<Vec<_>>()) {
        sheet.polygon(projection.frame.clip_polygon(ring), ink);
    }
}

fn territories(sheet: &mut Sheet, map: &Map, projection: &Projection, classes: &Classes) {
    let territories =
        map.features.iter().filter(|feature| matches!(feature.geometry, Geometry::Rings(_)));
    for feature in territories.clone() {
        let rings: Vec<_> =
            feature.geometry.rings().map(|ring| projection.coarse_line(ring)).collect();
        for polygon in with_holes(&rings) {
            sheet.polygon(projection.frame.clip_polygon(polygon), classes.ink(feature.reading));
        }
    }
    for feature in territories {
        let pen = Pen::solid(sheet.theme.edge_on(classes.ink(feature.reading)), 0.6);
        for line in edges(feature, projection) {
            sheet.line_within(projection.frame, &line, pen);
        }
    }
}

/// Each ring of a territory or a cell, as a closed line.
fn edges(feature: &Feature, projection: &Projection) -> Vec<Vec<Point>> {
    let closed = |ring: &[Position]| projection.coarse_line(&[ring, &ring[..1]].concat());
    feature.geometry.rings().filter(|ring| ring.len() > 2).map(closed).collect()
}

/// Outlines a place, but not its islets, which the line would blot out.
fn selection(sheet: &mut Sheet, feature: &Feature, projection: &Projection) {
    let mut lines = edges(feature, projection);
    let largest = lines.iter().map(|line| signed_area(line).abs()).fold(0.0, f64::max);
    lines.retain(|line| signed_area(line).abs() >= ISLET_AREA.min(largest / 2.0));
    for pen in [Pen::solid(sheet.theme.paper(), 3.5), Pen::solid(sheet.theme.text(), 1.75)] {
        lines.iter().for_each(|line| sheet.line_within(projection.frame, line, pen));
    }
}

fn stations(sheet: &mut Sheet, map: &Map, projection: &Projection, classes: &Classes) {
    let frame = projection.frame;
    let mut stations: Vec<(Point, &Feature)> = (map.features.iter())
        .filter_map(|feature| match feature.geometry {
            Geometry::Point(position) => Some((projection.point(position), feature)),
            _ => None,
        })
        .filter(|&(at, _)| frame.contains(at))
        .collect();
    stations.sort_by_key(|(_, feature)| is_selected(map, feature));
    let spacing = (frame.width() * frame.height() / stations.len() as f64).sqrt();
    let radius = (spacing / 6.0).clamp(2.5, 8.0);
    for &(at, feature) in &stations {
        if is_selected(map, feature) {
            sheet.disc(at, radius + 4.0, sheet.theme.text());
            sheet.disc(at, radius + 2.0, sheet.theme.paper());
        }
        sheet.disc(at, radius + 0.75, sheet.theme.border());
        sheet.disc(at, radius, classes.ink(feature.reading));
    }
    if stations.len() <= MOST_NAMED_STATIONS {
        station_names(sheet, frame, &stations, radius + 4.0);
    }
}

/// Names each station that has room beside it. The last, which is the selected one, chooses first.
fn station_names(sheet: &mut Sheet, frame: Rect, stations: &[(Point, &Feature)], reach: f64) {
    let dot = |&(at, _): &(Point, _)| Rect::sized(at, 0.0, 0.0).grown(reach, reach);
    let mut taken: Vec<Rect> = stations.iter().map(dot).collect();
    for &((x, y), feature) in stations.iter().rev() {
        let name = Font::TICK.shorten(&feature.name, frame.width() / 2.5);
        let gap = reach + 3.0;
        let spots = [
            ((x + gap, y), Align::Left),
            ((x - gap, y), Align::Right),
            ((x, y - gap - 6.0), Align::Centre),
            ((x, y + gap + 6.0), Align::Centre),
        ];
        let choices =
            spots.map(|(at, align)| Label::new(&name, at, align, Font::TICK, sheet.theme.text()));
        let is_free = |label: &Label| {
            frame.covers(label.bounds()) && !taken.iter().any(|rect| rect.overlaps(label.bounds()))
        };
        if let Some(label) = choices.into_iter().find(is_free) {
            taken.push(label.bounds().grown(4.0, 2.0));
            sheet.rect(label.bounds().grown(2.0, 1.0), faded(sheet.theme.land(), 0.75));
            sheet.text(label);
        }
    }
}
