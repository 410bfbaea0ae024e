//! The days that stand out: those with a raised chance of passing the 90th percentile.

use serde::{Deserialize, Serialize};

use super::{Outlook, Variable};

/// Above this quantile of the climatology, a day is unusual enough to plan for.
pub const LEVEL: f64 = 0.9;
/// A chance is markedly raised at three times the usual one in ten.
pub const RAISED_CHANCE: f64 = 0.3;

/// For each variable and day, the chance of passing the climatology's quantile at [`LEVEL`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DailyChances([Vec<Option<f64>>; 3]);

/// A day on which some places have a raised chance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RaisedDay {
    /// The day ahead, counted from 0.
    pub day: usize,
    /// How many places have a raised chance.
    pub place_count: usize,
    /// The position among the places of the one with the highest chance.
    pub worst_place: usize,
    /// Its chance.
    pub chance: f64,
}

impl DailyChances {
    /// The chances of an outlook. A day with no forecast or no climatology has none.
    pub fn of(outlook: &Outlook) -> Self {
        Self(Variable::ALL.map(|variable| {
            let mut chances = vec![None; outlook.members().day_count()];
            for day in outlook.days(variable) {
                chances[day.day] = day.chance_beyond(LEVEL);
            }
            chances
        }))
    }

    /// The chance on a day, counted from 0.
    pub fn on(&self, variable: Variable, day: usize) -> Option<f64> {
        *self.0[variable as usize].get(day)?
    }
}

/// The first `day_count` days on which any place has a raised chance, the worst first: that with
/// the most such places, then the highest chance, then the earliest.
pub fn raised_days(
    places: &[&DailyChances],
    variable: Variable,
    day_count: usize,
) -> Vec<RaisedDay> {
    let raised_on = |day| {
        let chances = places.iter().enumerate();
        let chances = chances.filter_map(|(index, place)| Some((index, place.on(variable, day)?)));
        let raised = chances.filter(|&(_, chance)| chance >= RAISED_CHANCE);
        let (worst_place, chance) = raised.clone().min_by(|a, b| b.1.total_cmp(&a.1))?;
        Some(RaisedDay { day, place_count: raised.count(), worst_place, chance })
    };
    let mut days: Vec<RaisedDay> = (0..day_count).filter_map(raised_on).collect();
    days.sort_by(|a, b| b.place_count.cmp(&a.place_count).then(b.chance.total_cmp(&a.chance)));
    days
}

#[cfg(test)]
mod tests {
    use super::*;

    fn place(chances: &[f64]) -> DailyChances {
        DailyChances([chances.iter().copied().map(Some).collect(), Vec::new(), Vec::new()])
    }

    #[test]
    fn the_worst_day_has_the_most_places_and_then_the_highest_chance() {
        let [ridge, valley] = [place(&[0.4, 0.6, 0.29, 0.9]), place(&[0.5, 0.1, 0.1, 0.9])];
        let days = |places: &[&DailyChances]| {
            let days = raised_days(places, Variable::Hdw, 3).into_iter();
            days.map(|raised| (raised.day, raised.worst_place)).collect::<Vec<_>>()
        };
        assert_eq!(days(&[&ridge]), [(1, 0), (0, 0)]);
        assert_eq!(days(&[&ridge, &valley]), [(0, 1), (1, 0)]);
    }
}
