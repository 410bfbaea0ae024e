//! The mean over several places.

use std::collections::BTreeMap;

use super::{Date, Ensemble, History, Outlook, Variable};
use crate::numerics::sample;

/// The share of the places that a day's observed mean needs.
const SHARE_OF_PLACES: f64 = 0.8;

/// Averages the places member by member, each place counting equally.
///
/// Calibrated places are not mixed with others: if any place is calibrated, only those that are
/// count. `None` unless that leaves two or more.
pub fn regional_mean(places: &[&Outlook]) -> Option<(Outlook, usize)> {
    let is_calibrated = places.iter().any(|place| place.calibrated.is_some());
    let places: Vec<&Outlook> = places
        .iter()
        .copied()
        .filter(|place| place.calibrated.is_some() == is_calibrated)
        .collect();
    let [first, _, ..] = places[..] else {
        return None;
    };
    let mean_of = |part: fn(&Outlook) -> &Ensemble| {
        mean_ensemble(&places.iter().map(|place| part(place)).collect::<Vec<_>>())
    };
    let outlook = Outlook {
        first_date: first.first_date,
        raw: mean_of(|place| &place.raw),
        calibrated: is_calibrated.then(|| mean_of(Outlook::members)),
        history: mean_history(&places),
        withheld: first.withheld.clone(),
    };
    Some((outlook, places.len()))
}

/// A day that any place lacks is a gap. A place with fewer members repeats them.
fn mean_ensemble(places: &[&Ensemble]) -> Ensemble {
    let day_count = places.iter().map(|place| place.day_count()).min().unwrap_or_default();
    let member_count = places.iter().map(|place| place.member_count()).max().unwrap_or_default();
    let mut mean = Ensemble::empty(day_count, member_count);
    for variable in Variable::ALL {
        for day in 0..day_count {
            let sums = mean.day_mut(variable, day);
            sums.fill(0.0);
            for place in places {
                let members = place.day(variable, day).unwrap_or(&[f32::NAN]);
                for (sum, member) in sums.iter_mut().zip(members.iter().cycle()) {
                    *sum += member / places.len() as f32;
                }
            }
        }
    }
    mean
}

/// A place that lacks a day is taken to stand to its own mean as the others do to theirs, so that
/// a gap at the windiest station does not pass for a calm day.
fn mean_history(places: &[&Outlook]) -> History {
    #[derive(Clone, Copy, Default)]
    struct Sums {
        places: f64,
        observed: f64,
        usual: f64,
    }
    let mut days = BTreeMap::<Date, [Sums; 3]>::new();
    let mut whole = [0.0; 3];
    for place in places {
        let usual = [0, 1, 2].map(|variable| {
            let values = place.history.days().iter().map(|(_, values)| f64::from(values[variable]));
            sample::mean(&values.filter(|value| value.is_finite()).collect::<Vec<_>>())
        });
        (0..3).for_each(|variable| whole[variable] += usual[variable]);
        for (date, values) in place.history.days() {
            let day = days.entry(*date).or_default();
            for variable in (0..3).filter(|&variable| values[variable].is_finite()) {
                day[variable].places += 1.0;
                day[variable].observed += f64::from(values[variable]);
                day[variable].usual += usual[variable];
            }
        }
    }
    let count = places.len() as f64;
    let mean = |sums: Sums, whole: f64| match sums.places >= SHARE_OF_PLACES * count {
        true => (sums.observed * whole / sums.usual.max(f64::MIN_POSITIVE) / count) as f32,
        false => f32::NAN,
    };
    let means = |day: [Sums; 3]| [0, 1, 2].map(|variable| mean(day[variable], whole[variable]));
    days.into_iter().map(|(date, day)| (date, means(day))).collect()
}
