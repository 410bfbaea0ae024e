//! The paper's checks on its model: stability (Figure 5), the fit without an index (Figure 6), and
//! weeks against months (Figure 7).

use document::{Block, Field, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::smoke::hindcast::{Fold, Point};
use methods::smoke::published::Analysis;
use methods::smoke::skill::Score;
use methods::smoke::studies::{MonthlyFit, Recurrence, monthly_means, recurrence};
use words::say;

use super::writer::{Writer, dated, line};

/// Of the terms that are not in the main model, this many of the most frequent are drawn.
const MOST_NEWCOMERS: usize = 15;

impl Writer<'_> {
    pub fn stability_section(self) -> Option<Section> {
        let Self { report, subject, words, .. } = self;
        let analysis = report.analysis()?;
        let record = report.leads.get(&subject.lead)?.published.as_ref()?;
        let summary = say!(
            words,
            "smoke-stability-summary",
            refitted = words.number(analysis.refitted.r_squared, 2),
            chosen = words.number(record.score.r_squared, 2),
        );
        let mut blocks =
            vec![Block::Text(summary), self.errors_figure(analysis, &record.folds).into()];
        let (main, mut newcomers): (Vec<Recurrence>, Vec<Recurrence>) =
            recurrence(&analysis.model, &record.folds)
                .into_iter()
                .partition(|term| term.is_in_main_model);
        newcomers.truncate(MOST_NEWCOMERS);
        for (id, key, terms) in [
            ("stability-main", "smoke-main-terms", main),
            ("stability-others", "smoke-other-terms", newcomers),
        ] {
            if !terms.is_empty() {
                blocks.push(FigureBlock::half(self.recurrence_figure(id, key, &terms)).into());
            }
        }
        Some(Section::new("stability", self.say("smoke-stability-section"), blocks).folded())
    }

    fn errors_figure(self, analysis: &Analysis, folds: &[Fold]) -> Figure {
        let refitted =
            |fold: &Fold| *analysis.refitted_by_season.get(&fold.season).unwrap_or(&f64::NAN);
        let chosen_anew = folds.iter().map(|fold| Score::of(&fold.points).rmse);
        let years = folds.iter().map(|fold| self.year(fold.season));
        let seasons = Axis::categories(self.say("smoke-season-left-out"), years);
        let chart = Chart::new(seasons, self.amount_axis(&self.say("smoke-error")))
            .layer(Layer::category_bars(self.say("smoke-terms-kept"), folds.iter().map(refitted)))
            .layer(
                Layer::category_bars(self.say("smoke-terms-anew"), chosen_anew)
                    .colour(Colour::Benchmark),
            );
        Figure::new("stability-errors", self.say("smoke-errors-title"), chart)
            .caption(self.say("smoke-errors-caption"))
    }

    fn recurrence_figure(self, id: &str, key: &str, terms: &[Recurrence]) -> Figure {
        let names = terms.iter().map(|recurrence| self.term(recurrence.term));
        let shares = Axis::percent(self.say("smoke-share-of-models")).range(0.0, 1.0).decimals(0);
        let chart = Chart::new(Axis::categories(self.say("smoke-term"), names), shares)
            .layer(Layer::category_bars("", terms.iter().map(|recurrence| recurrence.share)))
            .horizontal();
        let [title, caption] = ["title", "caption"].map(|part| self.say(&format!("{key}-{part}")));
        Figure::new(id, title, chart).caption(caption)
    }

    pub fn comparisons_section(self) -> Option<Section> {
        let report = self.report;
        let (analysis, season) = (report.analysis()?, self.chosen_season()?);
        if report.without_index.is_empty() && report.monthly.is_none() {
            return None;
        }
        let left_out = self.left_out_index();
        let weekly_means = monthly_means(&analysis.fitted);
        let fields = left_out.map(|(index, _)| self.index_field(index)).into_iter();
        let mut blocks = vec![
            self.comparisons_table(analysis, &weekly_means).into(),
            Block::Controls(fields.chain(self.season_field()).collect()),
        ];
        let without = left_out.map(|(index, without)| {
            let labels = [self.say("smoke-all-indices"), self.without(index)];
            let title = say!(self.words, "smoke-without-title", name = self.index_name(index));
            self.pair_figure(
                "without-index",
                title,
                season,
                labels,
                [&analysis.fitted, &without.fitted],
            )
        });
        let monthly = report.monthly.as_ref().map(|MonthlyFit { fitted, .. }| {
            let labels = ["smoke-weekly-averaged", "smoke-monthly-model"].map(|key| self.say(key));
            let title = self.say("smoke-monthly-title");
            self.pair_figure("weekly-and-monthly", title, season, labels, [&weekly_means, fitted])
        });
        blocks
            .extend(without.into_iter().chain(monthly).map(|half| FigureBlock::half(half).into()));
        Some(Section::new("comparisons", self.say("smoke-comparisons-section"), blocks).folded())
    }

    /// The index that the reader chose, or else the one that is missed most.
    fn left_out_index(&self) -> Option<(usize, &Analysis)> {
        let fits = || self.report.without_index.iter().map(|(&index, fit)| (index, &**fit));
        let is_chosen =
            |index: usize| Some(&self.subject.indices[index]) == self.view.without.as_ref();
        let score = |fit: &Analysis| fit.model.adjusted_r_squared;
        let missed_most = fits().min_by(|(_, a), (_, b)| score(a).total_cmp(&score(b)));
        fits().find(|&(index, _)| is_chosen(index)).or(missed_most)
    }

    fn without(self, index: usize) -> String {
        say!(self.words, "smoke-without", name = self.index_name(index))
    }

    fn index_field(self, chosen: usize) -> Field {
        let names = &self.subject.indices;
        let offered = names.iter().map(|name| (name, crate::indices::title(name)));
        Field::one("/view/without", self.say("smoke-leave-out"), &&names[chosen], offered)
    }

    fn comparisons_table(self, analysis: &Analysis, weekly_means: &[Point]) -> Table {
        let report = self.report;
        let row = |label: String, terms: usize, adjusted: f64, points: &[Point]| {
            let score = Score::of(points);
            Row::new([
                Cell::text(label),
                self.number_cell(terms as f64, 0),
                self.number_cell(score.r_squared, 2),
                self.number_cell(adjusted, 2),
                self.amount_cell(score.rmse),
            ])
        };
        let of = |label, Analysis { model, fitted, .. }: &Analysis| {
            row(label, model.terms.len(), model.adjusted_r_squared, fitted)
        };
        let mut rows = vec![of(self.say("smoke-all-indices"), analysis)];
        rows.extend(report.without_index.iter().map(|(&index, fit)| of(self.without(index), fit)));
        if let Some(MonthlyFit { model, fitted }) = &report.monthly {
            let (weekly, monthly) =
                (self.say("smoke-weekly-averaged"), self.say("smoke-monthly-model"));
            rows.push(row(weekly, analysis.model.terms.len(), f64::NAN, weekly_means));
            rows.push(row(monthly, model.terms.len(), model.adjusted_r_squared, fitted));
        }
        let [model, terms, adjusted, error] =
            ["smoke-model", "smoke-terms", "smoke-adjusted-r2", "smoke-error"]
                .map(|key| self.say(key));
        let headings = [model, terms, "R²".to_owned(), adjusted, self.with_unit(&error)];
        Table::new("comparisons", self.say("smoke-comparisons-table"), headings).rows(rows)
    }

    /// Two models' predictions of one season.
    fn pair_figure(
        self,
        id: &str,
        title: String,
        season: i32,
        [first_label, second_label]: [String; 2],
        [first, second]: [&[Point]; 2],
    ) -> Figure {
        let predicted = |label, points| line(label, dated(points, season, |point| point.forecast));
        let chart = Chart::new(Axis::dates(self.year(season)), self.response_axis())
            .layer(predicted(first_label, first))
            .layer(predicted(second_label, second).colour(Colour::Benchmark))
            .layer(self.observed(dated(first, season, |point| point.observed)));
        Figure::new(id, title, chart).caption(self.say("smoke-in-sample-caption"))
    }
}
