//! SVG, CSV, and what a backend is asked to do.

use plotters::prelude::SVGBackend;
use words::Locale;

use super::{gallery, picture};
use crate::layout::Shape;
use crate::{Axis, Cell, Chart, Figure, Layer, Style, Table};

#[test]
fn text_stays_text_in_svg() {
    let name = "</text><script>\"&\u{0}";
    let chart = Chart::new(Axis::categories(name, [name]), Axis::linear(name).prefix(name))
        .layer(Layer::category_bars(name, [1.0]));
    let svg = Figure::new(name, name, chart).caption(name).to_svg(&Style::default(), 900);
    assert!(svg.contains("aria-label=\"&lt;/text&gt;&lt;script&gt;&quot;&amp; \""));
    assert!(!svg.contains("<script") && !svg.contains('\u{0}'));
    assert_eq!(svg.matches("<text").count(), svg.matches("</text>").count());
}

#[test]
fn text_stays_text_in_csv() {
    let table = Table::new("", "", ["=1+1", "Área, ha"])
        .row([Cell::text("@SUM(A1)"), Cell::number(-1234.56, "−1.230")])
        .row([Cell::text("say \"hi\"")]);
    let csv = "\u{feff}'=1+1,\"Área, ha\"\n'@SUM(A1),-1234.56\n\"say \"\"hi\"\"\",\n";
    assert_eq!(table.to_csv(), csv);
}

#[test]
fn layers_line_up_in_the_table_and_the_stamp_goes_with_them() {
    let chart = Chart::new(Axis::years("Year"), Axis::linear(""))
        .layer(Layer::points("Seen", [(2021.0, 7.5), (2020.0, 6.0)]))
        .layer(Layer::band("Range", [(2021.0, 5.0, 9.0)]));
    let figure = Figure { stamp: Some("Simulated".to_owned()), ..Figure::new("", "", chart) };
    assert_eq!(
        figure.table(Locale::ENGLISH).to_csv(),
        "Year,Seen,\"Range, low\",\"Range, high\",Simulated\n\
         2020,6,,,Simulated\n\
         2021,7.5,5,9,Simulated\n"
    );
}

#[test]
fn every_figure_has_its_numbers() {
    for figure in gallery::all() {
        let table = figure.table(Locale::SPANISH);
        assert!(table.rows.len() >= 3, "{}", figure.id);
        assert!(table.rows.iter().all(|row| row.cells.len() == table.columns.len()));
    }
}

#[test]
fn the_parts_of_a_drawing_make_the_whole() {
    let dots = (0..2500).map(|index| (f64::from(index % 50), f64::from(index / 50)));
    let chart = Chart::new(Axis::linear("x"), Axis::linear("y")).layer(Layer::points("", dots));
    let (figure, style) = (Figure::new("", "", chart), Style { scale: 1.0, ..Style::default() });
    let drawing = figure.lay_out(&style, 900);
    let elements = |paint: &dyn Fn(SVGBackend)| {
        let mut svg = String::new();
        paint(SVGBackend::with_string(&mut svg, (900, drawing.height_px())));
        svg.lines().filter(|line| !line.contains("svg")).map(str::to_owned).collect::<Vec<_>>()
    };
    let part = |part| elements(&|backend| drawing.paint_part(part, backend).unwrap());
    assert!(drawing.part_count() > 2);
    assert_eq!(
        (0..drawing.part_count()).flat_map(part).collect::<Vec<_>>(),
        elements(&|backend| drop(figure.draw(backend, &style).unwrap()))
    );
}

#[test]
fn ten_thousand_cells_take_few_calls_to_paint() {
    let picture = picture(&Figure::new("", "", gallery::grid(100, 100)), 1400.0);
    let paths = picture.shapes.iter().filter(|shape| matches!(shape, Shape::Polygon(..)));
    assert!(picture.shapes.len() < 2500, "{} shapes", picture.shapes.len());
    assert_eq!(paths.count(), 0);
}
