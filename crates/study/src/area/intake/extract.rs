//! Reads one table's territories and their areas.

use std::cmp::Reverse;

use methods::area::LastYear;
use tables::Table;

use super::calendar::Calendar;
use super::categories::Filter;
use super::entries::Entries;
use super::labels::{self, NAMES_AN_AREA};
use super::measure::PLUS;
use super::repeats::{self, Seen};
use super::shape::Shape;
use super::tally::{self, Tally};
use super::{known, sums, years};
use crate::area::{
    Contents, Fault, FileReading, Finding, InputSettings, Layout, Month, Notice, Part, Role, Unit,
};
use crate::roles::vocabulary::{CUMULATIVE, VARIABLE};
use crate::roles::{Caution, Choice, ColumnRole, Question, Survey, ending};

/// A question about the areas shows the values of this many columns.
const MOST_CHOICES: usize = 6;

/// A season crosses New Year if the month on each side of it has this share of the area.
const NEW_YEAR_SHARE: f64 = 0.12;

/// One table, and what is known of it before it is read.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub table: &'a Table,
    pub file_name: &'a str,
    pub settings: &'a InputSettings,
    pub role: Role,
    /// The unit if the file names none.
    pub usual_unit: Unit,
    /// The territory if the file names none.
    pub only_name: &'a str,
    pub year_starts: Option<Month>,
}

/// What one table says.
pub struct Extract {
    pub tally: Tally,
    pub unit: Unit,
    pub is_list: bool,
    /// Whether its years were divided anew.
    pub is_shifted: bool,
}

/// A file's name without its extensions.
pub fn stem(file_name: &str) -> &str {
    let unpacked = file_name.strip_suffix(".gz").unwrap_or(file_name);
    unpacked.rsplit_once('.').map_or(unpacked, |(stem, _)| stem)
}

impl<'a> Request<'a> {
    pub fn new(
        table: &'a Table,
        file_name: &'a str,
        settings: &'a InputSettings,
        role: Role,
    ) -> Self {
        let (usual_unit, only_name) = (Unit::Hectares, stem(file_name));
        Self { table, file_name, settings, role, usual_unit, only_name, year_starts: None }
    }

    /// What the columns mean. If that is a question, the reading gets its choices.
    pub fn shape(&self, reading: &mut FileReading) -> Result<Shape, Fault> {
        Shape::of(self.table, self.settings, self.role)
            .inspect_err(|fault| reading.question = self.question(fault))
    }

    /// Reads the table by itself, to see what it holds.
    pub fn try_out(&self) -> Result<Extract, Fault> {
        let reading = &mut FileReading::default();
        self.extract(&self.shape(reading)?, None, reading)
    }

    /// Reads the areas, without those that have been `seen` in other files.
    pub fn extract(
        &self,
        shape: &Shape,
        seen: Option<&mut Seen>,
        reading: &mut FileReading,
    ) -> Result<Extract, Fault> {
        let Self { table, role, .. } = *self;
        reading.columns = Some(shape.describe(table));
        reading.cautions.clone_from(&shape.cautions);
        let filter = Filter::new(table, shape, self.settings, role);
        if role == Role::Forest
            && let Some(share) = filter.constants().find(|text| labels::is_ratio(text))
        {
            return Err(Fault::ForestIsShare(share.to_owned()));
        }
        if let Some(category) = filter.mixed_units() {
            return Err(Fault::MixedUnits(category.clone()));
        }

        let calendar = Calendar::new(table, shape, self.year_starts);
        let mut entries = Entries::read(table, shape, &filter, &calendar, self.only_name);
        if shape.layout == Layout::Fires {
            years::leave_out_strays(&mut entries, table, shape.year);
        }
        let has_values = !entries.all.is_empty();
        let is_list = self.avoid_double_counts(&mut entries, shape, &filter, reading)?;
        let superseded = seen.map_or(0, |seen| seen.sift(&mut entries, table, shape));
        reading.is_replaced = has_values && entries.all.is_empty();
        if superseded > 0 {
            reading.findings.push(Finding::Superseded(superseded));
        }

        let (unit, multiple, is_assumed) = self.unit(shape, &filter, reading);
        let tally = Tally::new(&entries, multiple, is_list);
        if tally.added_values > 0 && !is_list {
            repeats::note_copied_rows(&mut entries, table, shape.area.sources[0].column);
        }
        let years = tally::span(&tally.series);
        if role == Role::Burned {
            self.remark(shape, &filter, &calendar, &entries, years, reading);
        }
        reading.notices = entries.notices;
        if !tally.empty_years.is_empty() {
            reading.notices.push(Notice::YearsWithoutFire(tally.empty_years.clone()));
        }
        reading.notices.extend(is_assumed.then_some(Notice::UnitAssumed(unit)));
        reading.contents = Some(Contents {
            unit,
            multiple,
            years,
            names: tally.series.iter().map(|series| series.name().to_owned()).collect(),
            set_aside: Vec::new(),
            added_values: tally.added_values,
            categories: filter.choices(tally.added_values > 0),
        });
        if !has_values {
            return Err(Fault::NoValues);
        }
        Ok(Extract { tally, unit, is_list, is_shifted: calendar.is_shifted() })
    }

