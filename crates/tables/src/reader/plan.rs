//! Everything that is decided about a table before its rows are read.

use std::ops::Range;

use super::File;
use super::frame::Frame;
use crate::columns::{self, Evidence, Format};
use crate::layout::{Layout, Sample};
use crate::missing::Declared;
use crate::source::{Position, Source, filled_width};
use crate::summary::excerpt;
use crate::{Aside, Error, Kind, Remark, SetAside, Summary, options};

const MOST_NOTES: usize = 500;
const MOST_TITLE_LINES: usize = 3;
const MOST_LISTED_TABLES: usize = 200;

pub struct Plan {
    pub frame: Frame,
    /// The file's column behind each of the table's.
    pub places: Vec<usize>,
    pub formats: Vec<Format>,
    pub declared: Declared,
    pub notes: Vec<String>,
    /// The notes under the table, which are listed after the rows of its body.
    pub footnotes: Vec<SetAside>,
    pub summary: Summary,
    pub sample: Sample,
}

impl Plan {
    pub fn new(file: &File, index: usize, sample: Sample) -> Result<Self, Error> {
        let File { source, layout, options, titles } = file;
        let block = &layout.blocks[index];
        let frame = Frame::new(source, block, options.header_rows.is_some())?;

        let around = &layout.surroundings[index];
        let above = notes(source, around.start..frame.top);
        let footnotes = notes(source, frame.body.end..around.end);
        let notes: Vec<String> =
            above.iter().chain(&footnotes).map(|note| note.text.clone()).collect();
        let names = frame.header.iter().flatten().filter(|name| name.contains(' '));
        let declared = Declared::new(options, notes.iter().chain(names).map(String::as_str));

        let evidence = gather(source, &frame, sample, &declared)?;
        let headings = columns::headings(frame.header.clone(), frame.width);
        // Without a header, a column is known only by its place.
        let filled = evidence.iter().position(|evidence| evidence.filled > 0).unwrap_or(0);
        let kept_from =
            if frame.header.is_empty() || sample != Sample::Whole { filled } else { usize::MAX };
        let columns = (0..).zip(headings.into_iter().zip(evidence));
        let (places, (headings, evidence)): (Vec<usize>, (Vec<_>, Vec<_>)) = columns
            .filter(|(place, (heading, evidence))| {
                evidence.filled > 0 || !heading.name.is_empty() || *place >= kept_from
            })
            .unzip();

        if places.is_empty() {
            return Err(Error::NoRows);
        }

        let all_rows: usize = layout.blocks.iter().map(|block| block.rows).sum();
        let mut summary = Summary {
            tables: titles
                .iter()
                .take(MOST_LISTED_TABLES)
                .map(|lines| excerpt(&lines.join(" ")))
                .collect(),
            table: index + 1,
            other_rows: all_rows - block.rows,
            header_rows: frame.header.len(),
            columns: headings,
            ..source.summary.clone()
        };
        above.iter().for_each(|note| summary.set_aside.add(|| shortened(note)));
        let formats = columns::decide(&evidence, options, &declared, &mut summary)?;
        let has_numbers = summary.columns.iter().any(|heading| heading.kind == Kind::Number);
        if !has_numbers && index == layout.main {
            unsaved_formulas(&summary).map_or(Ok(()), Err)?;
        }
        // A column that is empty in the sample may have numbers elsewhere.
        for heading in summary.columns.iter_mut().filter(|_| sample != Sample::Whole) {
            if heading.kind == Kind::Empty {
                heading.kind = Kind::Number;
            }
        }
        let footnotes = footnotes.iter().map(shortened).collect();
        Ok(Self { frame, places, formats, declared, notes, footnotes, summary, sample })
    }
}

/// The cause of a sheet's lack of numbers, if it has formulas that were never worked out.
pub fn unsaved_formulas(summary: &Summary) -> Option<Error> {
    let has_some =
        summary.remarks.iter().any(|remark| matches!(remark, Remark::UnsavedFormulas { .. }));
    has_some.then(|| Error::DamagedWorkbook { detail: Error::UNSAVED_FORMULAS.to_owned() })
}

fn gather(
    source: &Source,
    frame: &Frame,
    sample: Sample,
    declared: &Declared,
) -> Result<Vec<Evidence>, Error> {
    let mut evidence = vec![Evidence::default(); frame.width];
    let (mut fields, mut rows) = (Vec::new(), 0);
    for line in source.lines(frame.body.clone()) {
        let line = line?;
        rows += 1;
        if !(sample.includes(&line) || rows <= 100) {
            continue;
        }
        source.split(&line, &frame.columns, &mut fields)?;
        let is_remark = filled_width(&fields) == 1 && fields.len() < frame.width;
        if !(is_remark || Frame::is_blank(&fields) || frame.aside(&fields).is_some()) {
            for (evidence, &field) in evidence.iter_mut().zip(&fields) {
                evidence.add(field, line.start.row, declared);
            }
        }
    }
    options::check_density(rows, frame.width, source.size())?;
    Ok(evidence)
}

fn notes(source: &Source, range: Range<Position>) -> Vec<SetAside> {
    let lines = source.lines(range).map_while(Result::ok);
    let notes = lines.map(|line| SetAside {
        row: line.start.row,
        reason: Aside::Note,
        text: source.prose(&line),
    });
    notes.filter(|note| note.text.contains(char::is_alphanumeric)).take(MOST_NOTES).collect()
}

fn shortened(note: &SetAside) -> SetAside {
    SetAside { text: excerpt(&note.text), ..*note }
}

/// The first lines above a table, or else its header.
pub fn title(source: &Source, layout: &Layout, index: usize) -> Vec<String> {
    let block = &layout.blocks[index];
    let below_previous = index.checked_sub(1).map(|previous| layout.blocks[previous].body.end);
    let start = layout.surroundings[index].start.max(below_previous.unwrap_or(Position::START));
    let mut lines = notes(source, start..block.top());
    if lines.is_empty() {
        lines = notes(source, block.top()..block.body.start);
    }
    lines.iter().take(MOST_TITLE_LINES).map(|line| excerpt(&line.text)).collect()
}
