//! How the files were understood, and why they may give no result.

use super::{Layout, Role, Unit};
use crate::roles::{Caution, Question};

/// How one file was understood, as far as the reading came.
#[derive(Clone, Debug, Default)]
pub struct FileReading {
    /// What the file holds.
    pub role: Option<Role>,
    /// Whether a later file of the same role is used instead.
    pub is_replaced: bool,
    /// How the bytes became a table.
    pub table: Option<tables::Summary>,
    /// What the columns mean.
    pub columns: Option<Columns>,
    /// What was found in them.
    pub contents: Option<Contents>,
    /// What deserves a look.
    pub notices: Vec<Notice>,
    /// What the checks against the data found.
    pub cautions: Vec<Caution>,
    /// What else its owner should know about how it was taken.
    pub findings: Vec<Finding>,
    /// The likely columns with some of their values, if the file's fault is a question about them.
    pub question: Option<Question>,
    /// The publisher's layout from which the unit is known.
    pub known_layout: Option<&'static str>,
    /// The sum of its areas in its own unit, over every year and the territories not set aside.
    pub total_area: Option<f64>,
    /// How many files were read as one, itself included.
    pub joined_files: usize,
}

/// Something about how a file of burned area was taken.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Finding {
    /// This sheet was read because it holds the areas, though another has more numbers.
    SheetOfAreas(String),
    /// So many of its values are also in a later file, and were taken from there.
    Superseded(usize),
    /// The list was read as one place, though these columns could name territories.
    PossibleTerritories(Vec<String>),
    /// These fires appear more than once with the same year and area, and every row was counted.
    LikelyRepeats(Vec<String>),
    /// Rows that seem to be prescribed burns were counted.
    PrescribedCounted {
        /// The column that says so.
        column: String,
        /// What it says.
        value: String,
    },
    /// The file says that this year's figures are not final. They were used.
    Provisional(i32),
    /// Much burns on both sides of New Year, and no other start of the year was chosen.
    SeasonCrossesNewYear,
    /// The year was to start in another month, but the file has no dates or months.
    YearsNotDivided,
    /// The file starts late in this year, which was left out.
    LateStart(i32),
    /// So many rows are complexes, whose fires have rows of their own, and were left out.
    Complexes(usize),
}

/// What a table's columns mean.
#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    /// How the values are arranged.
    pub layout: Layout,
    /// The column of territories.
    pub territory: Option<String>,
    /// The column of years or dates.
    pub year: Option<String>,
    /// The column of areas or, in a wide table, the heading that those columns share.
    pub area: String,
    /// What else `area` could be.
    pub areas: Vec<String>,
}

/// What was found in a table.
#[derive(Clone, Debug, PartialEq)]
pub struct Contents {
    /// The unit of the areas.
    pub unit: Unit,
    /// What each value was multiplied by, where the file counts in thousands or millions.
    pub multiple: f64,
    /// The first and last year.
    pub years: Option<(i32, i32)>,
    /// Every name that has a value.
    pub names: Vec<String>,
    /// The names that are not used as territories.
    pub set_aside: Vec<String>,
    /// How many values were added to another of the same territory and year.
    pub added_values: usize,
    /// The columns that tell such values apart.
    pub categories: Vec<Category>,
}

/// A column with a few values, such as causes.
#[derive(Clone, Debug, PartialEq)]
pub struct Category {
    /// Its name.
    pub column: String,
    /// Its values.
    pub values: Vec<String>,
    /// The values whose rows are used.
    pub kept: Vec<String>,
}

/// Something about a file that deserves a look.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    /// The file names no unit.
    UnitAssumed(Unit),
    /// Some values have the same flaw.
    Flawed {
        /// What is wrong with them.
        flaw: Flaw,
        /// How many there are.
        count: usize,
        /// The first one's row in the file.
        row: usize,
        /// The first one's column.
        column: String,
    },
    /// This column's blank cells were taken to repeat the cell above.
    FilledDown(String),
    /// A list of fires has none at all in these years, which count as zero.
    YearsWithoutFire(Vec<i32>),
    /// These territories are not in the file of forest areas.
    NoForest(Vec<String>),
}

/// What is wrong with a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// It is below zero, and was left out.
    Negative,
    /// It is larger than the Earth in any unit, and was left out.
    Enormous,
    /// Its row names no territory, and it was left out.
    NoTerritory,
    /// Its row has no year, and it was left out.
    NoYear,
    /// Its row repeats an earlier one in every cell. Both were added.
    Duplicate,
}

/// Why there is no result.
#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    /// No file holds burned area.
    NoBurnedArea,
    /// A file cannot be used.
    File {
        /// Its position among the inputs.
        input: usize,
        /// What is wrong.
        fault: Fault,
    },
    /// A chance lies outside 0.01% to 99%, or there are too many.
    Chances,
    /// A period of change lies outside 1 to 200 years, or there are too many.
    Periods,
    /// There are too many bootstrap samples.
    Replicates,
    /// The atlas has no map with this id.
    NoSuchMap(String),
    /// The settings leave out every year or every territory.
    NothingLeft,
}

/// What is wrong with a file.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// It is no table.
    Table(tables::Error),
    /// It is no map.
    Map(atlas::GeoJsonError),
    /// It lacks a column that the user named or, if `wanted` is empty, several could serve.
    NoSuchColumn {
        /// What the column was to hold.
        part: Part,
        /// The name given.
        wanted: String,
        /// The names on offer.
        columns: Vec<String>,
    },
    /// Neither a column nor the headings give years.
    NoYear,
    /// No column holds numbers.
    NoNumbers,
    /// Any of these columns could hold the areas.
    WhichArea(Vec<String>),
    /// No row has a territory, a year and an area.
    NoValues,
    /// This column names more than one unit.
    MixedUnits(Category),
    /// This column gives forest as a share of the land.
    ForestIsShare(String),
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Territories.
    Territory,
    /// Years or dates.
    Year,
    /// Areas.
    Area,
}

impl Part {
    /// The name of the setting and of the flag that choose the column.
    pub fn key(self) -> &'static str {
        match self {
            Self::Territory => "territory",
            Self::Year => "year",
            Self::Area => "area",
        }
    }
}
