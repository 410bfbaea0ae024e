//! How a cost study's files were read, and its settings.

use document::{Control, Fact, Field, FilePanel, Form};

use study::cost::{
    Cost, FileReading, Holds, InputSettings, Multiple, Notice, Reading, Role, Settings,
};
use study::roles::Caution;
use study::schema::Shelf;
use study::{Input, Kind, Method, Study};
use words::{Words, say};

use super::money::{Money, multiple_key};
use super::notices;
use crate::reading::{Source, first_few};
use crate::settings::Controls;

pub(super) fn form(study: &Study<Cost>, reading: &Reading, words: &Words) -> Form {
    let settings = &study.settings;
    let unread = FileReading::default();
    let files = study.inputs.iter().enumerate().map(|(index, input)| {
        panel(index, input, reading.files.get(index).unwrap_or(&unread), reading, words)
    });

    let stated = reading.files.iter().filter(|file| !file.is_replaced);
    let stated = stated.filter_map(|file| file.stated_first_month).next_back();
    let is_default = settings.fiscal_year_start == Settings::default().fiscal_year_start;
    let stated = stated.filter(|&month| is_default && month != settings.fiscal_year_start);
    let first_month = stated.filter(|_| !settings.ignore_stated_fiscal_year);
    let fiscal_year_start = first_month.unwrap_or(settings.fiscal_year_start);

    let mut controls =
        Controls::of(Kind::Cost, &Settings { fiscal_year_start, ..settings.clone() }, words);
    controls.found("year", reading.forecast_year);
    controls.found("base_year", reading.cost_years.map(|years| years.1));
    let is_left_out = |notice: &Notice| {
        matches!(
            notice,
            Notice::Caution(Caution::Unfinished { .. } | Caution::TrailingZeros { .. })
        )
    };
    let has_year_left_out = reading.files.iter().flat_map(|file| &file.notices).any(is_left_out);
    let is_published = study.options.method == Method::Published || !settings.equations.is_empty();
    for (key, applies) in [
        ("nominal_budget", reading.has_deflator || settings.nominal_budget),
        ("base_year", reading.has_deflator || settings.base_year.is_some()),
        ("ignore_stated_fiscal_year", stated.is_some()),
        ("keep_unfinished_year", has_year_left_out || settings.keep_unfinished_year),
        ("logs", is_published),
        ("iterate", is_published),
        ("autoregressive", is_published),
    ] {
        controls.shelve_if(!applies, key, Shelf::None);
    }
    controls.shelve_if(is_published, "equations", Shelf::Common);
    controls.into_form(files.collect())
}

fn label(key: &str, words: &Words) -> String {
    say!(words, &format!("cost-field-{}", key.replace('_', "-")))
}

fn input_path(index: usize, key: &str) -> String {
    format!("/inputs/{index}/settings/{key}")
}

fn names(index: usize, key: &str, offered: &[String], chosen: &[String], words: &Words) -> Field {
    let offered = offered.iter().map(|name| (name.clone(), name.clone()));
    Field::several(input_path(index, key), label(key, words), chosen, offered)
}

pub(super) fn series(index: usize, offered: &[String], chosen: &[String], words: &Words) -> Field {
    names(index, "series", offered, chosen, words)
}

/// The choice of regions and, in a long table with several, of the columns of money.
pub(super) fn responses(index: usize, file: &FileReading, words: &Words) -> Field {
    let is_settled = file.obstacle.is_none();
    let regions =
        file.columns.iter().map(|(name, held)| (name, is_settled && *held == Holds::Costs));
    let has_choice = file.amounts.len() > 1 || file.columns.is_empty();
    let amounts =
        file.amounts.iter().filter(|_| has_choice).map(|(name, is_used)| (name, *is_used));
    let columns = Vec::from_iter(regions.chain(amounts));
    let offered = Vec::from_iter(columns.iter().map(|(name, _)| (*name).clone()));
    let chosen = columns.iter().filter(|(_, is_used)| *is_used).map(|(name, _)| (*name).clone());
    names(index, "responses", &offered, &Vec::from_iter(chosen), words)
}

pub(super) fn weights(index: usize, settings: &InputSettings, words: &Words) -> Field {
    let control = Control::Numbers(settings.weights.clone());
    Field::new(input_path(index, "weights"), label("weights", words), control)
        .help(say!(words, "cost-field-weights-help"))
}

fn text(
    index: usize,
    key: &str,
    value: Option<&String>,
    placeholder: String,
    words: &Words,
) -> Field {
    let control = Control::Text { value: value.cloned().unwrap_or_default(), placeholder };
    Field::new(input_path(index, key), label(key, words), control)
}

fn panel(
    index: usize,
    input: &Input<InputSettings>,
    file: &FileReading,
    reading: &Reading,
    words: &Words,
) -> FilePanel {
    let general = Source::new(index, input).panel(file.summary.as_ref(), words);
    let mut own = match file.role {
        Some(Role::Costs) if !file.columns.is_empty() => {
            cost_panel(index, &input.settings, file, reading, words)
        }
        Some(Role::Unused) => {
            FilePanel { summary: say!(words, "cost-file-unused"), ..FilePanel::default() }
        }
        Some(_) if !file.offered.is_empty() => series_panel(index, &input.settings, file, words),
        _ => FilePanel::default(),
    };
    own.warnings.extend(file.notices.iter().map(|notice| notices::notice(notice, words)));
    if file.is_replaced {
        own.summary = say!(words, "cost-file-replaced");
        own.warnings = vec![format!("{}.", own.summary)];
    }
    let roles = [
        (Role::Costs, "cost-role-costs"),
        (Role::Deflator, "cost-role-deflator"),
        (Role::Index, "cost-role-index"),
        (Role::Forecast, "cost-role-forecast"),
        (Role::Unused, "cost-role-unused"),
    ];
    let roles = roles.map(|(role, key)| (Some(role), say!(words, key)));
    let role = Field::one(input_path(index, "role"), label("role", words), &file.role, roles);
    FilePanel {
        summary: if own.summary.is_empty() { general.summary } else { own.summary },
        warnings: [own.warnings, general.warnings].concat(),
        facts: [own.facts, general.facts].concat(),
        fields: [vec![role], own.fields, general.fields].concat(),
        ..general
    }
}

