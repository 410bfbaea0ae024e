//! Writing CSV that is safe to open in a spreadsheet.

use std::borrow::Cow;

/// A text as one CSV field that a spreadsheet cannot take for a formula.
///
/// ```
/// # use fire_outlook_tables::csv_field;
/// assert_eq!(csv_field("=1+1"), "'=1+1");
/// assert_eq!(csv_field("-1.5"), "-1.5");
/// assert_eq!(csv_field("Korea, Rep."), "\"Korea, Rep.\"");
/// ```
pub fn csv_field(text: &str) -> Cow<'_, str> {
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
