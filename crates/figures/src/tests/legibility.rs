//! No label is cut off or covered, from a phone to a projector.

use words::Locale;

use super::{gallery, labels, picture, texts};
use crate::geometry::Rect;
use crate::layout::lay_out;
use crate::{Axis, Chart, Figure, Layer, Style, Theme};

const WIDTHS: [f64; 6] = [288.0, 320.0, 364.0, 520.0, 760.0, 1400.0];

#[test]
fn labels_are_whole_inside_the_picture_and_clear_of_each_other() {
    let styles = [(Locale::ENGLISH, true), (Locale::SPANISH, false)]
        .map(|(locale, titled)| Style { locale, titled, ..Style::default() });
    for figure in gallery::all() {
        for (style, width) in styles.iter().flat_map(|style| WIDTHS.map(|width| (style, width))) {
            let picture = lay_out(&figure, style, width);
            let paper = Rect::sized((0.0, 0.0), picture.width, picture.height);
            let labels = labels(&picture);
            for (index, label) in labels.iter().enumerate() {
                let place = format!("“{}” of {} at {width} px", label.text, figure.id);
                assert!(paper.covers(label.bounds()), "{place} is cut off");
                assert!(!label.text.ends_with('…'), "{place} is shortened");
                let cover = labels[..index].iter().find(|it| it.bounds().overlaps(label.bounds()));
                assert!(cover.is_none(), "{place} meets {cover:?}");
            }
        }
    }
}

#[test]
fn the_stamp_and_every_named_layer_are_shown() {
    let figure = Figure {
        stamp: Some("Simulated data".to_owned()),
        ..Figure::new("", "", gallery::history())
    };
    let picture = picture(&figure, 320.0);
    for name in ["Simulated data", "90% interval", "Hindcast", "Observed", "Budget"] {
        assert!(texts(&picture).contains(&name), "{name}");
    }
}

#[test]
fn a_narrow_legend_keeps_every_break() {
    let picture = picture(&Figure::new("", "", gallery::territories()), 288.0);
    assert_eq!(texts(&picture)[1..8].join(" "), "1,000 3,000 10,000 30,000 100,000 300,000 1M");
}

#[test]
fn the_parts_of_a_stack_carry_their_values_where_they_fit() {
    let parts = [0.01, 0.36, 0.63].map(|chance| Layer::category_bars("", [chance]));
    let chart = Chart::new(Axis::categories("", [""]), Axis::percent("").decimals(0));
    let figure = Figure::new("", "", chart.layers(parts).stacked().horizontal());
    let picture = picture(&figure, 320.0);
    assert_eq!(
        ["1%", "36%", "63%"].map(|text| texts(&picture).contains(&text)),
        [false, true, true]
    );
}

#[test]
fn dragging_a_marker_moves_nothing_else() {
    let drawn = |budget| {
        let chart = gallery::density().layer(Layer::marker("Another budget", budget));
        let picture = picture(&Figure::new("", "", chart), 400.0);
        picture.hits.x_value(200.0)
    };
    assert_eq!(drawn(600.0), drawn(1e9));
}

#[test]
fn thousands_of_categories_still_fit_on_a_canvas() {
    let names = (0..3000).map(|county| format!("County number {county}"));
    let chart = Chart::new(Axis::categories("", names), Axis::linear(""))
        .layer(Layer::category_bars("", (0..3000).map(f64::from)));
    let picture = picture(&Figure::new("", "", chart), 760.0);
    assert!(picture.height < 4000.0);
    assert!(labels(&picture).len() < 300);
}

#[test]
fn a_few_stations_are_named_on_the_map() {
    let picture = picture(&Figure::new("", "", gallery::stations()), 760.0);
    assert!(texts(&picture).contains(&"Falling Creek"));
}

/// `GALLERY=DIR cargo test -p fire-outlook-figures -- --ignored`
#[test]
#[ignore = "writes the gallery for a person to look at"]
fn write_the_gallery() {
    let folder = std::path::PathBuf::from(std::env::var_os("GALLERY").expect("a folder"));
    std::fs::create_dir_all(&folder).unwrap();
    for figure in gallery::all() {
        for (theme, width) in [(Theme::Light, 760), (Theme::Dark, 760), (Theme::Light, 320)] {
            let svg =
                figure.to_svg(&Style { theme, titled: width > 320, ..Style::default() }, width);
            std::fs::write(folder.join(format!("{theme:?}-{width}-{}.svg", figure.id)), svg)
                .unwrap();
        }
    }
}

#[test]
fn a_picture_fills_the_height_that_it_is_given() {
    let contents: [crate::Content; 3] =
        [gallery::meteogram().into(), gallery::history().into(), gallery::territories().into()];
    for figure in contents.map(|content| Figure::new("", "", content)) {
        for height_px in [380, 700] {
            let style = Style { titled: false, ..Style::default() };
            let found = figure.lay_out_within(&style, 800, height_px).height_px();
            assert!(found.abs_diff(height_px) <= 1, "{found} px, not {height_px}");
        }
    }
}

#[test]
fn lines_are_named_at_their_ends_where_there_is_room_and_otherwise_in_the_legend() {
    let figure = Figure::new("", "", gallery::named_lines());
    let left_edge = |width| {
        let picture = picture(&figure, width);
        let found =
            Vec::from_iter(labels(&picture).into_iter().filter(|label| label.text == "Trend"));
        assert_eq!(found.len(), 1);
        found[0].bounds().left / width
    };
    assert!(left_edge(900.0) > 0.8 && left_edge(320.0) < 0.8);
}