fn cost_panel(
    index: usize,
    settings: &InputSettings,
    file: &FileReading,
    reading: &Reading,
    words: &Words,
) -> FilePanel {
    let holding = |wanted: &[Holds]| -> Vec<String> {
        let columns = file.columns.iter().filter(|(_, held)| wanted.contains(held));
        columns.map(|(name, _)| name.clone()).collect()
    };
    let (regions, predictors) = (holding(&[Holds::Costs]), holding(&[Holds::Predictor]));
    let kinds = [
        ("cost-field-year-column", Vec::from_iter(file.year_column.clone())),
        ("cost-field-responses", regions.clone()),
        ("cost-field-predictors", predictors.clone()),
        ("cost-role-deflator", holding(&[Holds::Prices])),
        ("cost-columns-total", holding(&[Holds::Total])),
        ("cost-columns-unused", holding(&[Holds::Outcome, Holds::Other])),
    ];
    let facts = kinds.into_iter().filter(|(_, names)| !names.is_empty());
    let facts = facts.map(|(key, names)| Fact::new(say!(words, key), first_few(names, words)));

    let mut summary = say!(
        words,
        "cost-file-costs",
        names = first_few(&regions, words),
        predictors = predictors.len()
    );
    if let Some((first, last)) = reading.cost_years {
        summary = format!("{summary}, {first}–{last}");
    }
    let amounts = file.amounts.iter().filter(|(_, is_used)| *is_used).map(|(name, _)| name);
    if amounts.clone().next().is_some() {
        summary = say!(words, "cost-file-from", text = summary, names = first_few(amounts, words));
    }
    if let Some(rows) = file.summed_rows {
        summary =
            say!(words, "cost-file-summed", text = summary, rows = words.number(rows as f64, 0));
    }
    if let Some(total) = file.total {
        let amount = Money::as_written(&file.unit, total, words).text(total);
        summary = say!(words, "cost-file-total", text = summary, amount = amount);
    }
    let all: Vec<String> = file.columns.iter().map(|(name, _)| name.clone()).collect();
    let multiples = [Multiple::Ones, Multiple::Thousands, Multiple::Millions, Multiple::Billions]
        .map(|multiple| {
            (multiple, say!(words, "cost-multiple", multiple = multiple_key(multiple)))
        });
    let year_column = file.year_column.clone().unwrap_or_default();
    let fields = vec![
        responses(index, file, words),
        names(index, "predictors", &all, &predictors, words),
        text(index, "year_column", settings.year_column.as_ref(), year_column, words),
        text(index, "currency", settings.currency.as_ref(), file.unit.currency.clone(), words),
        Field::one(
            input_path(index, "multiple"),
            label("multiple", words),
            &file.unit.multiple,
            multiples,
        ),
        Field::toggle(
            input_path(index, "constant_prices"),
            label("constant_prices", words),
            file.is_real,
        ),
    ];
    let is_explained = |name: &String| {
        file.notices.iter().any(|notice| match notice {
            Notice::Caution(Caution::SameAmount { left_out, .. }) => left_out == name,
            Notice::RatesNotUsed { name: rates } => rates == name,
            _ => false,
        })
    };
    let mut unused = holding(&[Holds::Other]);
    unused.retain(|name| !is_explained(name));
    let passed_over =
        Some(unused).filter(|names| !names.is_empty() && settings.responses.is_empty());
    let warnings = Vec::from_iter(
        passed_over
            .map(|names| say!(words, "cost-columns-passed-over", names = first_few(names, words))),
    );
    FilePanel { summary, facts: facts.collect(), warnings, fields, preview: None }
}

fn series_panel(
    index: usize,
    settings: &InputSettings,
    file: &FileReading,
    words: &Words,
) -> FilePanel {
    let mut panel = FilePanel::default();
    let indices = first_few(&file.indices, words);
    if let Some((first, last)) = file.span {
        let key = if file.role == Some(Role::Deflator) {
            "cost-file-deflator"
        } else {
            "cost-file-index"
        };
        let [first, last] = [first, last].map(|date| words.month_and_year(date));
        let is_choice = file.chosen.len() < file.offered.len();
        let source = if is_choice {
            format!(" ({})", first_few(&file.chosen, words))
        } else {
            String::new()
        };
        let (names, count) = (format!("{indices}{source}"), file.indices.len());
        panel.summary = say!(words, key, names = names, count = count, first = first, last = last);
    }
    panel.warnings.extend(file.is_area_assumed.then(|| say!(words, "cost-area-assumed")));
    if file.offered.len() > 1 {
        panel.fields.push(series(index, &file.offered, &file.chosen, words));
    }
    if file.role != Some(Role::Deflator) {
        let name = text(index, "name", settings.name.as_ref(), indices, words);
        panel.fields.push(name.help(say!(words, "cost-field-name-help")));
        if file.chosen.len() > 1 || settings.name.is_some() || !settings.weights.is_empty() {
            panel.fields.push(weights(index, settings, words));
        }
    }
    panel
}
