//! Any data can be drawn, hovered over and tabulated.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::{labels, on_page, picture, texts};
use crate::geometry::Rect;
use crate::{
    Axis, Chart, Content, Feature, Figure, Geometry, HeatMap, Layer, Map, Panels, Ramp, Shading,
};

fn number() -> impl Strategy<Value = f64> {
    let edges = [0.0, 1.0, 1.0 + 1e-15, 5e-324, 1e-200, 1e18, f64::MAX, f64::INFINITY, f64::NAN];
    let edge = (select(edges.to_vec()), select(vec![1.0, -1.0]));
    prop_oneof![edge.prop_map(|(size, sign)| size * sign), -3.0..9.0, proptest::num::f64::ANY]
}

fn name() -> impl Strategy<Value = String> {
    let names = ["", " ", "Québec", "<b>&\0\n", "東京都", "W"].map(String::from);
    (select(names.to_vec()), select(vec![1, 1, 300])).prop_map(|(name, times)| name.repeat(times))
}

fn axis() -> impl Strategy<Value = Axis> {
    (0..6, 0..8, name(), vec(name(), 0..4), number(), number()).prop_map(
        |(scale, option, label, names, first, second)| {
            let axis = match scale {
                0 => Axis::linear(&label),
                1 => Axis::log(&label),
                2 => Axis::percent(&label),
                3 => Axis::years(&label),
                4 => Axis::dates(&label),
                _ => Axis::categories(&label, names),
            };
            match option {
                0 => axis.range(first, second),
                1 => axis.min(first),
                2 => axis.ticks([(first, &label), (second, &label)]),
                3 => axis.prefix(label).decimals(200),
                _ => axis,
            }
        },
    )
}

fn layer() -> impl Strategy<Value = Layer> {
    (0..14, name(), vec([number(), number(), number()], 0..5), number(), number()).prop_map(
        |(kind, label, data, first, second)| {
            let points = data.iter().map(|&[x, y, _]| (x, y));
            match kind {
                0 => Layer::line(label, points).dashed(),
                1 => Layer::steps(label, points),
                2 => Layer::members(label, [points.clone(), points]),
                3 => Layer::band(label, data.iter().map(|&[x, low, high]| (x, low, high))),
                4 => Layer::area(label, points),
                5 => Layer::area_between(label, points, first, second),
                6 => Layer::points(&label, points).names([label]),
                7 => Layer::error_bars(label, data.iter().map(|&[x, y, z]| (x, y, first, z))),
                8 => Layer::bars(label, points),
                9 => Layer::x_rule(label, first),
                10 => Layer::y_rule(label, first),
                11 => Layer::marker(label, first),
                12 => Layer::span(label, first, second),
                _ => Layer::diagonal(label),
            }
        },
    )
}

fn chart() -> impl Strategy<Value = Chart> {
    (axis(), axis(), vec(layer(), 0..4), any::<[bool; 2]>()).prop_map(
        |(x, y, layers, [horizontal, stacked])| Chart {
            horizontal,
            stacked,
            ..Chart::new(x, y).layers(layers)
        },
    )
}

fn shading() -> impl Strategy<Value = Shading> {
    prop_oneof![
        name().prop_map(|label| Shading::sequential(label, Ramp::Heat)),
        number().prop_map(|centre| Shading::diverging("", Ramp::BlueRed, centre)),
        vec(number(), 0..4).prop_map(|breaks| Shading::classes("", Ramp::Blues, breaks)),
    ]
}

fn map() -> impl Strategy<Value = Map> {
    let position = || [number(), number()].prop_map(|pair| pair.map(|value| value as f32));
    let geometry = prop_oneof![
        position().prop_map(Geometry::Point),
        [position(), position(), position(), position()].prop_map(Geometry::Cell),
        vec(vec(position(), 0..5), 0..3).prop_map(Geometry::Rings),
    ];
    let feature = (name(), geometry, number())
        .prop_map(|(name, geometry, value)| Feature::new(name, geometry, value).pick_key("key"));
    (vec(feature, 0..5), shading(), vec(position(), 0..5)).prop_map(|(features, shading, line)| {
        Map::new(features, shading).land([line.clone()]).outlines([line]).selected("key")
    })
}

fn heat_map() -> impl Strategy<Value = HeatMap> {
    (vec(name(), 0..4), vec((name(), vec(number(), 0..4)), 0..4), shading()).prop_map(
        |(columns, rows, shading)| {
            let empty = HeatMap::new("", "", columns, shading);
            rows.into_iter().fold(empty, |map, (name, values)| map.row(name, values))
        },
    )
}

fn content() -> impl Strategy<Value = Content> {
    prop_oneof![
        6 => chart().prop_map(Content::from),
        1 => vec(chart(), 0..3).prop_map(|charts| Panels::new(charts).into()),
        1 => heat_map().prop_map(Content::from),
        2 => map().prop_map(Content::from),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn anything_is_drawn_within_its_picture(
        content in content(),
        stamp in proptest::option::of(name()),
        width in select(vec![0, 320, 1400]),
    ) {
        let figure = Figure { stamp, ..Figure::new("", "", content) };
        let picture = picture(&figure, width.into());
        prop_assert!(picture.height < 2500.0);
        let paper = Rect::sized((0.0, 0.0), picture.width, picture.height).grown(0.5, 0.5);
        for label in labels(&picture) {
            prop_assert!(paper.covers(label.bounds()), "{label:?}");
        }
        for hit in [60.0, 150.0].into_iter().filter_map(|at| picture.hits.at(at, at)) {
            prop_assert!(paper.contains(hit.anchor), "{hit:?}");
        }
        let table = figure.table(on_page().locale);
        prop_assert!(table.rows.iter().all(|row| row.cells.len() == table.columns.len()));
        // A coordinate that was not finite would have saturated.
        prop_assert!(!figure.to_svg(&on_page(), width).contains("2147483647"));
    }
}

#[test]
fn a_chart_of_nothing_says_so() {
    let chart = Chart::new(Axis::years(""), Axis::linear(""))
        .layer(Layer::line("Forecast", [(2020.0, f64::NAN)]));
    assert_eq!(texts(&picture(&Figure::new("", "", chart), 400.0)), ["No data"]);
}

#[test]
fn a_constant_lies_between_ticks() {
    let chart =
        Chart::new(Axis::years(""), Axis::linear("")).layer(Layer::line("", [(2020.0, 40.0)]));
    let picture = picture(&Figure::new("", "", chart), 400.0);
    assert!(["30", "40", "50", "2020"].iter().all(|tick| texts(&picture).contains(tick)));
}
