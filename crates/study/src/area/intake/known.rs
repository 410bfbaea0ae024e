//! Well-known layouts whose headings name no unit.

use tables::{Table, names};

use crate::area::Unit;

/// A publisher's layout. Its headings are folded, and without spaces.
pub struct Known {
    pub name: &'static str,
    pub unit: Unit,
    /// The ways in which its column of areas is headed.
    areas: &'static [&'static str],
    /// Other headings, of which one is enough to tell it from other tables.
    marks: &'static [&'static str],
}

const KNOWN: [Known; 5] = [
    Known {
        name: "FPA-FOD",
        unit: Unit::Acres,
        areas: &["firesize"],
        marks: &[
            "fodid",
            "fpaid",
            "discoverydate",
            "discoverydoy",
            "statcausedescr",
            "nwcggeneralcause",
        ],
    },
    Known {
        name: "WFIGS",
        unit: Unit::Acres,
        areas: &["incidentsize", "attrincidentsize"],
        marks: &["irwinid", "poostate", "firediscoverydatetime", "attrfirediscoverydatetime"],
    },
    Known {
        name: "MTBS",
        unit: Unit::Acres,
        areas: &["burnbndac"],
        marks: &["eventid", "igdate", "incidtype"],
    },
    Known {
        name: "Alberta Wildfire",
        unit: Unit::Hectares,
        areas: &["currentsize"],
        marks: &["assessmenthectares", "exhectares", "firestartdate"],
    },
    Known {
        name: "IBM Call for Code",
        unit: Unit::SquareKilometres,
        areas: &["estimatedfirearea"],
        marks: &["meanestimatedfirebrightness", "meanestimatedfireradiativepower"],
    },
];

/// The layout in which this heading is that of the areas, if the table has it.
pub fn layout(table: &Table, heading: &str) -> Option<&'static Known> {
    let letters = |name: &str| names::fold(name).replace(' ', "");
    let heading = letters(heading);
    KNOWN.iter().find(|known| {
        known.areas.contains(&heading.as_str())
            && table.columns.iter().any(|each| known.marks.contains(&letters(each.name()).as_str()))
    })
}
