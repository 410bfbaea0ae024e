//! The roles that a column can have, what a heading says for each, and when that is enough.

use std::cmp::Reverse;

use tables::names::{self, SEASON, STATISTIC};

use super::vocabulary::*;

/// Less evidence than this is a question, even where nothing else scored.
const ENOUGH: i32 = 2;
/// A question offers no more choices than this.
const MOST_CHOICES: usize = 6;

/// What a column is to an outlook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnRole {
    /// The year of each row.
    Year,
    /// The date of each row's fire or period.
    Date,
    /// The place that each row is about.
    Territory,
    /// The area burned.
    BurnedArea,
    /// The area of forest.
    ForestArea,
    /// Money spent on fires.
    Spending,
    /// Any measure of fire or smoke.
    FireActivity,
}

impl ColumnRole {
    /// How surely a heading with its unit, or any other label, names this role. Zero means that
    /// it says nothing, and `None` that it names something else.
    pub fn score(self, text: &str) -> Option<i32> {
        let label = Label::heading(text);
        match self {
            Self::Year if label.says(UPKEEP) => None,
            Self::Year if label.says(YEAR) => Some(4 + label.weigh(&[(FIRE_END, -2)])),
            Self::Year => Some(if names::mentions(text, SEASON) { 3 } else { 0 }),
            Self::Date => Some(label.weigh(&[(FIRE_START, 2), (FIRE_END, -1), (UPKEEP, -4)])),
            Self::Territory => territory(&label),
            Self::BurnedArea | Self::ForestArea => area(&label, self == Self::ForestArea),
            Self::Spending => spending(&label),
            Self::FireActivity => Some(label.weigh(&[
                (FIRE_ACTIVITY, 8),
                (INDEX, -8),
                (CLIMATE_INDEX, -10),
                (BOOKKEEPING, -10),
            ])),
        }
    }
}

/// How surely a heading is that of territories, from 4 for states down to 0 if it says nothing.
pub fn territory_rank(label: &Label) -> i32 {
    let ranks = [(STATE, 4), (REGION, 3), (COUNTRY, 2), (LOCALITY, 1)];
    ranks.iter().find(|(term, _)| label.says(*term)).map_or(0, |(_, rank)| *rank)
}

fn territory(label: &Label) -> Option<i32> {
    let rank = territory_rank(label);
    if rank == 0 && label.says_any(&[CATEGORY, CAUSE, ONE_FIRE, FIRES, AREA_UNIT, UPKEEP]) {
        return None;
    }
    Some(2 * rank + label.weigh(&[(CODE, -1), (CATEGORY, -4)]))
}

fn is_ratio(label: &Label) -> bool {
    label.text.contains('%') || label.says(RATIO)
}

fn area(label: &Label, wants_forest: bool) -> Option<i32> {
    let (has_unit, is_area) = (label.says(AREA_UNIT), label.says(AREA));
    let has_threshold = label.text.contains(['>', '<', '≥']);
    let counts_fires = label.says_any(&[FIRES, COUNT]) && !is_area && !label.says(BURNED);
    if (counts_fires && (!has_unit || has_threshold))
        || is_ratio(label)
        || names::mentions(label.text, STATISTIC)
        || (!is_area && !has_unit && label.says_any(&[CODE, OTHER_QUANTITY, GEOMETRY]))
    {
        return None;
    }
    let (burned, forest) = if wants_forest { (-5, 5) } else { (4, -3) };
    let weights = [(AREA_UNIT, 3), (AREA, 2), (BURNED, burned), (FOREST, forest), (GEOMETRY, -2)];
    let is_whole = label.says_any(&[TOTAL, VALUE]);
    let is_other_cover = label.says(OTHER_COVER) && !label.says(FOREST);
    let others = i32::from(is_whole) - i32::from(has_threshold) - 3 * i32::from(is_other_cover);
    Some(label.weigh(&weights) + others)
}

fn spending(label: &Label) -> Option<i32> {
    let is_budget = label.says(BUDGET) && !label.says(ACTUAL);
    let is_net_of_them = label.says(NET) && label.says(COST);
    let is_other_money = label.says_any(&[BALANCE, RECOVERY, LOSS]) && !is_net_of_them;
    if is_budget || is_other_money || is_ratio(label) {
        return None;
    }
    let has_currency = label.text.contains(['$', '€', '£'])
        || [REAIS, DOLLARS, EUROS, POUNDS]
            .into_iter()
            .any(|currency| label.says_currency(currency));
    let score = label.weigh(&[(COST, 3), (ACTUAL, 3), (AMOUNT, 2)]) + 2 * i32::from(has_currency);
    let is_outcome = label.says_any(&[OUTCOME, AREA_UNIT]);
    (score > 0 || !is_outcome).then_some(score)
}

/// What the scores of some candidates decide. Each is known by its place among the scores.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision {
    /// One has enough evidence, and more than any other.
    Sure(usize),
    /// The evidence is weak or tied. These are the likely ones, the likeliest first.
    Unsure(Vec<usize>),
    /// Every one is something else.
    Absent,
}

impl Decision {
    /// Decides among candidates. `are_same` says whether two hold the same thing, as the two
    /// languages of one table do, so that a tie between them does not matter.
    pub fn among(scores: &[Option<i32>], are_same: impl Fn(usize, usize) -> bool) -> Self {
        let mut ranked = Vec::from_iter((0..scores.len()).filter(|&place| scores[place].is_some()));
        ranked.sort_by_key(|&place| Reverse(scores[place]));
        let Some(&best) = ranked.first() else {
            return Self::Absent;
        };
        let is_rival = |&other: &usize| scores[other] == scores[best] && !are_same(best, other);
        if scores[best] >= Some(ENOUGH) && !ranked[1..].iter().any(is_rival) {
            return Self::Sure(best);
        }
        ranked.truncate(MOST_CHOICES);
        Self::Unsure(ranked)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_burned_area_outscores_its_neighbours() {
        let score = |label| ColumnRole::BurnedArea.score(label);
        assert!(score("Surface parcourue (m2)") > score("Surface forêt (m2)"));
        assert!(score("TOTAL_HA") > score("TOTAL_HA (>200ha)"));
        assert!(score("GISAcres") > score("Shape_Area"));
        for other in ["FIRES > 200 ha", "N° Eventi", "Superficie Media (HA)", "% burned", "FIPS"] {
            assert_eq!(score(other), None, "{other}");
        }
    }

    #[test]
    fn spending_is_told_from_other_money() {
        let score = |label| ColumnRole::Spending.score(label);
        assert!(score("Presupuesto ejercido") >= Some(ENOUGH));
        for other in ["Enacted ($M)", "Cost per acre", "Variance ($)", "Acres"] {
            assert_eq!(score(other), None, "{other}");
        }
    }

    #[test]
    fn weak_or_tied_evidence_decides_nothing() {
        let decide = |scores: &[Option<i32>]| Decision::among(scores, |_, _| false);
        assert_eq!(decide(&[Some(0), Some(3), None]), Decision::Sure(1));
        assert_eq!(decide(&[Some(0), Some(1), None]), Decision::Unsure(vec![1, 0]));
        assert_eq!(decide(&[Some(3), Some(3)]), Decision::Unsure(vec![0, 1]));
        assert_eq!(decide(&[None]), Decision::Absent);
        assert_eq!(Decision::among(&[Some(3), Some(3)], |_, _| true), Decision::Sure(0));
    }
}
