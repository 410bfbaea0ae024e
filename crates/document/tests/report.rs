//! The HTML report and the terminal's summary.

use figures::{Axis, Cell, Chart, Figure, Layer, Row, Table};
use fire_outlook_document::{
    Block, Briefing, Colophon, Fact, Field, FigureBlock, Section, TrackRecord, Verdict, html, text,
};
use words::{Locale, Words};

fn english() -> Words {
    Words::new(Locale::ENGLISH, &[include_str!("../../../www/translations/en/figures.ftl")])
}

fn spanish() -> Words {
    Words::new(Locale::SPANISH, &[include_str!("../../../www/translations/es/figures.ftl")])
}

/// A briefing and its colophon, with `text` making each piece of text from the name of its place.
fn sample(text: impl Fn(&str) -> String) -> (Briefing, Colophon) {
    let chart = Chart::new(Axis::years(text("x axis")), Axis::linear(text("y axis")))
        .layer(Layer::line(text("layer"), [(2020.0, 1.5), (2021.0, 2.5)]));
    let figure = Figure::new("id", text("figure"), chart).caption(text("caption"));
    let table = Table::new("id", text("table"), [text("names"), text("areas")])
        .row([Cell::text(text("cell")), Cell::number(1234.5, "1,230")]);
    let blocks = vec![
        Block::Text(text("paragraph")),
        Block::Note(text("note")),
        Block::Controls(vec![Field::toggle("/view/on", "A switch".to_owned(), true)]),
        Block::Download { id: "id".to_owned(), label: "A button".to_owned() },
        FigureBlock::half(figure.clone()).into(),
        FigureBlock::half(figure.clone()).into(),
        FigureBlock::half(figure).into(),
        Table { stamp: Some(text("stamp")), ..table }.into(),
    ];
    let briefing = Briefing {
        answer: text("answer"),
        highlights: vec![Fact::new(text("highlight"), text("value"))],
        track_record: Some(TrackRecord { verdict: Verdict::Worse, sentence: text("record") }),
        warnings: vec![text("warning")],
        how_to_read: text("guide"),
        sections: vec![Section::new("id", text("section"), blocks)],
        credits: vec![text("credit")],
        simulated: Some(text("simulated")),
    };
    let colophon = Colophon {
        title: text("title"),
        made_with: text("maker"),
        sources: vec![Fact::new(text("file"), text("reading"))],
        settings: vec![Fact::new(text("setting"), text("choice"))],
    };
    (briefing, colophon)
}

fn bracketed(place: &str) -> String {
    format!("[{place}]")
}

fn with_rows(count: u32) -> Briefing {
    let rows = (0..count).map(|row| Row::new([Cell::text(format!("Place {row}"))]));
    let table = Table::new("id", "Places", ["Name"]).rows(rows);
    let sections = vec![Section::new("id", String::new(), vec![table.into()])];
    Briefing { sections, ..Briefing::default() }
}

#[test]
fn the_report_holds_everything_in_reading_order() {
    let (briefing, colophon) = sample(bracketed);
    let report = html::report(&briefing, &colophon, &english());
    let order = "title simulated answer highlight value record warning guide section paragraph \
                 note figure layer caption table stamp names cell file reading setting credit maker";
    let mut rest = report.as_str();
    for place in order.split(' ') {
        rest = rest.split_once(&bracketed(place)).expect(place).1;
    }
    assert!(report.contains("Did not beat the benchmark"));
    assert!(!report.contains("A switch") && !report.contains("A button"));
}

#[test]
fn halves_pair_up_and_a_figure_alone_has_a_drawing_for_phones() {
    let (briefing, colophon) = sample(bracketed);
    let report = html::report(&briefing, &colophon, &english());
    for (markup, count) in [("class=\"pair\"", 1), ("class=\"narrow\"", 1), ("role=\"img\"", 4)] {
        assert_eq!(report.matches(markup).count(), count, "{markup}");
    }
}

#[test]
fn text_stays_text_and_nothing_is_fetched() {
    let (briefing, colophon) = sample(|_| "\"><script>&lt;".to_owned());
    let report = html::report(&briefing, &colophon, &english());
    assert!(report.contains("&quot;&gt;&lt;script&gt;&amp;lt;"));
    for markup in ["<script", "src=", "href=", "url(", "@import"] {
        assert!(!report.contains(markup), "{markup}");
    }
    assert!(report.contains("default-src 'none'"));
}

#[test]
fn a_spanish_report_has_spanish_headings_and_numbers() {
    let (briefing, colophon) = sample(bracketed);
    let report = html::report(&briefing, &colophon, &spanish());
    for text in ["<html lang=\"es\">", "Fuentes de datos", ">2,5<"] {
        assert!(report.contains(text), "{text}");
    }
}

#[test]
fn no_heading_stands_over_nothing() {
    let report = html::report(&Briefing::default(), &Colophon::default(), &english());
    assert!(report.contains("<main></main>"));
}

#[test]
fn a_table_that_is_cut_short_says_so() {
    let report = html::report(&with_rows(1200), &Colophon::default(), &english());
    assert!(report.contains("The first 300 of 1,200 rows") && !report.contains("Place 300"));
    assert!(text::summary(&with_rows(16), &spanish()).contains("Se muestran 15 de 16 filas"));
    assert!(text::summary(&with_rows(15), &english()).ends_with("Place 14"));
}

#[test]
fn the_summary_is_short_and_aligned() {
    let lines = [
        "[simulated]",
        "",
        "[answer]",
        "",
        "  [highlight]  [value]",
        "",
        "Track record: [record]",
        "",
        "[table]",
        "  [names]  [areas]",
        "  -------  -------",
        "  [cell]     1,230",
    ];
    assert_eq!(text::summary(&sample(bracketed).0, &english()), lines.join("\n"));
}

#[test]
fn text_from_a_file_cannot_steer_the_terminal() {
    let (briefing, _) = sample(|place| format!("\u{1b}[2J\n{}", place.repeat(30_000)));
    let summary = text::summary(&briefing, &english());
    assert!(!summary.contains('\u{1b}'));
    assert_eq!(summary.lines().count(), 13);
}