    /// Undoes running totals, subtotals and repeats. Says whether the rows are still single fires.
    fn avoid_double_counts(
        &self,
        entries: &mut Entries,
        shape: &Shape,
        filter: &Filter,
        reading: &mut FileReading,
    ) -> Result<bool, Fault> {
        let (table, label) = (self.table, &shape.area.label);
        let is_list = shape.layout == Layout::Fires;
        if self.role != Role::Burned {
            return Ok(is_list);
        }
        let is_said = CUMULATIVE.occurs_in(label);
        let names_fires = is_list && !is_said && repeats::identifier(table).is_some();
        if !names_fires && sums::undo_running_totals(&mut entries.all, table, filter, is_said) {
            reading.cautions.push(Caution::Cumulative { name: label.clone() });
            reading.cautions.extend(sums::mark_subtotals(&mut entries.all, table, filter));
            return Ok(false);
        }
        if is_said && self.settings.area.is_none() && sums::could_double_count(&entries.all) {
            let fault = Fault::WhichArea(shape.describe(table).areas);
            reading.question = self.question(&fault);
            return Err(fault);
        }
        if is_list {
            let (caution, finding) = repeats::settle_fires(entries, table);
            reading.cautions.extend(caution);
            reading.findings.extend(finding);
        } else {
            reading.cautions.extend(sums::mark_subtotals(&mut entries.all, table, filter));
        }
        Ok(is_list)
    }

    /// Notes what the owner of a file of burned area should know about how it was taken.
    fn remark(
        &self,
        shape: &Shape,
        filter: &Filter,
        calendar: &Calendar,
        entries: &Entries,
        years: Option<(i32, i32)>,
        reading: &mut FileReading,
    ) {
        let rows = filter.prescribed_rows();
        reading.cautions.extend((rows > 0).then_some(Caution::PrescribedBurns { rows }));
        let findings = &mut reading.findings;
        let complexes = filter.complex_rows();
        findings.extend((complexes > 0).then_some(Finding::Complexes(complexes)));
        if let Some((column, value)) = filter.counted_prescribed() {
            findings
                .push(Finding::PrescribedCounted { column: column.into(), value: value.into() });
        }
        if !shape.passed_over.is_empty() {
            let names = shape.passed_over.iter().map(|&at| self.table.columns[at].name().into());
            findings.push(Finding::PossibleTerritories(names.collect()));
        }
        if !calendar.can_divide() {
            findings.push(Finding::YearsNotDivided);
        }
        if self.year_starts.is_none() && crosses_new_year(entries) {
            findings.push(Finding::SeasonCrossesNewYear);
        }
        let Some((_, last)) = years else { return };
        let row_of = |year| Some(entries.all.iter().rfind(|entry| entry.when.year == year)?.row);
        if ending::by_marks(self.table, last, row_of) != LastYear::Whole {
            findings.push(Finding::Provisional(last));
        }
    }

