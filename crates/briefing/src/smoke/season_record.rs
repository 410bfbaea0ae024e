//! How the outlook for a whole season has done, from this time of year and from later ones.

use document::Section;
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::smoke::forecast::{PastOutlook, SeasonRecord};
use words::say;

use super::writer::{Writer, slots};
use crate::track_record::{gain_cell, verdict_label};

impl Writer<'_> {
    pub fn season_record_section(self) -> Option<Section> {
        let checks = &self.report.checks;
        let record = checks.season.as_ref().filter(|record| !record.outlooks.is_empty())?;
        let mut blocks = vec![self.past_outlooks_figure(record).into()];
        if !checks.later.is_empty() {
            blocks.push(self.issues_table([record].into_iter().chain(&checks.later)).into());
        }
        Some(Section::new("season-record", self.say("smoke-season-record-section"), blocks))
    }

    fn past_outlooks_figure(self, record: &SeasonRecord) -> Figure {
        let Self { subject, words, .. } = self;
        let of = |value: fn(&PastOutlook) -> f64| slots(record.outlooks.iter().map(value));
        let ranges = slots(&record.outlooks).map(|(slot, PastOutlook { outlook, .. })| {
            (slot, outlook.range.q10, outlook.range.q50, outlook.range.q90)
        });
        let years = record.outlooks.iter().map(|past| self.year(past.season));
        let usual = Layer::line(self.say("smoke-climatology"), of(|past| past.outlook.usual));
        let seasons = Axis::categories(self.say("smoke-season-label"), years);
        let chart = Chart::new(seasons, self.response_axis())
            .layer(usual.colour(Colour::Benchmark).dashed())
            .layer(Layer::error_bars(self.say("smoke-median-and-range"), ranges))
            .layer(self.observed(of(|past| past.observed)));
        let date = words.short_date(subject.record.calendar.known_from(record.issue));
        Figure::new("past-outlooks", self.say("smoke-past-outlooks-title"), chart).caption(say!(
            words,
            "smoke-past-outlooks-caption",
            date = date
        ))
    }

    fn issues_table<'r>(self, records: impl Iterator<Item = &'r SeasonRecord>) -> Table {
        let Self { subject, words, .. } = self;
        let row = |record: &SeasonRecord| {
            let comparison = record.track_record.comparison?;
            Some(Row::new([
                Cell::text(words.date(subject.record.calendar.known_from(record.issue))),
                gain_cell(comparison, words),
                Cell::text(verdict_label(comparison.verdict, words)),
            ]))
        };
        let headings = ["smoke-issued", "smoke-error-saved", "record-verdict"];
        Table::new(
            "later-outlooks",
            self.say("smoke-later-table"),
            headings.map(|key| self.say(key)),
        )
        .rows(records.filter_map(row))
    }
}
