//! Opens a study's files, and joins those that continue each other.

use tables::{Error, Table};

use super::activity::{self, Contents};
use super::{FileReading, InputSettings, Notice, Problem, Role, Settings};
use crate::Input;
use crate::roles::joining;

/// A file that was read and is not left out.
pub(super) struct Opened<'a> {
    pub position: usize,
    pub input: &'a Input<InputSettings>,
    pub contents: Contents,
}

/// Reads all the files before it fails on one, so that each can be shown and corrected.
pub(super) fn open<'a>(
    inputs: &'a [Input<InputSettings>],
    settings: &Settings,
    readings: &mut Vec<FileReading>,
) -> Result<Vec<Opened<'a>>, Problem> {
    let may_hold_fires =
        |input: &Input<InputSettings>| matches!(input.settings.role, None | Some(Role::Response));
    let read =
        |input: &Input<_>| may_hold_fires(input).then(|| joining::read(&input.bytes, &input.table));
    let mut tables = Vec::from_iter(inputs.iter().map(read));
    let of_role = |input: &Input<InputSettings>| FileReading {
        role: input.settings.role,
        ..FileReading::default()
    };
    readings.extend(inputs.iter().map(of_role));
    join(&mut tables, inputs, readings);

    let (mut files, mut problem) = (Vec::new(), None);
    for (position, (input, table)) in inputs.iter().zip(tables).enumerate() {
        let reading = &mut readings[position];
        let contents = match table {
            Some(table) => table.and_then(|table| activity::read(table, input, settings)),
            None if reading.role == Some(Role::Index) => tables::series(&input.bytes, &input.table)
                .map(|file| Contents { file, ..Contents::default() }),
            None => continue,
        };
        match contents {
            Ok(contents) => {
                let file = &contents.file;
                reading.summary = Some(file.summary.clone());
                reading.series = file.series.iter().map(|series| series.name.clone()).collect();
                files.push(Opened { position, input, contents });
            }
            Err(error) => {
                problem = problem.or(Some(Problem::Unreadable { input: position, error }))
            }
        }
    }
    problem.map_or(Ok(files), Err)
}

/// Moves each table into a later one that continues it. Only the later file's settings count from
/// then on, so a file with settings of its own stays by itself.
fn join(
    tables: &mut [Option<Result<Table, Error>>],
    inputs: &[Input<InputSettings>],
    readings: &mut [FileReading],
) {
    for later in (1..tables.len()).rev() {
        let table = |position: usize| tables[position].as_ref()?.as_ref().ok();
        let Some(main) = table(later) else { continue };
        let follows = |&earlier: &usize| {
            [&inputs[later].settings, &InputSettings::default()]
                .contains(&&inputs[earlier].settings)
        };
        let earlier = (0..later).rev().filter(follows).filter_map(|at| Some((at, table(at)?)));
        let (positions, earlier): (Vec<_>, Vec<_>) = earlier.unzip();
        let Some((joined, used)) = joining::join(main, &earlier) else { continue };
        tables[later] = Some(Ok(joined));
        for position in used.into_iter().map(|at| positions[at]) {
            let reading = &mut readings[position];
            reading.summary = tables[position].take().and_then(|table| Some(table.ok()?.summary));
            reading.notices.push(Notice::JoinedWith(inputs[later].name.clone()));
        }
    }
}
