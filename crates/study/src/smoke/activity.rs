//! Reads a file that may hold fires or burned area, whose rows may have to be added up.

use std::collections::BTreeSet;

use chrono::{Datelike, NaiveDate};
use methods::smoke::amounts;
use tables::{
    Column, Dated, Error, Gathering, Kind, Remark, Series, SeriesFile, Step, Summary, Table, names,
};

use super::notice::Notice;
use super::{Gaps, InputSettings, Settings, list, recognise};
use crate::Input;
use crate::roles::vocabulary::{
    ALL, CAUSE, CONCENTRATION, COUNT, CUMULATIVE, DETECTION_CLASS, DETECTIONS, FIRES, VARIABLE,
};
use crate::roles::{Caution, ColumnRole, Label, Profile, Survey, checks, territory_rank};

/// A file's series, and what is needed to choose among them and to finish the chosen one.
#[derive(Default)]
pub(super) struct Contents {
    pub file: SeriesFile,
    /// How many of the first series are candidates where the user names none; all, if `None`.
    pub preferred: Option<usize>,
    /// Whether each row is one detection or fire.
    pub is_list: bool,
    /// Whether the series are named by places, so that `CO` is Colorado and no gas.
    pub are_places: bool,
    pub notices: Vec<Notice>,
    /// The file's name and the headings of its values.
    pub context: String,
}

pub(super) fn read(
    table: Table,
    input: &Input<InputSettings>,
    settings: &Settings,
) -> Result<Contents, Error> {
    let dated = Dated::of(table, input.table.date_order)?;
    let table = dated.table();
    let mut contents = Contents { context: context(&input.name, &dated), ..Contents::default() };
    let as_list = |mut contents: Contents| {
        contents.file = list::series(&dated, &input.settings, settings, &mut contents.notices);
        if contents.file.series.is_empty() {
            return Err(Error::NoValues);
        }
        Ok(Contents { preferred: Some(1), is_list: true, ..contents })
    };
    if list::names_single_fires(&dated) {
        return as_list(contents);
    }
    let gather = |gathering: &Gathering| match table.summary.other_rows {
        0 => dated.series(gathering),
        _ => tables::series_with(&input.bytes, &input.table, gathering),
    };
    let mut gathering = Gathering::default();
    let plain = gather(&gathering);
    gathering.sums_repeats = true;
    contents.file = match plain {
        Err(Error::NoValues) if dated.value_columns().is_empty() && list::could_be_list(&dated) => {
            return as_list(contents);
        }
        Err(Error::RepeatedDate { .. }) if measures_air_by_day(&dated, &contents.context) => {
            gathering.averages_repeats = true;
            contents.notices.push(Notice::RepeatsAveraged);
            contents.file = gather(&gathering)?;
            return Ok(contents);
        }
        Err(error @ Error::RepeatedDate { .. }) => {
            let summed = contents.amounts_of(gather(&gathering)?).ok_or(error)?;
            if is_list_of_sizes(&dated) || is_named_by_single_fires(&summed, &dated) {
                return as_list(contents);
            }
            summed
        }
        Ok(file) if is_named_by_single_fires(&file, &dated) => {
            return as_list(contents);
        }
        plain => plain?,
    };
    contents.are_places = dated.value_columns().len() == 1 && has_places(table);
    gathering.unused_labels = class_columns(table);
    if !gathering.unused_labels.is_empty()
        && let Some(whole) =
            dated.series(&gathering).ok().and_then(|file| contents.amounts_of(file))
        && whole.series.len() < contents.file.series.len()
    {
        // The classes stay on offer, after their sums.
        let names =
            gathering.unused_labels.iter().map(|&place| table.columns[place].name().to_owned());
        contents.notices.push(Notice::ClassesSummed(names.collect()));
        contents.preferred = Some(whole.series.len());
        contents.file.series.retain(|part| whole.series.iter().all(|sum| sum.name != part.name));
        contents.file.series.splice(..0, whole.series);
        contents.file.other_names.extend(whole.other_names);
    }
    Ok(contents)
}

