//! dBase tables, in which shapefiles keep their attributes.
//!
//! The `dbase` crate reads the header. The cells are text and are read as any others are, since
//! the crate rounds some numbers to seven digits and gives up at one bad cell.

use std::io::Cursor;

use dbase::encoding::EncodingRs;
use dbase::{FieldInfo, FieldType, ReaderBuilder};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::grid::Grid;
use super::{Form, encoding};
use crate::{Error, Foreign, Remark, Summary};

const UNREADABLE: Error = Error::NotATable { format: Foreign::Binary };
const DELETED: u8 = b'*';
/// So many records with accents show the encoding.
const SAMPLE_RECORDS: usize = 2000;

/// Whether the bytes start with a version of dBase, a date, and a first field of a known type.
pub fn is_dbase(bytes: &[u8]) -> bool {
    matches!(bytes, [0x03 | 0x30 | 0x83 | 0x8b | 0xf5, _, 0..=12, 0..=31, ..])
        && bytes.get(43).is_some_and(|kind| b"CNFDLM".contains(kind))
}

pub fn read(bytes: &[u8], label: Option<&str>, summary: &mut Summary) -> Result<Grid, Error> {
    let open = |encoding: &'static Encoding| {
        ReaderBuilder::new().with_encoding(EncodingRs::from(encoding)).build(Cursor::new(bytes))
    };
    let header = *open(WINDOWS_1252).map_err(|_| UNREADABLE)?.header();
    let (start, length) = (header.offset_to_first_record.into(), header.size_of_record.into());
    let body = bytes.get(start..).filter(|_| length > 0).ok_or(UNREADABLE)?;
    let records = body.chunks_exact(length).take(header.num_records as usize);
    if records.len() < header.num_records as usize {
        return Err(UNREADABLE);
    }
    // Each field's description takes 32 bytes, and starts with its name.
    let names = bytes[..start].chunks_exact(32).skip(1).map(|field| &field[..11]);
    let encoding = detect(names.chain(records.clone()), label)?;
    let reader = open(encoding).or_else(|_| open(WINDOWS_1252)).map_err(|_| UNREADABLE)?;

    let mut grid = Grid::default();
    for (column, field) in (0..).zip(reader.fields()) {
        grid.push((0, column), field.name(), Form::Plain)?;
    }
    for (row, record) in (1..).zip(records).filter(|(_, record)| record[0] != DELETED) {
        let mut rest = &record[1..];
        for (column, field) in (0..).zip(reader.fields()) {
            let (cell, after) = rest.split_at_checked(field.length().into()).ok_or(UNREADABLE)?;
            let text = encoding.decode_without_bom_handling(cell).0;
            push(&mut grid, (row, column), field, text.trim_matches([' ', '\0']))?;
            rest = after;
        }
    }
    summary.encoding = Some(encoding.name().to_owned());
    summary.remarks.push(Remark::Dbase);
    grid.finish()
}

/// The header's mark for the code page is often absent or wrong, so the text itself decides.
fn detect<'a>(
    texts: impl Iterator<Item = &'a [u8]>,
    label: Option<&str>,
) -> Result<&'static Encoding, Error> {
    let accented = texts.filter(|text| !text.is_ascii()).take(SAMPLE_RECORDS);
    let sample: Vec<u8> = accented.flatten().map(|&byte| byte.max(b' ')).collect();
    let (_, name) = encoding::decode(&sample, label)?;
    Ok(Encoding::for_label(name.as_bytes()).unwrap_or(UTF_8))
}

fn push(grid: &mut Grid, at: (u32, u32), field: &FieldInfo, text: &str) -> Result<(), Error> {
    match field.field_type() {
        FieldType::Numeric | FieldType::Float => match text.parse::<f64>() {
            Ok(number) if number.is_finite() => grid.push(at, number, Form::Number),
            _ => grid.push(at, text, Form::Plain),
        },
        FieldType::Date if text.bytes().all(|digit| digit == b'0') => Ok(()),
        FieldType::Date => match crate::dates::compact(text) {
            Some(day) => grid.push(at, day, Form::Plain),
            None => grid.push(at, text, Form::Plain),
        },
        FieldType::Character | FieldType::Logical => grid.push(at, text, Form::Plain),
        // A memo's text is in another file.
        FieldType::Memo => Ok(()),
        _ => Err(UNREADABLE),
    }
}
