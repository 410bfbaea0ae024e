//! The abbreviations and names of zones, folded.

/// Names for a clock, and the offsets from UTC that they can stand for.
#[derive(Debug, PartialEq)]
pub struct Abbreviation {
    names: &'static [&'static str],
    pub hours: &'static [f64],
    /// Whether the first offset is so much the commonest that it needs no position to confirm it.
    pub is_first_usual: bool,
}

impl Abbreviation {
    /// As a message quotes it.
    pub fn name(&self) -> String {
        self.names[0].to_uppercase()
    }
}

const fn usual(names: &'static [&'static str], hours: &'static [f64]) -> Abbreviation {
    Abbreviation { names, hours, is_first_usual: true }
}

const fn contested(names: &'static [&'static str], hours: &'static [f64]) -> Abbreviation {
    Abbreviation { names, hours, is_first_usual: false }
}

const ABBREVIATIONS: &[Abbreviation] = &[
    // North America, or the Philippines, Malaysia and Australia.
    usual(&["pst", "pacific standard time"], &[-8.0, 8.0]),
    usual(&["mst", "mountain standard time"], &[-7.0, 8.0]),
    usual(&["est", "eastern standard time"], &[-5.0, 10.0]),
    // Britain or Bangladesh.
    usual(&["bst"], &[1.0, 6.0]),
    // North America, China or Australia.
    contested(&["cst"], &[-6.0, 8.0, 9.5]),
    usual(&["central standard time"], &[-6.0, 9.5]),
    // The Atlantic or Arabia.
    contested(&["ast"], &[-4.0, 3.0]),
    usual(&["atlantic standard time"], &[-4.0]),
    // India, Ireland or Israel.
    contested(&["ist"], &[5.5, 1.0, 2.0]),
    usual(&["india standard time"], &[5.5]),
    usual(
        &[
            "utc",
            "z",
            "gmt",
            "zulu",
            "coordinated universal time",
            "universal time",
            "greenwich mean time",
        ],
        &[0.0],
    ),
    usual(&["hst", "hawaii standard time"], &[-10.0]),
    usual(&["akst", "alaska standard time"], &[-9.0]),
    usual(&["akdt", "alaska daylight time"], &[-8.0]),
    usual(&["pdt", "pacific daylight time"], &[-7.0]),
    usual(&["mdt", "mountain daylight time"], &[-6.0]),
    usual(&["cdt", "central daylight time"], &[-5.0]),
    usual(&["edt", "eastern daylight time"], &[-4.0]),
    usual(&["adt", "atlantic daylight time"], &[-3.0]),
    usual(&["nst", "newfoundland standard time"], &[-3.5]),
    usual(&["ndt", "newfoundland daylight time"], &[-2.5]),
    usual(&["hnp"], &[-8.0]),
    usual(&["hnr"], &[-7.0]),
    usual(&["hnc"], &[-6.0]),
    usual(&["hne"], &[-5.0]),
    usual(&["hae"], &[-4.0]),
    usual(&["cot", "pet", "ect"], &[-5.0]),
    usual(&["clt", "bot", "vet", "pyt"], &[-4.0]),
    usual(&["clst", "brt", "art", "uyt"], &[-3.0]),
    usual(&["brst"], &[-2.0]),
    usual(&["wet", "western european time"], &[0.0]),
    usual(&["west", "wat", "western european summer time", "british summer time"], &[1.0]),
    usual(&["cet", "mez", "central european time"], &[1.0]),
    usual(&["cest", "mesz", "central european summer time"], &[2.0]),
    usual(&["eet", "sast", "cat", "eastern european time"], &[2.0]),
    usual(&["eest", "eat", "msk", "eastern european summer time"], &[3.0]),
    usual(&["pkt"], &[5.0]),
    usual(&["npt"], &[5.75]),
    usual(&["ict", "wib"], &[7.0]),
    usual(
        &[
            "awst",
            "wita",
            "sgt",
            "hkt",
            "myt",
            "pht",
            "australian western standard time",
            "china standard time",
        ],
        &[8.0],
    ),
    usual(&["jst", "kst", "wit", "japan standard time", "korea standard time"], &[9.0]),
    usual(&["acst", "australian central standard time"], &[9.5]),
    usual(&["acdt", "australian central daylight time"], &[10.5]),
    usual(&["aest", "chst", "australian eastern standard time"], &[10.0]),
    usual(&["aedt", "australian eastern daylight time"], &[11.0]),
    usual(&["nzst", "new zealand standard time"], &[12.0]),
    usual(&["nzdt", "new zealand daylight time"], &[13.0]),
];

/// Names that leave daylight saving to the calendar, and the IANA zone of each.
const CIVIL_NAMES: &[(&str, &str)] = &[
    ("alaska time", "America/Anchorage"),
    ("pacific time", "America/Los_Angeles"),
    ("mountain time", "America/Denver"),
    ("central time", "America/Chicago"),
    ("eastern time", "America/New_York"),
    ("atlantic time", "America/Halifax"),
];

pub fn find(folded: &str) -> Option<&'static Abbreviation> {
    ABBREVIATIONS.iter().find(|known| known.names.contains(&folded))
}

pub fn civil_zone(folded: &str) -> Option<&'static str> {
    CIVIL_NAMES.iter().find(|(name, _)| *name == folded).map(|&(_, zone)| zone)
}