/// The file's name, what a column says that every row measures and, where the series are named by
/// labels, the heading of their values.
fn context(file_name: &str, dated: &Dated) -> String {
    let columns = &dated.table().columns;
    let mut context = vec![file_name];
    if let [only] = dated.value_columns()[..] {
        context.push(columns[only].name());
    }
    let measures = columns.iter().filter(|column| VARIABLE.occurs_in(column.name()));
    context.extend(measures.filter(|column| column.texts().len() == 1).flat_map(Column::texts));
    context.join(" ")
}

/// Whether the table holds a concentration by day or by hour, as monitors report it.
fn measures_air_by_day(dated: &Dated, context: &str) -> bool {
    let table = dated.table();
    let mut names = dated.value_columns().into_iter().map(|place| table.columns[place].name());
    (CONCENTRATION.occurs_in(context) || names.any(|name| CONCENTRATION.occurs_in(name)))
        && table.data_rows().filter_map(|row| dated.date(row)).any(|date| date.day() > 1)
}

/// Whether the series have so few values each that their names must be those of single fires.
fn is_named_by_single_fires(file: &SeriesFile, dated: &Dated) -> bool {
    const FEWEST_VALUES: usize = 4;
    let values: usize = file.series.iter().map(|series| series.points.len()).sum();
    file.series.len() > FEWEST_VALUES
        && values < FEWEST_VALUES * file.series.len()
        && list::could_be_list(dated)
}

/// Whether rows that share a day give an area and no count, so that each must be one fire.
fn is_list_of_sizes(dated: &Dated) -> bool {
    let table = dated.table();
    let dates: Vec<NaiveDate> = table.data_rows().filter_map(|row| dated.date(row)).collect();
    let is_area =
        |&place: &usize| ColumnRole::BurnedArea.score(table.columns[place].name()) > Some(1);
    let counts = |&place: &usize| {
        !is_area(&place)
            && Label::new(table.columns[place].name()).says_any(&[COUNT, FIRES, DETECTIONS])
    };
    let values = dated.value_columns();
    // A few days that are given twice do not make a list of a daily table.
    let days = dates.iter().collect::<BTreeSet<_>>().len();
    let places = table.columns.iter().filter(|column| column.kind() == Kind::Text).count();
    list::could_be_list(dated)
        && list::own_calendar(&dates).is_none()
        && values.iter().any(is_area)
        && !values.iter().any(counts)
        && (places > 0 || 20 * days < 19 * dates.len())
}

/// Whether rows are told apart by territory, and not by what they measure.
fn has_places(table: &Table) -> bool {
    let survey = Survey::new(table);
    let is_label =
        |profile: &&Profile| profile.column.kind() == Kind::Text && profile.texts().len() > 1;
    let headings = Vec::from_iter(
        survey.profiles.iter().filter(is_label).map(|profile| Label::new(&profile.heading)),
    );
    headings.iter().any(|heading| territory_rank(heading) > 0)
        && !headings.iter().any(|heading| heading.says(VARIABLE))
}

/// The columns that divide one place's fires by cause, confidence or the like, with no class for all.
fn class_columns(table: &Table) -> Vec<usize> {
    let mut columns = Vec::new();
    for (place, profile) in Survey::new(table).profiles.iter().enumerate() {
        let texts = profile.texts();
        if profile.column.kind() == Kind::Text
            && Label::new(&profile.heading).says_any(&[CAUSE, DETECTION_CLASS])
            && texts.len() > 1
            && !texts.iter().any(|text| ALL.occurs_in(text) || names::mentions(text, names::TOTAL))
        {
            columns.push(place);
        }
    }
    columns
}

impl Contents {
    /// The series of a file that add up, if it has any.
    fn amounts_of(&self, mut file: SeriesFile) -> Option<SeriesFile> {
        file.series.retain(|series| recognise::is_amount(series, &self.context));
        (!file.series.is_empty()).then_some(file)
    }

    pub fn is_amount(&self, series: &Series) -> bool {
        self.is_list || recognise::is_amount(series, &self.context)
    }

