//! Writing CSV that is safe to open in a spreadsheet.

use std::borrow::Cow;

/// A text as one CSV field that a spreadsheet cannot take for a formula, and that cannot steer a
/// terminal: control characters other than tabs and line breaks become spaces.
///
/// ```
/// # use fire_outlook_tables::csv_field;
/// assert_eq!(csv_field("=1+1"), "'=1+1");
/// assert_eq!(csv_field("-1.5"), "-1.5");
/// assert_eq!(csv_field("Korea, Rep."), "\"Korea, Rep.\"");
/// assert_eq!(csv_field("a\x1b[31m\u{9b}b"), "a [31m b");
/// ```
pub fn csv_field(text: &str) -> Cow<'_, str> {
    let steers = |letter: char| letter.is_control() && !matches!(letter, '\t' | '\n');
    if text.contains(steers) {
        return csv_field(&text.replace("\r\n", "\n").replace(steers, " ")).into_owned().into();
    }
    let is_number = || text.parse::<f64>().is_ok_and(f64::is_finite);
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']) && !is_number();
    let text: Cow<'_, str> = if is_formula { format!("'{text}").into() } else { text.into() };
    // Where spreadsheets split at semicolons or tabs, a formula could start after one.
    if text.contains([',', ';', '\t', '"', '\n', '\r']) {
        format!("\"{}\"", text.replace('"', "\"\"")).into()
    } else {
        text
    }
}
