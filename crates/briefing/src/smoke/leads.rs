//! How skill falls with lead: the paper's Figures 8 and 9, with unseen seasons beside them.

use document::{Block, Field, Section};
use figures::{
    Axis, Cell, Chart, Colour, Figure, HeatMap, Layer, Panels, Ramp, Row, Shading, Table,
};
use methods::numerics::sample::{mean, variance};
use methods::smoke::hindcast::Point;
use methods::smoke::published::Analysis;
use methods::verification::Comparison;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use study::Method;
use study::smoke::AtLead;
use words::say;

use super::writer::{Writer, line};
use crate::track_record::{gain_cell, verdict_label};

/// Worse scores are drawn at this level, so that they do not flatten the rest.
const LOWEST_R_SQUARED: f64 = -1.0;

/// Whose predictions the heat map shows.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Predictions {
    Recommended,
    Published,
    PublishedInSample,
}

impl Predictions {
    fn of(self, at_lead: &AtLead) -> Option<Vec<&Point>> {
        let unseen = |method| Some(at_lead.track_record(method)?.points().collect());
        match self {
            Self::Recommended => unseen(Method::Recommended),
            Self::Published => unseen(Method::Published),
            Self::PublishedInSample => Some(at_lead.analysis.as_ref()?.fitted.iter().collect()),
        }
    }
}

