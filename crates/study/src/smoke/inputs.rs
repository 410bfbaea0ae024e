//! Reads the files, and settles which series is the response and which are the indices.

use methods::smoke::character;
use tables::names::fold;
use tables::{Error, Series, Summary};

use super::files::{Opened, open};
use super::notice::{Notice, Tally};
use super::problem::{MOST_INDICES, Problem};
use super::{InputSettings, Role, Settings, recognise};
use crate::Input;
use crate::roles::{Choice, ColumnRole, Question};

/// A file with more series than this is a catalogue to choose from, such as one of drought by area.
const MOST_SERIES_TAKEN_WHOLE: usize = 12;
/// Fill values start here, and squares of products of them would soon overflow.
const HUGE: f64 = 1e30;

/// How one file was understood.
#[derive(Clone, Debug, Default)]
pub struct FileReading {
    /// How its table was read, if it was.
    pub summary: Option<Summary>,
    /// The names of all its series.
    pub series: Vec<String>,
    /// What it is used for, once that is settled.
    pub role: Option<Role>,
    /// The series that is forecast.
    pub response: Option<String>,
    /// The series that are used as indices.
    pub indices: Vec<String>,
    /// What terms call each of those.
    pub index_names: Vec<String>,
    /// Whether each row is one detection or fire.
    pub is_list: bool,
    /// A figure to check the response by, or the file's only index.
    pub tally: Option<Tally>,
    /// What was done to the response.
    pub notices: Vec<Notice>,
    /// The series that could equally be the response.
    pub question: Option<Question>,
}

/// A series and where it came from.
impl FileReading {
    /// Whether it says that it holds fires or smoke, and does not merely look as if it might.
    pub fn names_its_response(&self) -> bool {
        self.response
            .as_deref()
            .is_some_and(|name| self.is_list || super::recognise::names_fire(name))
    }
}

pub(super) struct Source {
    pub input: usize,
    /// What terms and figures call it.
    pub name: String,
    pub series: Series,
}

/// The series that a study is made of.
pub(super) struct Sources {
    pub response: Source,
    pub indices: Vec<Source>,
    /// The series in the response's file of which it is the anomaly.
    pub measure: Option<Series>,
}

/// Reads every input, noting in `readings` all that was understood.
pub(super) fn read(
    inputs: &[Input<InputSettings>],
    settings: &Settings,
    readings: &mut Vec<FileReading>,
) -> Result<Sources, Problem> {
    let files = open(inputs, settings, readings)?;
    let response_position = find_response(&files);
    let mut response = Err(Problem::NoResponse);
    let (mut indices, mut measure) = (Vec::new(), None);
    for opened in &files {
        let reading = &mut readings[opened.position];
        if response_position == Ok(opened.position) {
            reading.role = Some(Role::Response);
            let series = opened.response(reading)?;
            reading.response = Some(series.name.clone());
            measure = opened.measure_of(series).cloned();
            let (series, notices) = opened.contents.finish(series, settings);
            (reading.is_list, reading.notices) = (opened.contents.is_list, notices);
            reading.tally = if opened.contents.is_amount(&series) {
                Some(Tally::Total(series.points.iter().map(|point| point.1).sum()))
            } else {
                latest(&series)
            };
            response = opened.source(&series, opened.response_name(&series));
        } else if reading.role.is_none() && opened.is_named_as_fire() {
            reading.role = Some(Role::Ignored);
            continue;
        } else if response_position.is_ok() || !opened.may_be_response() {
            reading.role = Some(Role::Index);
        } else {
            continue;
        }
        let chosen = opened.indices(reading.response.as_deref())?;
        if let ([only], None) = (&chosen[..], reading.tally) {
            reading.tally = latest(only);
        }
        for &series in &chosen {
            let name = opened.index_name(series, chosen.len());
            reading.indices.push(series.name.clone());
            reading.index_names.push(name.clone());
            indices.push(opened.source(series, name)?);
        }
    }
    response_position?;
    Ok(Sources { response: response?, indices: arrange(indices, inputs)?, measure })
}

fn latest(series: &Series) -> Option<Tally> {
    series.points.last().map(|&(date, value)| Tally::Latest(date, value))
}

/// The position of the file that the user chose, or else of the last whose names speak of fire, or
/// else of the only one whose values do.
fn find_response(files: &[Opened]) -> Result<usize, Problem> {
    let candidates = files.iter().filter(|opened| opened.may_be_response());
    let best = all_greatest(candidates, |opened| match opened.input.settings.role {
        Some(Role::Response) => usize::MAX,
        _ if opened.is_named_as_fire() => opened.position + 1,
        _ => 0,
    });
    match best[..] {
        [] => Err(Problem::NoResponse),
        [only] => Ok(only.position),
        _ => Err(Problem::SeveralResponses {
            inputs: best.iter().map(|opened| opened.position).collect(),
        }),
    }
}

/// Puts recognised indices in a fixed order, after those that the user listed, and makes sure that
/// no two share a name.
fn arrange(
    mut indices: Vec<Source>,
    inputs: &[Input<InputSettings>],
) -> Result<Vec<Source>, Problem> {
    if indices.len() > MOST_INDICES {
        return Err(Problem::TooManyIndices { count: indices.len(), most: MOST_INDICES });
    }
    let settings = |index: &Source| &inputs[index.input].settings;
    indices.sort_by_key(|index| {
        (settings(index).role != Some(Role::Index)).then(|| recognise::order(&index.name))
    });
    let mut taken: Vec<String> = Vec::new();
    for index in &mut indices {
        if taken.contains(&index.name) && settings(index).name.is_some() {
            return Err(Problem::RepeatedName(index.name.clone()));
        }
        while taken.contains(&index.name) {
            index.name.push('′');
        }
        taken.push(index.name.clone());
    }
    Ok(indices)
}

