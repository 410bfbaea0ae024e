//! The data: the observations with their seasonal cycle (the paper's Figure 2a), and the indices.

use chrono::NaiveDate;
use document::Section;
use figures::{Axis, Chart, Colour, Figure, Layer, Panels, day};
use methods::smoke::Timeline;
use methods::smoke::character::seasonal_cycle;
use words::say;

use super::writer::Writer;

impl Writer<'_> {
    pub fn data_section(self) -> Section {
        // Without a forecast, the cover has it.
        let has_forecast = !self.report.forecasts.is_empty();
        let mut blocks = Vec::from_iter(has_forecast.then(|| self.cycle_figure().into()));
        if !self.subject.indices.is_empty() {
            blocks.push(self.indices_figure().into());
        }
        Section::new("data", self.say("smoke-indices-section"), blocks).folded()
    }

    pub fn cycle_figure(self) -> Figure {
        let Self { subject, words, .. } = self;
        let record = &subject.record;
        let (timeline, axis, kind) = match &subject.measure {
            Some(measure) => (&measure.values, self.amount_axis(&measure.name), "measure"),
            None if record.is_anomaly => (&record.response, self.response_axis(), "anomaly"),
            None => (&record.response, self.response_axis(), "response"),
        };
        let observations = timeline.dated(record.calendar);
        let plotted = |&(date, value): &(NaiveDate, f64)| (day(date), value);
        let dots = Layer::points(self.say("smoke-observed"), observations.iter().map(plotted));
        let cycle = seasonal_cycle(&observations);
        let chart = Chart::new(Axis::dates(self.say("smoke-date")), axis)
            .layer(dots.colour(Colour::Reference).light())
            .layer(
                Layer::line(self.say("smoke-cycle"), cycle.iter().map(plotted))
                    .colour(Colour::Observed),
            );
        let caption = say!(words, "smoke-cycle-caption", step = self.step(), kind = kind);
        Figure::new("seasonal-cycle", self.say("smoke-cycle-title"), chart).caption(caption)
    }

    fn indices_figure(self) -> Figure {
        let Self { subject, .. } = self;
        let record = &subject.record;
        let start = record.response.first() - record.calendar.periods_a_year() as i32;
        let panel = |(axis, timeline, colour): (Axis, &Timeline, Colour)| {
            let periods = start.max(timeline.first())..=timeline.last();
            let points =
                periods.map(|period| (day(record.calendar.date(period)), timeline.at(period)));
            Chart::new(Axis::dates(self.say("smoke-date")), axis)
                .layer(Layer::line("", points).colour(colour).light())
        };
        let indices = subject.indices.iter().zip(&record.indices);
        let indices = indices.map(|(name, index)| {
            (Axis::linear(crate::indices::title(name)), index, Colour::Forecast)
        });
        let response = (self.response_axis(), &record.response, Colour::Observed);
        let panels = Panels::new([response].into_iter().chain(indices).map(panel));
        Figure::new("indices", self.say("smoke-indices-title"), panels)
            .caption(self.say("smoke-indices-caption"))
    }
}