    /// The unit, how many of it a value counts, and whether it is only assumed.
    fn unit(&self, shape: &Shape, filter: &Filter, reading: &mut FileReading) -> (Unit, f64, bool) {
        let known = known::layout(self.table, &shape.area.label);
        let written = self.written_unit(shape, filter);
        match (self.settings.unit, written, known) {
            (Some(unit), Some((same, multiple)), _) if unit == same => (unit, multiple, false),
            (Some(unit), ..) => (unit, 1.0, false),
            (None, Some((unit, multiple)), _) => (unit, multiple, false),
            (None, None, Some(known)) => {
                reading.known_layout = Some(known.name);
                (known.unit, 1.0, false)
            }
            (None, None, None) => (self.usual_unit, 1.0, true),
        }
    }

    /// The unit that the file names nearest to its areas.
    fn written_unit(&self, shape: &Shape, filter: &Filter) -> Option<(Unit, f64)> {
        let table = self.table;
        let heading = &table.columns[shape.area.sources[0].column].heading;
        let mut notes = Vec::from_iter(table.notes.iter().map(String::as_str));
        let is_about_units = |note: &&str| VARIABLE.occurs_in(note);
        notes.sort_by_key(|note| !is_about_units(note));
        // A heading such as "Territory (ha)" over the names speaks for the whole of a wide table.
        let corner = shape.territory.or(shape.year).map(|column| table.columns[column].name());
        // A lone constant may be the code of a place, as MI is.
        let constants = filter.constants().filter(|text| !["MI", "KM", "Acre"].contains(text));
        let names = table.summary.sheet.as_deref().into_iter().chain([self.file_name]);
        let texts = [shape.area.label.as_str()].into_iter().chain(heading.unit.as_deref());
        let mut texts = texts.chain(constants).chain(corner).chain(notes).chain(names);
        texts.find_map(Unit::written_in)
    }

    /// The likely answers to a fault that is a question about columns, with some of their values.
    fn question(&self, fault: &Fault) -> Option<Question> {
        let (role, names) = match fault {
            Fault::WhichArea(names) => (labels::column_role(self.role), names),
            Fault::NoSuchColumn { part, wanted, columns } if wanted.is_empty() => match part {
                Part::Territory => (ColumnRole::Territory, columns),
                Part::Year => (ColumnRole::Date, columns),
                Part::Area => return None,
            },
            _ => return None,
        };
        let position =
            |name: &String| self.table.columns.iter().position(|each| each.name() == name);
        let mut places = Vec::from_iter(names.iter().filter_map(position));
        places.sort_by_cached_key(|&at| Reverse(role.score(self.table.columns[at].name())));
        // Where some headings speak of an area, those that say nothing are no likely answers.
        let speaks = |at: &usize| role.score(self.table.columns[*at].name()) >= Some(NAMES_AN_AREA);
        let are_areas = matches!(fault, Fault::WhichArea(_))
            && places.iter().filter(|at| speaks(at)).count() > 1;
        if are_areas {
            places.retain(speaks);
        }
        places.truncate(MOST_CHOICES);
        if places.is_empty() {
            return None;
        }
        let mut question = Survey::new(self.table).question(role, &places);
        // The sum of the columns is an answer too, and no column of its own.
        if are_areas {
            let parts = Vec::from_iter(places.iter().map(|&at| &self.table.columns[at]));
            let name = Vec::from_iter(parts.iter().map(|part| part.name())).join(PLUS);
            let sum = |row| parts.iter().filter_map(|part| part.number(row)).sum::<f64>() as f32;
            question.choices.push(Choice::new(&name, self.table.data_rows().map(sum)));
        }
        Some(question)
    }
}

/// Whether much burns in both December and January, so that calendar years cut seasons in two.
fn crosses_new_year(entries: &Entries) -> bool {
    let burned_in = |days: std::ops::Range<f64>| {
        let is_within = |day: f64| days.contains(&day);
        let within = entries.all.iter().filter(|entry| entry.when.day.is_some_and(is_within));
        within.map(|entry| entry.area).sum::<f64>()
    };
    let least = NEW_YEAR_SHARE * burned_in(f64::MIN..f64::MAX);
    burned_in(0.0..31.0) > least && burned_in(335.0..366.0) > least
}