impl Opened<'_> {
    fn evidence_for(&self, series: &Series) -> i32 {
        let of_list = if self.contents.is_list { recognise::NAMED_AS_FIRE } else { 0 };
        of_list + recognise::response_evidence(&self.input.name, series)
    }

    fn evidence(&self) -> i32 {
        self.contents.file.series.iter().map(|series| self.evidence_for(series)).max().unwrap_or(0)
    }

    fn is_named_as_fire(&self) -> bool {
        self.evidence() >= recognise::NAMED_AS_FIRE
    }

    fn may_be_response(&self) -> bool {
        self.input.settings.role.map_or_else(|| self.evidence() > 0, |role| role == Role::Response)
    }

    /// Of a measure and its anomaly, the anomaly is taken.
    fn response(&self, reading: &mut FileReading) -> Result<&Series, Problem> {
        let candidates = self.contents.file.series.iter();
        let candidates = candidates.take(self.contents.preferred.unwrap_or(usize::MAX));
        let mut best = all_greatest(candidates, |series| {
            let evidence = if self.contents.are_places { 0 } else { self.evidence_for(series) };
            (evidence, recognise::is_called_anomaly(&series.name))
        });
        // A table in two languages has each series twice.
        best.dedup_by(|later, first| later.points == first.points);
        let chosen = match (self.input.settings.response.as_deref(), &best[..]) {
            (None, &[only]) => Ok(only),
            (None, _) => {
                let choice = |series: &&Series| {
                    Choice::new(&series.name, series.points.iter().map(|point| point.1))
                };
                let choices = best.iter().map(choice).collect();
                reading.question = Some(Question { role: ColumnRole::FireActivity, choices });
                Err(Error::SeveralSeries { names: self.series_names() })
            }
            (wanted, _) => self.contents.file.choose(wanted),
        };
        chosen.map_err(|error| Problem::WhichResponse { input: self.position, error })
    }

    fn measure_of(&self, response: &Series) -> Option<&Series> {
        if !recognise::is_anomaly(response) {
            return None;
        }
        let mut others = self.contents.file.series.iter();
        others.find(|other| character::is_anomaly_of(&response.points, &other.points))
    }

    /// The file's indices, beside its `response` if it has one.
    fn indices(&self, response: Option<&str>) -> Result<Vec<&Series>, Problem> {
        let all = self.contents.file.series.iter();
        let chosen = match (&self.input.settings.indices, response) {
            (Some(wanted), _) => {
                wanted.iter().map(|name| self.contents.file.choose(Some(name))).collect()
            }
            (None, Some(_)) => Ok(all.filter(|&s| recognise::is_companion_index(s)).collect()),
            (None, None) => {
                self.contents.file.choose(None).map(|only| vec![only]).or_else(|error| {
                    let anomalies = all_greatest(all, |s| recognise::is_called_anomaly(&s.name));
                    let wants_one = self.input.settings.name.is_some();
                    let are_few = anomalies.len() <= MOST_SERIES_TAKEN_WHOLE;
                    (are_few && !wants_one).then_some(anomalies).ok_or(error)
                })
            }
        };
        let mut chosen: Vec<&Series> =
            chosen.map_err(|error| Problem::Unreadable { input: self.position, error })?;
        chosen.retain(|series| Some(series.name.as_str()) != response);
        Ok(chosen)
    }

    fn series_names(&self) -> Vec<String> {
        self.contents.file.series.iter().map(|series| series.name.clone()).collect()
    }

    fn response_name(&self, series: &Series) -> String {
        if recognise::is_generic(&series.name) && !recognise::is_called_anomaly(&series.name) {
            recognise::index_name(&self.input.name, &series.name)
        } else {
            series.name.clone()
        }
    }

    fn index_name(&self, series: &Series, indices_in_file: usize) -> String {
        match self.input.settings.name.as_deref().map(str::trim) {
            Some(name) if indices_in_file == 1 && !name.is_empty() => name.to_owned(),
            _ if indices_in_file > 1 && recognise::is_generic(&series.name) => {
                let file = recognise::index_name(&self.input.name, "");
                format!("{file}_{}", fold(&series.name).replace(' ', "_"))
            }
            _ => recognise::index_name(&self.input.name, &series.name),
        }
    }

    fn source(&self, series: &Series, name: String) -> Result<Source, Problem> {
        let input = self.position;
        match series.points.iter().find(|(_, value)| value.abs() >= HUGE) {
            Some(&(date, _)) => {
                Err(Problem::HugeValue { input, series: series.name.clone(), date })
            }
            None => Ok(Source { input, name, series: series.clone() }),
        }
    }
}

/// Every item that ties for the greatest key.
fn all_greatest<Item: Copy, Key: Ord>(
    items: impl IntoIterator<Item = Item>,
    key: impl Fn(Item) -> Key,
) -> Vec<Item> {
    let keyed: Vec<(Key, Item)> = items.into_iter().map(|item| (key(item), item)).collect();
    let greatest = keyed.iter().map(|(key, _)| key).max();
    keyed.iter().filter(|(key, _)| Some(key) == greatest).map(|&(_, item)| item).collect()
}