    /// The response with its running totals undone, its unfinished end cut and its zeros put in.
    pub fn finish(&self, series: &Series, settings: &Settings) -> (Series, Vec<Notice>) {
        let (mut series, mut notices) = (series.clone(), self.notices.clone());
        let place = self.file.series.iter().position(|other| other.name == series.name);
        if self.preferred.is_some() && place >= self.preferred {
            notices.retain(|notice| !matches!(notice, Notice::ClassesSummed(_)));
        }
        for remark in &self.file.summary.remarks {
            if let Remark::Summed { count } = remark {
                notices.push(Notice::RepeatsSummed(*count));
            }
        }
        let is_amount = self.is_amount(&series);
        if is_amount && !self.is_list {
            if self.is_cumulative(&series) {
                series.points = amounts::increments(&series.points);
                notices.push(Notice::Caution(Caution::Cumulative { name: series.name.clone() }));
            }
            if series.step == Step::Month && !settings.keep_unfinished {
                let end = series.points.len() - amounts::unfinished_months(&series.points);
                notices.extend(series.points.get(end).map(|&(date, _)| Notice::Unfinished(date)));
                series.points.truncate(end);
            }
        }
        if is_amount || settings.gaps == Some(Gaps::Zero) {
            self.fill_gaps(&mut series.points, settings.gaps, &mut notices);
        } else if settings.gaps.is_none() {
            notices.extend(days_left_out(&series.points).map(Notice::GapsUnknown));
        }
        (series, notices)
    }

    /// A short season may rise every year, so the name must agree or the years start near zero.
    fn is_cumulative(&self, series: &Series) -> bool {
        /// No fire season rises for so many months on end.
        const FEWEST_VALUES: usize = 7;
        let years = series.points.chunk_by(|a, b| a.0.year() == b.0.year());
        let runs: Vec<Vec<f64>> =
            years.map(|year| year.iter().map(|point| point.1).collect()).collect();
        let climbs =
            |run: &&Vec<f64>| run.len() >= FEWEST_VALUES && 3.0 * run[0] < run[run.len() - 1];
        let is_named = CUMULATIVE.occurs_in(&format!("{} {}", series.name, self.context));
        checks::is_cumulative(&runs)
            && (is_named || 2 * runs.iter().filter(climbs).count() > runs.len())
    }

    fn fill_gaps(
        &self,
        points: &mut Vec<(NaiveDate, f64)>,
        chosen: Option<Gaps>,
        notices: &mut Vec<Notice>,
    ) {
        let mut gaps = amounts::gaps(points);
        let all = gaps.len();
        let zeros = points.iter().filter(|point| point.1 == 0.0).count();
        let summary = &self.file.summary;
        let has_codes = summary.missing.iter().any(|code| !is_dash(&code.code));
        let is_sparse = 10 * all > points.len() && summary.blank_cells == 0;
        match chosen {
            Some(Gaps::Missing) => return,
            Some(Gaps::Zero) => {}
            None if self.is_list => {}
            // The file writes its zeros, or has its own way to say that a value is unknown.
            None if zeros >= all || has_codes => gaps.clear(),
            None if zeros == 0 && (is_sparse || has_only_dashes(summary, all)) => {}
            None => {
                let quiet = amounts::quiet_months(points);
                gaps.retain(|date| quiet[date.month0() as usize]);
            }
        }
        if !gaps.is_empty() && !self.is_list {
            notices.push(Notice::GapsAsZero(gaps.len()));
        }
        if gaps.len() < all && zeros == 0 && !has_codes {
            notices.push(Notice::GapsUnknown(all - gaps.len()));
        }
        points.extend(gaps.into_iter().map(|date| (date, 0.0)));
        points.sort_by_key(|point| point.0);
    }
}

/// How many days lack a value, where a measure seems to be listed only on the days that had some
/// smoke: it is never zero, and most days are absent though some follow each other.
fn days_left_out(points: &[(NaiveDate, f64)]) -> Option<usize> {
    let gaps = amounts::gaps(points).len();
    let has_runs = points.windows(2).any(|pair| pair[0].0.succ_opt() == Some(pair[1].0));
    (has_runs && gaps > points.len() && points.iter().all(|point| point.1 > 0.0)).then_some(gaps)
}

fn is_dash(code: &str) -> bool {
    code.chars().all(|sign| "-–—−".contains(sign))
}

/// Whether dashes account for every gap.
fn has_only_dashes(summary: &Summary, gaps: usize) -> bool {
    summary.blank_cells == 0 && summary.missing.iter().map(|code| code.count).sum::<usize>() >= gaps
}
