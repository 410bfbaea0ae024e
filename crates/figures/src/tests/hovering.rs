//! What the pointer finds.

use super::{gallery, labels, on_page, picture};
use crate::layout::{Picture, lay_out};
use crate::{Content, Figure, Hit, Style, Viewport};

fn drawn(content: impl Into<Content>) -> Picture {
    picture(&Figure::new("", "", content), 760.0)
}

/// Where a label is first written.
fn place_of(picture: &Picture, text: &str) -> (f64, f64) {
    labels(picture).iter().find(|label| label.text == text).expect(text).bounds().centre()
}

/// What is at shares of a map's width and height.
fn on_map(picture: &Picture, across: f64, down: f64) -> Option<Hit> {
    let frame = picture.hits.map_frame()?;
    picture.hits.at(frame.left + across * frame.width(), frame.top + down * frame.height())
}

#[test]
fn a_year_gives_every_layer_that_has_it() {
    let picture = drawn(gallery::history());
    let lines = |year| picture.hits.at(place_of(&picture, year).0, 150.0).unwrap().lines;
    assert_eq!(
        lines("2010")[..3],
        ["Fiscal year: 2010", "90% interval: 1,340 to 3,340", "Hindcast: 2,230"]
    );
    assert_eq!(lines("1990").len(), 2);
}

#[test]
fn a_bar_is_picked_by_its_name() {
    let picture = drawn(gallery::ranking());
    let (x, y) = place_of(&picture, "Prince Edward Island");
    let hit = picture.hits.at(x, y).unwrap();
    assert_eq!(hit.key.as_deref(), Some("Prince Edward Island"));
    assert!(hit.lines[1].ends_with(": 160 ha"), "{:?}", hit.lines);
}

#[test]
fn a_drag_reads_the_axis_and_stops_at_its_ends() {
    let picture = drawn(gallery::density());
    let at_tick = picture.hits.x_value(place_of(&picture, "$3,000").0).unwrap();
    assert!((at_tick - 3000.0).abs() < 1e-6);
    assert_eq!(picture.hits.x_value(-50.0), Some(500.0));
    assert_eq!(picture.hits.x_value(5000.0), Some(6000.0));
}

#[test]
fn a_dot_gives_both_its_values() {
    let picture = drawn(gallery::scatter());
    let lines = picture.hits.at(380.0, 230.0).unwrap().lines;
    assert!(lines[1].starts_with("Predicted (ppb): ") && lines[2].starts_with("Observed (ppb): "));
}

#[test]
fn a_heat_map_names_its_row_and_column() {
    let picture = drawn(gallery::heat_map());
    let hit = picture.hits.at(place_of(&picture, "52").0, place_of(&picture, "5").1).unwrap();
    assert_eq!(hit.lines, ["Week: 52", "Lead (weeks): 5", "No data"]);
}

#[test]
fn a_tercile_map_gives_all_three_chances() {
    let hit = on_map(&drawn(gallery::grid(41, 25)), 0.5, 0.5).unwrap();
    assert_eq!(hit.lines, ["20, 12", "Above normal: 38%", "Near normal: 35%", "Below normal: 27%"]);
}

#[test]
fn a_territory_answers_but_its_hole_does_not() {
    let picture = drawn(gallery::territories());
    let hit = on_map(&picture, 0.08, 0.1).unwrap();
    assert_eq!(hit.key.as_deref(), Some("Northwest Territories"));
    assert_eq!(on_map(&picture, 0.177, 0.262), None);
}

#[test]
fn zooming_keeps_the_place_under_the_pointer() {
    let figure = Figure::new("", "", gallery::grid(40, 25));
    let whole = picture(&figure, 760.0).hits;
    let viewport = Viewport::default().zoomed(&whole, 200.0, 120.0, 4.0);
    let near = lay_out(&figure, &Style { viewport, ..on_page() }, 760.0).hits;
    assert_eq!(near.at(200.0, 120.0).unwrap(), whole.at(200.0, 120.0).unwrap());
    assert_ne!(near.at(500.0, 300.0), whole.at(500.0, 300.0));
}
