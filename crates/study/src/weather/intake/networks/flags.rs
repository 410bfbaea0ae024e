//! How networks mark the values that failed their checks.

/// NOAA's codes for values that passed, were not checked, or were corrected by hand. The other
/// digits are suspect or erroneous, and the other letters name the check that a value failed.
const ACCEPTED_BY_NOAA: [&str; 13] =
    ["", "0", "1", "4", "5", "9", "A", "C", "I", "M", "P", "R", "U"];
/// What ISD has in place of a value, in tenths.
const ISD_MISSING: f64 = 9999.0;
/// Words in the names of the models with which Meteostat fills a station's gaps.
const MODELS: [&str; 2] = ["mosmix", "forecast"];

/// Where a network says how good a value is.
#[derive(Clone, Copy)]
pub enum Flags {
    /// Nowhere: bad values are left out.
    Absent,
    /// The cell ends with the value in tenths and NOAA's code: `+0327,5`, `270,5,N,0064,5`.
    Packed,
    /// An `s` follows a suspect value.
    Suffixed,
    /// NOAA's code is in a column named as the value's, with this ending.
    Beside(&'static str),
    /// The value's source is in such a column.
    Sourced(&'static str),
}

/// What to make of a cell.
#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    AsRead,
    Unpacked(f64),
    Missing,
    Rejected,
    /// It is kept, but came from a model.
    Modelled,
}

impl Flags {
    /// The ending of the heading of a value's flag, if that has a column.
    pub fn ending(self) -> Option<&'static str> {
        match self {
            Self::Beside(ending) | Self::Sourced(ending) => Some(ending),
            _ => None,
        }
    }

    /// Judges a cell as it is written, by the flag beside it if there is one.
    pub fn judge(self, cell: &str, flag: &str) -> Verdict {
        match self {
            _ if cell.is_empty() => Verdict::AsRead,
            Self::Packed => unpack(cell).unwrap_or(Verdict::AsRead),
            Self::Suffixed if cell.ends_with('s') => Verdict::Rejected,
            // A table that was saved again may have 5.0 for 5.
            Self::Beside(_) if !ACCEPTED_BY_NOAA.contains(&flag.trim_end_matches(".0")) => {
                Verdict::Rejected
            }
            Self::Sourced(_) if MODELS.iter().any(|model| flag.contains(model)) => {
                Verdict::Modelled
            }
            _ => Verdict::AsRead,
        }
    }
}

fn unpack(cell: &str) -> Option<Verdict> {
    let mut parts = cell.rsplit(',');
    let (code, tenths) = (parts.next()?, parts.next()?.parse::<i32>().ok().map(f64::from)?);
    Some(match tenths {
        // A calm may have its type of wind and no speed.
        ISD_MISSING if parts.next() == Some("C") => Verdict::Unpacked(0.0),
        ISD_MISSING => Verdict::Missing,
        _ if ACCEPTED_BY_NOAA.contains(&code) => Verdict::Unpacked(tenths / 10.0),
        _ => Verdict::Rejected,
    })
}
