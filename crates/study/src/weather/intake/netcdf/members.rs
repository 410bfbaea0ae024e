//! The member that a variable belongs to, where no coordinate says.

use netcdf_reader::NcVariable;

use super::attributes;
use super::dataset::Dataset;
use crate::weather::intake::names;

/// How wgrib2 spells `ENS=` in the name of a variable.
pub const WGRIB2_MARK: &str = "ENS_EQ_";
/// Attributes that only an ensemble's member has.
const OF_ENSEMBLES: [&str; 5] = [
    "ensemble_member",
    "member",
    "perturbation_number",
    "perturbationNumber",
    "GRIB_perturbationNumber",
];
/// Attributes that number a member, but that analyses have too.
const OF_ANY_MODEL: [&str; 3] = ["realization", "realization_index", "GRIB_number"];

/// The member in a variable's name, as in `t2m_m07`, `t2m_p07` or wgrib2's `TMP_ENS_EQ_P7_…`.
pub fn in_name(variable: &NcVariable) -> Option<u32> {
    let Some((_, label)) = variable.name.split_once(WGRIB2_MARK) else {
        return labelled(&variable.name);
    };
    let digits = label.split('_').next()?.trim_start_matches('P');
    digits.parse().ok().or(label.contains("ctl").then_some(0))
}

/// Whether an attribute says that a variable is one member of an ensemble.
pub fn is_declared(variable: &NcVariable, dataset: &Dataset) -> bool {
    in_attributes(variable, dataset, &OF_ENSEMBLES).is_some()
}

/// The number of a forecast's member, from its own name, its file's, or an attribute.
pub fn number(variable: &NcVariable, dataset: &Dataset) -> Option<u32> {
    (in_name(variable).or_else(|| in_attributes(variable, dataset, &OF_ENSEMBLES)))
        .or_else(|| labelled(&dataset.name))
        .or_else(|| in_attributes(variable, dataset, &OF_ANY_MODEL))
}

/// Whether the file's name is that of NOAA's mean or spread of an ensemble.
pub fn is_summary(dataset: &Dataset) -> bool {
    tables::names::mentions(&dataset.name, &["geavg", "gespr"])
}

/// Beside the usual labels, NOAA's reforecasts have `c00` for the control and `p01` onwards.
fn labelled(name: &str) -> Option<u32> {
    let of_reforecast = |word: &String| match word.strip_prefix('p') {
        Some(digits) if digits.len() == 2 => digits.parse().ok(),
        _ => (word == "c00").then_some(0),
    };
    names::file_member(name)
        .or_else(|| tables::names::words(name).iter().rev().find_map(of_reforecast))
}

fn in_attributes(variable: &NcVariable, dataset: &Dataset, wanted: &[&str]) -> Option<u32> {
    let named = |attributes, name| match attributes::number(attributes, name) {
        Some(number) => (number >= 0.0).then_some(number as u32),
        None => labelled(&attributes::text(attributes, name)),
    };
    [&variable.attributes[..], &dataset.attributes[..]]
        .into_iter()
        .find_map(|attributes| wanted.iter().find_map(|name| named(attributes, name)))
}
