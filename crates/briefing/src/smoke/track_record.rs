//! How the methods did on seasons that they had not seen.

use document::{Block, Field, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::numerics::sample::mean;
use methods::smoke::hindcast::{Fold, Point};
use methods::smoke::skill::Score;
use study::Method;
use study::smoke::TrackRecord;
use words::say;

use super::answer::yardstick;
use super::writer::{Writer, dated, line, slots};
use crate::track_record::{self, Evidence};

const SEASON: &str = "/view/season";

impl Writer<'_> {
    pub fn track_record_section(self) -> Option<Section> {
        let record = self.report.track_record(self.subject.lead)?;
        let season = self.chosen_season().or(record.folds.last().map(|fold| fold.season))?;
        let title = self.say("smoke-unseen-scatter-title");
        let blocks = vec![
            FigureBlock::full(self.season_means_figure(record, season)).on_pick(SEASON).into(),
            Block::Controls(self.season_field().into_iter().collect()),
            FigureBlock::half(self.season_figure(record, season)).into(),
            FigureBlock::half(self.scatter("hindcast-scatter", title, record.points())).into(),
            Block::Note(self.scores_note(record)),
        ];
        Some(Section::new("track-record", self.say("smoke-track-record-section"), blocks))
    }

    /// The choice of the past season that figures show in detail.
    pub fn season_field(self) -> Option<Field> {
        let seasons = self.subject.record.seasons(self.subject.lead).into_iter();
        let offered = seasons.map(|season| (season, self.year(season)));
        Some(Field::one(SEASON, self.say("smoke-season-label"), &self.chosen_season()?, offered))
    }

    /// The published method in sample beside both methods and both benchmarks on unseen seasons.
    pub fn scores_table(self) -> Option<Table> {
        let Self { report, subject, words, .. } = self;
        let own = report.track_record(subject.lead)?;
        let unseen = |method| report.leads.get(&subject.lead)?.track_record(method);
        let analysis = report.analysis();
        let row = |key, in_sample: Option<f64>, unseen: Option<(f64, f64)>| {
            let (r_squared, rmse) = unseen.unzip();
            let score = |value: Option<f64>| self.number_cell(value.unwrap_or(f64::NAN), 2);
            let error = self.amount_cell(rmse.unwrap_or(f64::NAN));
            Row::new([Cell::text(self.say(key)), score(in_sample), score(r_squared), error])
        };
        let of = |score: &Score| (score.r_squared, score.rmse);
        let scores = |method| unseen(method).map(|record| of(&record.score));
        let in_sample = analysis.map(|analysis| analysis.model.r_squared);
        let climatology = (own.score.climatology_r_squared, own.score.climatology_rmse);
        let headings = [
            self.say("method"),
            self.say("smoke-r2-in-sample"),
            self.say("smoke-r2-unseen"),
            self.with_unit(&self.say("smoke-error-unseen")),
        ];
        let caption = say!(words, "smoke-scores-caption", lead = self.lead(subject.lead));
        let mut rows = vec![row("method-recommended", None, scores(Method::Recommended))];
        if !subject.indices.is_empty() {
            let persistence = report.checks.persistence.get(&subject.lead);
            rows.push(row("method-published", in_sample, scores(Method::Published)));
            rows.push(row("smoke-persistence", None, persistence.map(|found| of(&found.score))));
        }
        rows.push(row("smoke-climatology", Some(0.0), Some(climatology)));
        Some(Table::new("scores", caption, headings).rows(rows))
    }

    fn scores_note(self, record: &TrackRecord) -> String {
        let Self { subject, words, .. } = self;
        let TrackRecord { skill, verified, .. } = record;
        let yardstick = yardstick(track_record::Score::Rmse);
        let evidence = Evidence { yardstick, record: Some(*verified) };
        let won =
            say!(words, "smoke-seasons-won", won = skill.seasons_won, seasons = skill.seasons);
        let summary = evidence.summary(Some(&self.periods_scope()), Some(won), words);
        let mut sentences = Vec::from_iter(summary.map(|summary| summary.sentence));
        if subject.indices.is_empty() {
            sentences.push(self.say("smoke-only-persistence"));
        } else {
            sentences.push(self.say("smoke-persistence-note"));
            sentences.extend(self.what_indices_add(subject.lead));
        }

        sentences.join(" ")
    }

    fn season_means_figure(self, record: &TrackRecord, chosen: i32) -> Figure {
        let means = |value: fn(&Point) -> f64| {
            let of = move |fold: &Fold| mean(&fold.points.iter().map(value).collect::<Vec<_>>());
            slots(record.folds.iter().map(of))
        };
        let seasons = || record.folds.iter().map(|fold| fold.season);
        let years = seasons().map(|season| self.year(season));
        let climatology =
            Layer::line(self.say("smoke-climatology"), means(|point| point.climatology));
        let chart = Chart::new(
            Axis::categories(self.say("smoke-season-label"), years),
            self.response_axis(),
        )
        .layer(climatology.colour(Colour::Benchmark).dashed())
        .layer(Layer::line(self.say("smoke-forecast"), means(|point| point.forecast)))
        .layer(self.observed(means(|point| point.observed)))
        .pick_keys(seasons().map(|season| season.to_string()))
        .selected(chosen.to_string());
        let lead = self.lead(self.subject.lead);
        Figure::new("hindcast-seasons", self.say("smoke-season-means-title"), chart).caption(say!(
            self.words,
            "smoke-season-means-caption",
            step = self.step(),
            lead = lead
        ))
    }

    fn season_figure(self, record: &TrackRecord, season: i32) -> Figure {
        let values = |value| dated(record.points(), season, value);
        let in_season = record.points().filter(|point| point.season == season);
        let ranges: Vec<_> =
            in_season.filter_map(|point| Some((point.date, point.range?))).collect();
        let climatology = line(self.say("smoke-climatology"), values(|point| point.climatology));
        let chart = Chart::new(self.date_axis(), self.response_axis())
            .layers(self.fan(&ranges))
            .layer(climatology.colour(Colour::Benchmark).dashed())
            .layer(line(self.say("smoke-forecast"), values(|point| point.forecast)))
            .layer(self.observed(values(|point| point.observed)));
        let title = say!(self.words, "smoke-one-season-title", year = self.year(season));
        Figure::new("hindcast-season", title, chart).caption(self.say("smoke-one-season-caption"))
    }

    /// Observed against predicted.
    pub fn scatter<'p>(
        self,
        id: &str,
        title: String,
        points: impl Iterator<Item = &'p Point> + Clone,
    ) -> Figure {
        let axis = |key| self.amount_axis(&self.say(key));
        let dots = Layer::points("", points.clone().map(|point| (point.forecast, point.observed)));
        let chart = Chart::new(axis("smoke-predicted"), axis("smoke-observed"))
            .layer(Layer::diagonal(""))
            .layer(dots.names(points.map(|point| self.date(point.date))).light());
        Figure::new(id, title, chart).caption(self.say("smoke-scatter-caption"))
    }
}
