//! How a file was understood, in one line, and what deserves a look.

use study::area::{Contents, FileReading, Finding, Flaw, Month, Notice, Role, Unit};
use words::{Words, say};

use super::scene::amount;
use crate::reading::{first_few, roles};

/// What the file holds, with a total that its owner can check.
pub fn summary(
    role: &str,
    reading: &FileReading,
    year_starts: Option<Month>,
    words: &Words,
) -> String {
    let (Some(Contents { unit, years, names, set_aside, .. }), Some(columns), Some(total), false) =
        (&reading.contents, &reading.columns, reading.total_area, reading.is_replaced)
    else {
        return role.to_owned();
    };
    let count = names.iter().filter(|name| !set_aside.contains(name)).count();
    let mut parts = vec![say!(words, "area-file", role = role, count = count)];
    parts.extend(years.map(|(first, last)| match first == last {
        true => first.to_string(),
        false => format!("{first}–{last}"),
    }));
    let is_burned = reading.role == Some(Role::Burned);
    if let Some(month) = year_starts.map(u32::from).filter(|&month| month > 1 && is_burned)
        && !reading.findings.contains(&Finding::YearsNotDivided)
    {
        parts.push(say!(words, "area-file-seasons", month = words.month(month - 1)));
    }
    if !columns.area.is_empty() {
        parts.push(say!(words, "area-file-column", column = &columns.area));
    }
    let what = parts.join(", ");
    // A forest that is listed year after year has no sum.
    if !is_burned {
        return format!("{what} ({})", unit_name(*unit, words));
    }
    let total = amount(total, &say!(words, &format!("area-symbol-{}", unit.key())), words);
    let others = reading.joined_files.saturating_sub(1);
    say!(words, "area-file-total", what = what, total = total, others = others)
}

pub fn unit_name(unit: Unit, words: &Words) -> String {
    say!(words, &format!("area-unit-{}", unit.key()))
}

pub fn warnings(reading: &FileReading, words: &Words) -> Vec<String> {
    let notices = reading.notices.iter().map(|each| notice(each, words));
    let cautions = reading.cautions.iter().map(|each| roles::caution(each, words));
    let findings = reading.findings.iter().filter_map(|each| finding(each, words));
    notices.chain(cautions).chain(findings).collect()
}

fn notice(notice: &Notice, words: &Words) -> String {
    match notice {
        Notice::UnitAssumed(unit) => {
            say!(words, "area-unit-assumed", unit = unit_name(*unit, words))
        }
        Notice::Flawed { flaw, count, row, column } => {
            let key = match flaw {
                Flaw::Negative => "area-flaw-negative",
                Flaw::Enormous => "area-flaw-enormous",
                Flaw::NoTerritory => "area-flaw-no-territory",
                Flaw::NoYear => "area-flaw-no-year",
                Flaw::Duplicate => "area-flaw-duplicate",
            };
            let place = say!(words, "area-flaw-place", count = count, row = row, column = column);
            say!(words, key, place = place)
        }
        Notice::FilledDown(column) => say!(words, "area-filled-down", column = column),
        Notice::YearsWithoutFire(years) => {
            let years = first_few(years.iter().map(i32::to_string), words);
            say!(words, "area-years-without-fire", years = years)
        }
        Notice::NoForest(names) => say!(words, "area-no-forest", names = first_few(names, words)),
    }
}

fn finding(finding: &Finding, words: &Words) -> Option<String> {
    Some(match finding {
        Finding::SheetOfAreas(sheet) => say!(words, "area-sheet-of-areas", sheet = sheet),
        Finding::Superseded(count) => say!(words, "area-superseded", count = count),
        Finding::PossibleTerritories(names) => {
            say!(words, "area-possible-territories", names = first_few(names, words))
        }
        Finding::LikelyRepeats(names) => {
            say!(words, "area-likely-repeats", names = first_few(names, words))
        }
        Finding::PrescribedCounted { column, value } => {
            say!(words, "area-prescribed-counted", column = column, value = value)
        }
        Finding::Provisional(year) => say!(words, "area-provisional", year = *year),
        Finding::SeasonCrossesNewYear => say!(words, "area-crosses-new-year"),
        Finding::YearsNotDivided => say!(words, "area-years-not-divided"),
        Finding::LateStart(year) => say!(words, "area-late-start", year = *year),
        Finding::Complexes(count) => say!(words, "area-complexes", count = *count),
        _ => return None,
    })
}
