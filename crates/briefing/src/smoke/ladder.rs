//! The published method's models, from the largest to the smallest: the paper's Figure 4.

use std::collections::BTreeSet;

use document::{FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::smoke::published::{Analysis, Coefficient, Model, Term};
use study::Method;
use words::say;

use super::writer::{Writer, dated, line, slots};

/// More models than this would crowd the figure. The tables have them all.
const MOST_MODELS_DRAWN: usize = 4;

impl Writer<'_> {
    pub fn ladder_section(self) -> Option<Section> {
        let Self { report, subject, words, .. } = self;
        let analysis = report.analysis()?;
        let title = self.say("smoke-fitted-scatter-title");
        let mut blocks = Vec::new();
        blocks.extend(self.ladder_figure(&analysis.ladder).map(Into::into));
        blocks.push(self.ladder_table(&analysis.ladder).into());
        let halves = self.fitted_season_figure(analysis).into_iter();
        let halves = halves.chain([self.scatter("fitted-scatter", title, analysis.fitted.iter())]);
        blocks.extend(halves.map(|figure| FigureBlock::half(figure).into()));
        blocks.push(self.coefficients_table(&analysis.model).into());
        let title = say!(words, "smoke-ladder-section", lead = self.lead(subject.lead));
        let is_detail = subject.options.method != Method::Published && report.season_mean.is_some();
        Some(Section { folded: is_detail, ..Section::new("models", title, blocks) })
    }

    fn ladder_figure(self, ladder: &[Model]) -> Option<Figure> {
        let words = self.words;
        let models = drawn(ladder);
        let terms: BTreeSet<Term> = models.iter().flat_map(|model| terms_of(model)).collect();
        let layer = |(rank, model): (usize, &&Model)| {
            let bar = |(slot, term): (f64, &Term)| {
                let (_, found) = model.terms.iter().find(|(other, _)| other == term)?;
                let Coefficient { estimate, standard_error } = *found;
                Some((slot, estimate - standard_error, estimate, estimate + standard_error))
            };
            let label = say!(
                words,
                "smoke-ladder-legend",
                gamma = words.significant(model.gamma, 3),
                terms = model.terms.len(),
                score = words.number(model.r_squared, 2),
            );
            Layer::error_bars(label, slots(&terms).filter_map(bar)).colour(Colour::Series(rank))
        };
        let names =
            Axis::categories(self.say("smoke-term"), terms.iter().map(|&term| self.term(term)));
        let chart = Chart::new(names, self.amount_axis(&self.say("smoke-coefficient")).with_zero())
            .layers(models.iter().enumerate().map(layer))
            .horizontal();
        let figure = Figure::new("ladder", self.say("smoke-ladder-title"), chart);
        (!terms.is_empty()).then(|| figure.caption(self.say("smoke-ladder-caption")))
    }

    fn ladder_table(self, ladder: &[Model]) -> Table {
        let row = |model: &Model| {
            let names: Vec<String> = terms_of(model).map(|term| self.term(term)).collect();
            Row::new([
                self.number_cell(model.gamma, 3),
                self.number_cell(model.terms.len() as f64, 0),
                self.number_cell(model.r_squared, 3),
                self.number_cell(model.adjusted_r_squared, 3),
                self.number_cell(model.ebic, 2),
                Cell::text(names.join(", ")),
            ])
        };
        let [terms, adjusted, model] =
            ["smoke-terms", "smoke-adjusted-r2", "smoke-model"].map(|key| self.say(key));
        let headings = ["γ", &terms, "R²", &adjusted, "EBIC", &model];
        Table::new("models", self.say("smoke-ladder-table"), headings).rows(ladder.iter().map(row))
    }

    fn coefficients_table(self, model: &Model) -> Table {
        let row = |(name, coefficient): (String, Coefficient)| {
            let numbers = [coefficient.estimate, coefficient.standard_error];
            Row::new([Cell::text(name)].into_iter().chain(numbers.map(|x| self.amount_cell(x))))
        };
        let terms = model.terms.iter().map(|&(term, coefficient)| (self.term(term), coefficient));
        let rows =
            [(self.say("smoke-intercept"), model.intercept)].into_iter().chain(terms).map(row);
        let headings = ["smoke-term", "smoke-coefficient", "smoke-standard-error"];
        let gamma = self.words.significant(model.gamma, 3);
        let caption = say!(self.words, "smoke-coefficients-table", gamma = gamma);
        Table::new("coefficients", caption, headings.map(|key| self.say(key))).rows(rows)
    }

    fn fitted_season_figure(self, analysis: &Analysis) -> Option<Figure> {
        let season = self.chosen_season()?;
        let values = |value| dated(&analysis.fitted, season, value);
        let chart = Chart::new(self.date_axis(), self.response_axis())
            .layer(line(self.say("smoke-predicted"), values(|point| point.forecast)))
            .layer(self.observed(values(|point| point.observed)));
        let title = say!(self.words, "smoke-fitted-season-title", year = self.year(season));
        Some(
            Figure::new("fitted-season", title, chart).caption(self.say("smoke-in-sample-caption")),
        )
    }
}

fn terms_of(model: &Model) -> impl Iterator<Item = Term> + '_ {
    model.terms.iter().map(|&(term, _)| term)
}

/// The distinct models, thinned evenly from the first to the last.
fn drawn(ladder: &[Model]) -> Vec<&Model> {
    let mut models: Vec<&Model> = ladder.iter().collect();
    models.dedup_by(|a, b| terms_of(a).eq(terms_of(b)));
    if models.len() <= MOST_MODELS_DRAWN {
        return models;
    }
    let position = |rank| rank * (models.len() - 1) / (MOST_MODELS_DRAWN - 1);
    (0..MOST_MODELS_DRAWN).map(|rank| models[position(rank)]).collect()
}
