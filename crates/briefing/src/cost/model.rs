//! The fitted model: its equations or members, its trend, and the table that it was fitted to.

use document::{Block, Field, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::cost::{
    Diagnostics, Ensemble, Fit, FittedEquation, Scale, System, TrendYear, Yearly,
    difference_p_value,
};
use study::File;
use study::cost::{Forecast, Report};
use words::{Words, say};

use super::money::Money;
use super::{climate, headings, lead_name, track_record};

pub(super) const PREPARED_TABLE: &str = "prepared-table";
/// Terms with less of the ensemble's weight than this are left out of its table.
const LEAST_INCLUSION: f64 = 0.05;

pub(super) fn p_value_cell(p_value: f64, words: &Words) -> Cell {
    let sign = if p_value < 0.001 { "<" } else { "" };
    Cell::number(p_value, format!("{sign}{}", words.number(p_value.max(0.001), 3)))
}

fn decimals(value: f64, decimals: usize, words: &Words) -> Cell {
    Cell::number(value, words.number(value, decimals))
}

fn digits(value: f64, words: &Words) -> Cell {
    Cell::number(value, words.significant(value, 4))
}

fn share(share: f64, words: &Words) -> Cell {
    Cell::number(share, words.percent(share, 0))
}

pub(super) fn section(report: &Report, money: &Money) -> Section {
    let words = money.words;
    let (title, mut blocks) = match &report.forecast.model.fit {
        Fit::Ensemble(fit) => ("cost-section-ensemble", ensemble(fit, &report.forecast, money)),
        Fit::System(fit) => ("cost-section-equations", system(fit, report, money)),
    };
    blocks.push(Block::Download {
        id: PREPARED_TABLE.to_owned(),
        label: say!(words, "cost-download"),
    });
    let section = Section::new("model", say!(words, title), blocks);
    // Whoever asks for the published method has come for its equations.
    Section { folded: matches!(report.forecast.model.fit, Fit::Ensemble(_)), ..section }
}

fn system(system: &System, report: &Report, money: &Money) -> Vec<Block> {
    let words = money.words;
    let lines: Vec<String> =
        system.equations.iter().map(|fit| fit.equation().to_string()).collect();
    let edit = Field::button("/settings/equations", say!(words, "cost-edit-equations"), &lines)
        .help(say!(words, "cost-edit-equations-help"));
    let mut blocks =
        vec![Block::Text(say!(words, "cost-equations-text")), Block::Controls(vec![edit])];
    let tables = (1..).zip(&system.equations).map(|(number, fit)| coefficients(number, fit, words));
    blocks.extend(tables.map(Block::from));

    let row = |fit: &FittedEquation| {
        let diagnostics = fit.diagnostics();
        let Diagnostics {
            years, r_squared, adjusted_r_squared, durbin_watson, jarque_bera, ..
        } = diagnostics;
        let autocorrelation = Some(fit.autocorrelation()).filter(|&rho| rho != 0.0);
        Row::new([
            Cell::text(&fit.equation().response),
            decimals(years as f64, 0, words),
            decimals(r_squared, 3, words),
            decimals(adjusted_r_squared, 3, words),
            digits(diagnostics.standard_error, words),
            decimals(durbin_watson, 2, words),
            decimals(jarque_bera, 2, words),
            p_value_cell(diagnostics.jarque_bera_p_value(), words),
            decimals(autocorrelation.unwrap_or(f64::NAN), 2, words),
        ])
    };
    let columns = [
        "cost-region",
        "cost-years",
        "cost-r-squared",
        "cost-adjusted-r-squared",
        "cost-regression-error",
        "cost-durbin-watson",
        "cost-jarque-bera",
        "cost-jarque-bera-p",
        "cost-autocorrelation",
    ];
    let mut table =
        Table::new("diagnostics", say!(words, "cost-table-diagnostics"), headings(columns, words))
            .rows(system.equations.iter().map(row));
    if system.equations.iter().all(|fit| fit.autocorrelation() == 0.0) {
        table.columns.pop();
        table.rows.iter_mut().for_each(|row| drop(row.cells.pop()));
    }
    blocks.push(table.into());
    blocks.extend(leave_one_out(report, money));
    blocks
}

fn coefficients(number: usize, fit: &FittedEquation, words: &Words) -> Table {
    let rows = fit.coefficients().into_iter().map(|coefficient| {
        Row::new([
            Cell::text(&coefficient.term),
            digits(coefficient.estimate, words),
            digits(coefficient.standard_error, words),
            decimals(coefficient.t_value(), 2, words),
            p_value_cell(coefficient.p_value, words),
            decimals(coefficient.variance_inflation.unwrap_or(f64::NAN), 2, words),
        ])
    });
    let columns =
        ["cost-term", "cost-estimate", "cost-standard-error", "cost-t", "cost-p", "cost-inflation"];
    Table::new(format!("equation-{number}"), fit.equation().to_string(), headings(columns, words))
        .rows(rows)
}

fn leave_one_out(report: &Report, money: &Money) -> Vec<Block> {
    let words = money.words;
    let name = |lead: Option<_>| {
        lead.map_or_else(|| say!(words, "cost-moving-average"), |lead| lead_name(lead, words))
    };
    let forecasts: Vec<_> =
        report.leave_one_out_pairs().into_iter().map(|(lead, pairs)| (name(lead), pairs)).collect();
    if forecasts.is_empty() {
        return Vec::new();
    }
    let table =
        track_record::scores("leave-one-out", "cost-table-leave-one-out", &forecasts, money);
    let mut note = say!(words, "cost-leave-one-out-note");
    if let [(first, own), (second, other), _] = &forecasts[..] {
        let p_value = difference_p_value(own, other);
        if p_value.is_finite() {
            let p = p_value_cell(p_value, words).text;
            note = format!(
                "{note} {}",
                say!(words, "cost-leads-differ", first = first, second = second, p = p)
            );
        }
    }
    vec![table.into(), Block::Note(note)]
}

fn ensemble(ensemble: &Ensemble, forecast: &Forecast, money: &Money) -> Vec<Block> {
    let words = money.words;
    let forms = ensemble.regions.iter().map(|region| {
        let scales: [&[Scale]; 3] =
            [&[Scale::Level], &[Scale::Root, Scale::Proportional], &[Scale::Log]];
        let weights =
            scales.map(|kinds| region.weight(|form| kinds.contains(&form.scale))).into_iter();
        let weights = weights
            .chain([region.weight(|form| form.has_trend), region.weight(|form| form.wanders)]);
        Row::new(
            [Cell::text(region.name())]
                .into_iter()
                .chain(weights.map(|weight| share(weight, words))),
        )
    });
    let columns = [
        "cost-region",
        "cost-form-level",
        "cost-form-proportional",
        "cost-form-log",
        "cost-form-trend",
        "cost-form-wanders",
    ];
    let forms =
        Table::new("forms", say!(words, "cost-table-forms"), headings(columns, words)).rows(forms);

    let terms = ensemble.regions.iter().flat_map(|region| {
        let mut terms = region.coefficients();
        terms.retain(|&(_, inclusion)| inclusion >= LEAST_INCLUSION);
        terms.sort_by(|a, b| b.1.total_cmp(&a.1));
        terms.into_iter().map(|(term, inclusion)| {
            let [estimate, error] =
                [term.estimate, term.standard_error].map(|amount| money.cell(amount));
            Row::new([
                Cell::text(region.name()),
                Cell::text(climate::label(&term.term, forecast, words)),
                share(inclusion, words),
                estimate,
                error,
            ])
        })
    });
    let columns =
        ["cost-region", "cost-term", "cost-inclusion", "cost-per-unit", "cost-standard-error"];
    let terms =
        Table::new("terms", money.label("cost-table-terms"), headings(columns, words)).rows(terms);
    vec![Block::Text(say!(words, "cost-ensemble-text")), forms.into(), terms.into()]
}

/// What the trend has added over all the fitted years.
pub(super) fn trend_cost(forecast: &Forecast) -> f64 {
    forecast.trend.iter().map(|year| year.fitted - year.without_trend).sum()
}

pub(super) fn trend(forecast: &Forecast, money: &Money) -> Option<Section> {
    let (words, years) = (money.words, &forecast.trend);
    let (first, last) =
        (years.first()?, years.last().filter(|last| last.fitted != last.without_trend)?);
    let line = |label, amount: fn(&TrendYear) -> f64| {
        Layer::line(label, years.iter().map(|year| (year.year.into(), money.shown(amount(year)))))
    };
    let observed = years.iter().filter_map(|past| {
        Some((f64::from(past.year), money.shown(forecast.record.total(past.year)?)))
    });
    let held = say!(words, "cost-without-trend", year = first.year);
    let chart =
        Chart::new(Axis::years(say!(words, "cost-year")), money.axis("cost-axis-cost").with_zero())
            .layer(line(say!(words, "cost-fitted"), |year| year.fitted))
            .layer(line(held, |year| year.without_trend).colour(Colour::Reference).dashed())
            .layer(
                Layer::points(say!(words, "cost-observed"), observed)
                    .colour(Colour::Observed)
                    .light(),
            );
    let total = trend_cost(forecast);
    let caption = say!(
        words,
        "cost-trend-caption",
        direction = if total < 0.0 { "down" } else { "up" },
        total = money.text(total.abs()),
        first = first.year,
        last = last.year,
        fitted = money.text(last.fitted),
        held = money.text(last.without_trend),
    );
    let figure = Figure::new("trend", say!(words, "cost-trend"), chart).caption(caption);
    Some(Section::new("trend", say!(words, "cost-section-trend"), vec![figure.into()]).folded())
}

/// The years of the prepared table, and each of its columns.
pub(super) fn prepared(forecast: &Forecast) -> (Vec<i32>, Vec<(&str, &Yearly)>) {
    let record = &forecast.record;
    let mut years = record.years();
    if !years.contains(&forecast.target.year) {
        years.push(forecast.target.year);
    }
    let costs = record.regions.iter().map(|region| (&*region.name, &region.costs));
    let predictors =
        record.predictors.iter().map(|predictor| (&*predictor.name, &predictor.values));
    (years, costs.chain(predictors).collect())
}

/// The deflated costs and the predictors, as a file that can be read back.
pub(super) fn prepared_table(forecast: &Forecast) -> File {
    let (years, columns) = prepared(forecast);
    let rows = years.into_iter().map(|year| {
        let values = columns.iter().map(|(_, values)| *values.get(&year).unwrap_or(&f64::NAN));
        Row::new([f64::from(year)].into_iter().chain(values).map(|value| Cell::number(value, "")))
    });
    let names = ["year"].into_iter().chain(columns.iter().map(|column| column.0));
    let bytes = Table::new(PREPARED_TABLE, "", names).rows(rows).to_csv().into_bytes();
    File { name: format!("{PREPARED_TABLE}.csv"), bytes }
}
