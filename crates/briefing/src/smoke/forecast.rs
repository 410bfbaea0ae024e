//! The coming season, and the indices behind it.

use chrono::Days;
use document::{Block, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table, day};
use methods::smoke::Observation;
use methods::smoke::forecast::{Forecast, SeasonMean, Target, climatology};
use methods::smoke::recommended::Drivers;
use words::say;

use super::answer::evidence;
use super::writer::{Writer, line, whole_percents};
use crate::indices;

/// The axis of weights reaches at least this far, so that a slight one looks slight.
const SMALL_WEIGHT: f64 = 0.25;
/// How much of the time before the season is drawn, if the data come as near to it as that.
const RUN_UP_DAYS: u64 = 63;

impl Writer<'_> {
    pub fn forecast_section(self) -> Option<Section> {
        let Self { report, subject, .. } = self;
        self.target()?;
        let mut blocks = Vec::new();
        let drivers = report.drivers.as_ref().filter(|_| !subject.indices.is_empty());
        let has_thirds = report.checks.usual.is_some_and(|usual| usual.has_thirds);
        let mean = report.season_mean.as_ref().filter(|_| has_thirds);
        let halves = [
            mean.map(|mean| self.terciles_figure(mean)),
            drivers.map(|drivers| self.drivers_figure(drivers)),
        ];
        blocks
            .extend(halves.into_iter().flatten().map(|half| Block::from(FigureBlock::half(half))));
        Some(Section::new("forecast", self.say("smoke-forecast-section"), blocks))
    }

    /// The season, if it has a forecast.
    fn target(&self) -> Option<&Target> {
        self.subject.target.as_ref().filter(|_| !self.report.forecasts.is_empty())
    }

    /// What was known at the issue date, from a little before the season opens.
    fn so_far(self, target: &Target) -> Vec<(f64, f64)> {
        let record = &self.subject.record;
        let (opening, issued) =
            (record.months.opening(target.season), record.calendar.date(target.issue));
        if issued + Days::new(RUN_UP_DAYS) < opening {
            return Vec::new();
        }
        let first = day(opening.min(issued) - Days::new(RUN_UP_DAYS));
        let known = record.response.first()..=target.issue.min(record.response.last());
        let points =
            known.map(|period| (day(record.calendar.date(period)), record.response.at(period)));
        points.filter(|&(date, _)| date >= first).collect()
    }

    /// Leads the eye from the last known value into the fan, if they are next to each other.
    fn join(self, so_far: &[(f64, f64)]) -> Option<[Layer; 2]> {
        let (&(date, value), next) = (so_far.last()?, self.report.forecasts.first()?);
        let (next_date, range) = (day(next.date), next.range);
        (next_date - date < 2.5 * self.subject.record.calendar.period_days()).then(|| {
            let opening =
                Layer::band("", [(date, value, value), (next_date, range.q10, range.q90)]);
            let stem = Layer::line("", [(date, value), (next_date, next.expected)]);
            [opening, stem].map(Layer::decoration)
        })
    }

    pub fn fan_figure(self) -> Option<Figure> {
        let (Self { report, subject, words, .. }, target) = (self, self.target()?);
        let record = &subject.record;
        let opening = record.months.opening(target.season);
        let in_this_season =
            |seen: &Observation| (day(opening + Days::new(seen.day as u64)), seen.value);
        let observations: Vec<Observation> = record.observations().collect();
        let seasons = || observations.chunk_by(|a, b| a.season == b.season);
        let past = || seasons().filter(|season| season[0].season < target.season);
        let so_far = self.so_far(target);
        let issued = day(record.calendar.date(target.issue));
        let present = observations.iter().filter(|seen| seen.season == target.season);
        let since = present.map(in_this_season).filter(|&(date, _)| date > issued);

        let usual = climatology(record, target.season);
        let usual_range = usual.iter().map(|(date, range)| (day(*date), range.q10, range.q90));
        let ranges: Vec<_> = report.forecasts.iter().map(|week| (week.date, week.range)).collect();
        let expected = report.forecasts.iter().map(|week| (day(week.date), week.expected));
        let past_lines = past().map(|season| season.iter().map(in_this_season));
        let chart = Chart::new(self.date_axis(), self.response_axis())
            .layer(
                Layer::band(self.say("smoke-usual-range"), usual_range).colour(Colour::Reference),
            )
            .layer(
                Layer::members(self.say("smoke-past-seasons"), past_lines)
                    .names(past().map(|season| self.year(season[0].season)))
                    .light(),
            )
            .layers(self.fan(&ranges))
            .layer(line(self.say("smoke-forecast"), expected))
            .layers(self.join(&so_far).into_iter().flatten())
            .layer(line(self.say("smoke-so-far-line"), so_far).colour(Colour::Observed))
            .layer(Layer::points(self.say("smoke-since"), since).colour(Colour::Observed).light());
        let leads = |forecast: Option<&Forecast>| forecast.map_or(0, |forecast| forecast.lead);
        let mut caption = say!(
            words,
            "smoke-fan-caption",
            step = self.step(),
            first = leads(report.forecasts.first()),
            last = self.lead(leads(report.forecasts.last())),
        );
        if evidence(report).has_no_skill() {
            caption = format!("{caption} {}", self.say("smoke-fan-no-skill"));
        }
        let title = say!(words, "smoke-fan-title", season = self.season(target.season));
        Some(Figure::new("forecast", title, chart).caption(caption))
    }

    fn terciles_figure(self, mean: &SeasonMean) -> Figure {
        let words = self.words;
        let names = ["smoke-below", "smoke-normal", "smoke-above"].map(|key| self.say(key));
        let highest = mean.chances.into_iter().fold(0.5, f64::max) + 0.1;
        let chances =
            Axis::percent(self.say("smoke-chance")).range(0.0, highest.min(1.0)).decimals(0);
        let bars = Layer::category_bars("", whole_percents(mean.chances));
        let chart = Chart::new(Axis::categories(self.say("smoke-season-mean"), names), chances)
            .layer(bars.colours([Colour::Below, Colour::Normal, Colour::Above]))
            .layer(Layer::y_rule(self.say("smoke-one-in-three"), 1.0 / 3.0));
        let [low, high] = mean.terciles.map(|limit| self.amount(limit));
        let mut caption = say!(words, "smoke-terciles-caption", low = low, high = high);
        if mean.observed_periods > 0 {
            let so_far = self.lead(mean.observed_periods as u32);
            caption =
                format!("{caption} {}", say!(words, "smoke-terciles-so-far", periods = so_far));
        }
        if evidence(self.report).has_no_skill() {
            caption = format!("{} {caption}", self.say("smoke-terciles-no-skill"));
        }
        Figure::new("terciles", self.say("smoke-terciles-title"), chart).caption(caption)
    }

    fn drivers_figure(self, drivers: &Drivers) -> Figure {
        let Self { subject, words, .. } = self;
        let colour = |&loading: &f64| if loading > 0.0 { Colour::Above } else { Colour::Below };
        let bars = Layer::category_bars("", drivers.loadings.iter().copied())
            .colours(drivers.loadings.iter().map(colour));
        let names = Axis::categories(
            self.say("smoke-index"),
            subject.indices.iter().map(|name| indices::title(name)),
        );
        let mut weights = Axis::linear(self.say("smoke-weight")).decimals(2);
        if drivers.loadings.iter().all(|loading| loading.abs() < SMALL_WEIGHT) {
            weights = weights.range(-SMALL_WEIGHT, SMALL_WEIGHT);
        }
        let lead = self.lead(subject.forecast_lead());
        let mut caption = say!(words, "smoke-drivers-caption", lead = lead);
        let carried = words.percent(drivers.persistence, 0);
        caption =
            format!("{caption} {}", say!(words, "smoke-drivers-persistence", share = carried));
        if drivers.climatology_weight > 0.5 {
            caption = format!("{caption} {}", self.say("smoke-drivers-weak"));
        }
        if drivers.trend_a_year != 0.0 {
            let change = self.followed_by_unit(words.significant(drivers.trend_a_year, 2));
            caption = format!("{caption} {}", say!(words, "smoke-drivers-trend", change = change));
        }
        let chart = Chart::new(names, weights).layer(bars).horizontal();
        Figure::new("drivers", self.say("smoke-drivers-title"), chart).caption(caption)
    }

    pub fn forecast_table_section(self) -> Option<Section> {
        let forecasts = &self.report.forecasts;
        let amounts = ["smoke-forecast", "smoke-low", "smoke-median", "smoke-high"];
        let headings = [self.say("smoke-period"), self.say("smoke-lead-axis")];
        let headings =
            headings.into_iter().chain(amounts.map(|key| self.with_unit(&self.say(key))));
        let row = |Forecast { date, lead, expected, range, .. }: &Forecast| {
            let when = [Cell::text(date.to_string()), self.number_cell(f64::from(*lead), 0)];
            let amounts = [*expected, range.q10, range.q50, range.q90];
            Row::new(when.into_iter().chain(amounts.map(|amount| self.amount_cell(amount))))
        };
        let title = self.say("smoke-forecast-table");
        let table = Table::new("forecast-table", title, headings).rows(forecasts.iter().map(row));
        (!forecasts.is_empty())
            .then(|| Section::new("numbers", self.say("smoke-numbers-section"), vec![table.into()]))
    }
}
