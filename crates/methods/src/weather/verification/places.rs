//! How skill varies from place to place.

use super::{Bootstrap, Season, Verification};
use crate::numerics::sample;
use crate::weather::Variable;

/// The skill against the climatology of a typical place, and of the very best.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SkillOverPlaces {
    /// The median of the places' skill scores.
    pub median: f64,
    /// Their 99th percentile.
    pub percentile_99: f64,
}

/// For each day ahead, from day 1, as in the paper's Figure 11. `None` on a day that fewer than two
/// places have scored in that season.
pub fn skill_over_places<'a>(
    places: impl IntoIterator<Item = &'a Verification>,
    variable: Variable,
    season: Option<Season>,
) -> Vec<Option<SkillOverPlaces>> {
    let mut days: Vec<Vec<f64>> = Vec::new();
    for place in places {
        for (day, tally) in place.days(variable).enumerate() {
            days.resize_with(days.len().max(day + 1), Vec::new);
            let skill = tally.scores.skill(season, Bootstrap::NONE);
            days[day].extend(skill.map(|skill| skill.against_climatology.value));
        }
    }
    let summarise = |skills: Vec<f64>| {
        let skills = sample::sorted(skills);
        (skills.len() > 1).then(|| SkillOverPlaces {
            median: sample::quantile(&skills, 0.5),
            percentile_99: sample::quantile(&skills, 0.99),
        })
    };
    days.into_iter().map(summarise).collect()
}
