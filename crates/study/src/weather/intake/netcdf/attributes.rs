//! The attributes of a variable or of a whole file.

use netcdf_reader::NcAttribute;

/// An attribute's text, or nothing if it is absent or holds numbers.
pub fn text(attributes: &[NcAttribute], name: &str) -> String {
    let text = find(attributes, name).and_then(|attribute| attribute.value.as_string());
    text.unwrap_or_default().trim_matches([' ', '\0']).to_owned()
}

/// An attribute's numbers. Some writers give them as text.
pub fn numbers(attributes: &[NcAttribute], name: &str) -> Vec<f64> {
    let written = || {
        let text = text(attributes, name);
        let words = text.split([' ', ',']).filter(|word| !word.is_empty());
        words.map(|word| word.parse().ok()).collect()
    };
    let value = find(attributes, name).map(|attribute| &attribute.value);
    value.and_then(|value| value.as_f64_vec().or_else(written)).unwrap_or_default()
}

pub fn number(attributes: &[NcAttribute], name: &str) -> Option<f64> {
    numbers(attributes, name).first().copied()
}

/// Whether an attribute that lists variables, such as `coordinates`, has this one.
pub fn lists(attributes: &[NcAttribute], name: &str, variable: &str) -> bool {
    text(attributes, name).split_whitespace().any(|listed| listed == variable)
}

pub fn find<'a>(attributes: &'a [NcAttribute], name: &str) -> Option<&'a NcAttribute> {
    attributes.iter().find(|attribute| attribute.name.eq_ignore_ascii_case(name))
}