impl Writer<'_> {
    pub fn leads_section(self) -> Option<Section> {
        let Self { report, subject, .. } = self;
        let has_indices = !subject.indices.is_empty();
        let is_ready = |at_lead: &&AtLead| at_lead.analysis.is_some() || !has_indices;
        if report.leads.values().filter(is_ready).count() < 2 {
            return None;
        }
        let mut blocks = vec![self.skill_figure().into()];
        if !report.checks.gain_from_indices.is_empty() {
            blocks.push(self.indices_table().into());
        }
        if !subject.settings.sweep {
            let button = Field::button("/settings/sweep", self.say("smoke-run-sweep"), true);
            blocks.push(Block::Controls(vec![button.help(self.say("smoke-sweep-help"))]));
        }
        let chosen = self.view.predictions.filter(|_| has_indices);
        let shown = chosen.unwrap_or(match subject.options.method {
            Method::Recommended => Predictions::Recommended,
            Method::Published => Predictions::Published,
        });
        let offered =
            [Predictions::Recommended, Predictions::Published, Predictions::PublishedInSample];
        let offered = offered.map(|predictions| (predictions, self.predictions(predictions)));
        let whose = Field::one("/view/predictions", self.say("smoke-predictions"), &shown, offered);
        let fields = self.season_field().into_iter().chain(has_indices.then_some(whose));
        blocks.push(Block::Controls(fields.collect()));
        blocks.extend(self.heat_map_figure(shown).map(Block::from));
        if subject.settings.sweep && has_indices {
            blocks.push(self.sweep_figure().into());
        }
        Some(Section::new("leads", self.say("smoke-leads-section"), blocks))
    }

    fn predictions(self, predictions: Predictions) -> String {
        match predictions {
            Predictions::Recommended => self.method(Method::Recommended),
            Predictions::Published => self.method(Method::Published),
            Predictions::PublishedInSample => self.say("smoke-published-in-sample"),
        }
    }

    fn lead_axis(self) -> Axis {
        Axis::years(self.say("smoke-lead-axis"))
    }

    /// A value at each lead that has it.
    fn by_lead<Value>(self, value: impl Fn(&AtLead) -> Option<Value>) -> Vec<(f64, Value)> {
        let leads = self.report.leads.iter();
        leads.filter_map(|(&lead, at_lead)| Some((f64::from(lead), value(at_lead)?))).collect()
    }

    fn of_analyses<Value>(self, value: impl Fn(&Analysis) -> Value) -> Vec<(f64, Value)> {
        self.by_lead(|at_lead| at_lead.analysis.as_deref().map(&value))
    }

    fn skill_figure(self) -> Figure {
        let unseen = |method| self.by_lead(|at| Some(at.track_record(method)?.score.r_squared));
        let climatology =
            self.by_lead(|at| Some(at.recommended.as_ref()?.score.climatology_r_squared));
        let in_sample = self.of_analyses(|analysis| analysis.model.r_squared);
        let (published, recommended) = (unseen(Method::Published), unseen(Method::Recommended));
        let mut axis = Axis::linear("R²").decimals(2).max(1.0);
        if published.iter().chain(&recommended).any(|&(_, score)| score < LOWEST_R_SQUARED) {
            axis = axis.min(LOWEST_R_SQUARED);
        }
        let dots = [(&published, Colour::Benchmark), (&recommended, Colour::Forecast)]
            .map(|(scores, colour)| Layer::points("", scores.clone()).colour(colour));
        let persistence = (self.report.checks.persistence.iter())
            .map(|(&lead, record)| (f64::from(lead), record.score.r_squared));
        let mut chart = Chart::new(self.lead_axis(), axis).layers(dots).layer(
            line(self.say("smoke-climatology"), climatology).colour(Colour::Reference).dashed(),
        );
        if !self.subject.indices.is_empty() {
            chart = chart.layers([
                line(self.say("smoke-persistence"), persistence).colour(Colour::Reference),
                line(self.say("smoke-published-in-sample"), in_sample)
                    .colour(Colour::Benchmark)
                    .dashed(),
                line(self.method(Method::Published), published).colour(Colour::Benchmark),
            ]);
        }
        let chart = chart.layer(line(self.method(Method::Recommended), recommended));
        Figure::new("skill-by-lead", self.say("smoke-skill-title"), chart)
            .caption(self.say("smoke-skill-caption"))
    }

    fn indices_table(self) -> Table {
        let words = self.words;
        let row = |(&lead, &gain): (&u32, &Comparison)| {
            let verdict = Cell::text(verdict_label(gain.verdict, words));
            Row::new([self.number_cell(f64::from(lead), 0), gain_cell(gain, words), verdict])
        };
        let headings = ["smoke-lead-axis", "smoke-error-saved", "record-verdict"];
        Table::new(
            "indices-add",
            self.say("smoke-indices-add-table"),
            headings.map(|key| self.say(key)),
        )
        .rows(self.report.checks.gain_from_indices.iter().map(row))
    }

    fn heat_map_figure(self, shown: Predictions) -> Option<Figure> {
        let Self { report, subject, words, .. } = self;
        let season = self.chosen_season()?;
        let fitted = self.past_points();
        let columns: Vec<&Point> = fitted.iter().filter(|point| point.season == season).collect();
        let shading =
            Shading::diverging(self.with_unit(&self.say("smoke-anomaly")), Ramp::BlueRed, 0.0)
                .unit(subject.unit.clone().unwrap_or_default());
        let dates = columns.iter().map(|point| self.short_date(point.date));
        let mut map =
            HeatMap::new(self.say("smoke-lead-axis"), self.say("smoke-period"), dates, shading);
        map = map.row(self.say("smoke-observed"), columns.iter().map(|at| at.observed - at.normal));
        for (lead, at_lead) in &report.leads {
            let Some(points) = shown.of(at_lead) else { continue };
            let anomaly = |column: &&Point| {
                let found = points.binary_search_by_key(&column.date, |point| point.date).ok()?;
                Some(points[found].forecast - column.normal)
            };
            map = map.row(lead.to_string(), columns.iter().map(anomaly));
        }
        let title = say!(words, "smoke-heat-map-title", year = self.year(season));
        let caption = say!(words, "smoke-heat-map-caption", predictions = self.predictions(shown));
        Some(Figure::new("season-by-lead", title, map).caption(caption))
    }

    fn sweep_figure(self) -> Figure {
        let errors = self.of_analyses(|analysis| {
            let errors: Vec<f64> = analysis.refitted_by_season.values().copied().collect();
            (mean(&errors), variance(&errors).sqrt())
        });
        let spread = errors.iter().map(|&(lead, (mean, sd))| (lead, mean - sd, mean + sd));
        let mean_errors = errors.iter().map(|&(lead, (mean, _))| (lead, mean));
        let terms = self.of_analyses(|analysis| analysis.model.terms.len() as f64);
        let adjusted = self.of_analyses(|analysis| analysis.model.adjusted_r_squared);
        let panel = |axis| Chart::new(self.lead_axis(), axis);
        let panels = Panels::new([
            panel(Axis::linear(self.say("smoke-terms")).decimals(0)).layer(Layer::line("", terms)),
            panel(Axis::linear(self.say("smoke-adjusted-r2")).decimals(2))
                .layer(Layer::line("", adjusted)),
            panel(self.amount_axis(&self.say("smoke-error-refitted")))
                .layer(Layer::band(self.say("smoke-one-deviation"), spread))
                .layer(Layer::line("", mean_errors)),
        ]);
        Figure::new("published-by-lead", self.say("smoke-sweep-title"), panels)
            .caption(self.say("smoke-sweep-caption"))
    }
}
