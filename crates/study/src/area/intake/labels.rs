//! What a heading or a label says about areas, in the terms of the shared vocabulary.

use tables::names::{self, STATISTIC, TOTAL};

use crate::area::{Role, Unit};
use crate::roles::vocabulary::{
    ALL, AREA, BURNED, CAUSE, CODE, COUNT, FILLER, FIRES, FOREST, NAME, ONE_FIRE, OTHER_COVER,
    PRESCRIBED, RATIO, SERIAL, SOURCE, WHOLE, YEAR,
};
use crate::roles::{ColumnRole, Label};

/// The score of a label that names an area, or its unit.
pub const NAMES_AN_AREA: i32 = 2;

/// The column that a file with this role must have.
pub fn column_role(role: Role) -> ColumnRole {
    if role == Role::Forest { ColumnRole::ForestArea } else { ColumnRole::BurnedArea }
}

/// How surely a label is that of the areas; `None` if it is that of something else.
pub fn area_score(label: &str, role: Role) -> Option<i32> {
    column_role(role).score(label)
}

pub fn is_ratio(label: &str) -> bool {
    label.contains('%') || RATIO.occurs_in(label)
}

/// Whether a folded word says what is measured, as opposed to where.
pub fn is_measure_word(word: &str) -> bool {
    [AREA, BURNED, FIRES, COUNT, FOREST, OTHER_COVER, FILLER].iter().any(|term| term.has(word))
        || Unit::is_spelt_with(word)
}

/// Whether a value says what its row measures, as "Hectares" and "Number of fires" do.
pub fn names_a_measure(value: &str) -> bool {
    Unit::written_in(value).is_some() || is_about_fire(value) || FOREST.occurs_in(value)
}

/// Whether a label is a kind of fire, and so no place.
pub fn names_a_cause(label: &str) -> bool {
    Label::new(label).says_any(&[CAUSE, PRESCRIBED])
}

/// Whether a heading is that of single fires' names or numbers.
pub fn identifies_fires(heading: &str) -> bool {
    let label = Label::heading(heading);
    label.says(ONE_FIRE) && (label.words.len() == 1 || label.says_any(&[NAME, CODE]))
}

/// Whether a heading could be that of the fires' numbers. It could be that of their count, too.
pub fn numbers_fires(heading: &str) -> bool {
    let label = Label::heading(heading);
    label.says_any(&[CODE, SERIAL]) && (label.says(ONE_FIRE) || label.words.len() == 1)
}

/// What follows "Source:" in a note.
pub fn source_in(note: &str) -> Option<String> {
    let (label, source) = note.split_once(':')?;
    SOURCE.occurs_in(label).then(|| source.trim().to_owned())
}

pub fn is_about_fire(text: &str) -> bool {
    Label::new(text).says_any(&[FIRES, BURNED])
}

/// Whether a label stands for a sum or a statistic: "Total", "All causes", "World", "10-yr mean".
pub fn is_summary(label: &str) -> bool {
    let words = names::words(label);
    let is_total = |word: &String| TOTAL.contains(&word.as_str());
    let is_statistic = |word: &String| STATISTIC.contains(&word.as_str()) || WHOLE.has(word);
    let is_period =
        |word: &String| YEAR.has(word) || word.starts_with(|first: char| first.is_numeric());
    words.first().is_some_and(|first| is_total(first) || ALL.has(first))
        || words.last().is_some_and(is_total)
        || (words.iter().any(is_statistic)
            && words.iter().all(|word| is_statistic(word) || is_period(word)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_burned_area_outscores_its_neighbours() {
        let score = |label| area_score(label, Role::Burned);
        assert!(score("Surface parcourue (m2)") > score("Surface forêt (m2)"));
        assert!(score("TOTAL_HA") > score("TOTAL_HA (>200ha)"));
        assert!(score("hectares") > score("forest_area_ha"));
        for other in ["FIRES > 200 ha", "N° Eventi", "Superficie Media (HA)", "% burned", "FIPS"] {
            assert_eq!(score(other), None, "{other}");
        }
    }

    #[test]
    fn summaries_are_told_from_places() {
        assert!(
            ["Total nacional", "World", "10 yr average", "All causes"].map(is_summary) == [true; 4]
        );
        assert!(["Distrito Nacional", "Media Luna", "Allier", "06"].map(is_summary) == [false; 4]);
    }
}
