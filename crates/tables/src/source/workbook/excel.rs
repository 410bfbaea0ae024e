//! Excel workbooks, through calamine.

use std::io::Cursor;

use calamine::{
    Data, Dimensions, ExcelDateTime, Reader, Sheet, SheetType, SheetVisible, Xls, XlsError,
    XlsOptions, Xlsx,
};

use super::{Grid, Workbook, damaged, shown};
use crate::Error;
use crate::source::Form;

/// An xlsx workbook.
pub struct New<'a>(Xlsx<Cursor<&'a [u8]>>);

impl<'a> New<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        Xlsx::new(Cursor::new(bytes)).map(Self).map_err(damaged)
    }
}

impl Workbook for New<'_> {
    fn sheets(&self) -> Vec<(String, bool)> {
        worksheets(self.0.sheets_metadata())
    }

    fn counts_from_1904(&self) -> bool {
        self.0.has_1904_epoch()
    }

    fn grid(&mut self, index: usize) -> Result<Grid, Error> {
        let (name, _) = self.sheets().swap_remove(index);
        let mut grid = Grid::default();
        let mut cells = self.0.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let value = Data::from(cell.value);
            if cell.formula.is_some() && value == Data::Empty {
                grid.unsaved_formulas.push(cell.pos.0);
            }
            push(&mut grid, cell.pos, &value)?;
        }
        drop(cells);
        fill_down(&mut grid, &self.0.merge_cells_by_sheet_name(&name).unwrap_or_default());
        Ok(grid)
    }
}

/// An xls workbook.
pub struct Old<'a>(Xls<Cursor<&'a [u8]>>);

impl<'a> Old<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        // This format's reader holds every sheet as a full rectangle.
        let mut options = XlsOptions::default();
        options.max_cells = 4_000_000 + bytes.len() / 16;
        match Xls::new_with_options(Cursor::new(bytes), options) {
            Ok(workbook) => Ok(Self(workbook)),
            Err(XlsError::CellLimitExceeded { .. }) => {
                Err(Error::TooSparse { rows: 65_536, columns: 256 })
            }
            Err(cause) => Err(damaged(cause)),
        }
    }
}

impl Workbook for Old<'_> {
    fn sheets(&self) -> Vec<(String, bool)> {
        worksheets(self.0.sheets_metadata())
    }

    fn counts_from_1904(&self) -> bool {
        self.0.has_1904_epoch()
    }

    fn grid(&mut self, index: usize) -> Result<Grid, Error> {
        let (name, _) = self.sheets().swap_remove(index);
        let range = self.0.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid::default();
        for (row, column, value) in range.used_cells() {
            push(&mut grid, (top + row as u32, left + column as u32), value)?;
        }
        fill_down(&mut grid, &self.0.merge_cells_by_sheet_name(&name).unwrap_or_default());
        Ok(grid)
    }
}

fn worksheets(sheets: &[Sheet]) -> Vec<(String, bool)> {
    let sheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible)).collect()
}

fn fill_down(grid: &mut Grid, merges: &[Dimensions]) {
    let downwards = merges.iter().filter(|merge| merge.start.1 == merge.end.1);
    grid.fill_down(
        downwards.map(|merge| (merge.start.0..merge.end.0.saturating_add(1), merge.start.1)),
    );
}

fn push(grid: &mut Grid, at: (u32, u32), value: &Data) -> Result<(), Error> {
    match value {
        Data::Empty => Ok(()),
        Data::Int(number) => grid.push(at, number, Form::Number),
        Data::Float(number) => grid.push(at, shown(*number), Form::Number),
        Data::DateTime(time) => match iso(time) {
            Some(text) => grid.push(at, text, Form::Plain),
            None => grid.push(at, shown(time.as_f64()), Form::Number),
        },
        other => grid.push(at, other, Form::Plain),
    }
}

/// A date, a time of day or both, to the nearest second.
fn iso(time: &ExcelDateTime) -> Option<String> {
    let serial = time.as_f64();
    if !time.is_datetime() || !(0.0..2_958_465.0).contains(&serial) {
        return None;
    }
    let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
    if serial < 1.0 {
        return Some(format!("{hour:02}:{minute:02}:{second:02}"));
    }
    let seconds = 3600 * i64::from(hour) + 60 * i64::from(minute) + i64::from(second);
    let moment = chrono::NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?
        .and_time(chrono::NaiveTime::MIN)
        + chrono::TimeDelta::seconds(seconds + i64::from(milli >= 500));
    let is_midnight = moment.time() == chrono::NaiveTime::MIN;
    Some(if is_midnight { moment.date().to_string() } else { moment.to_string() })
}
