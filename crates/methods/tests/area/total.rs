use approx::assert_relative_eq;
use fire_outlook_methods::area::{Family, Record, hindcast, total};

use crate::simulated::Country;

#[test]
fn a_complete_table_is_added_up() {
    let records = Country::steady(Family::Gamma, 0.7).records(1);
    let sum: Record = records.iter().flat_map(Record::entries).copied().collect();
    assert_eq!(total::record(&records), sum);
}

#[test]
fn gaps_are_filled_in_proportion_unless_they_are_most_of_a_year() {
    let record = |share: f64, years: std::ops::Range<i32>| -> Record {
        years.map(|year| (year, share * f64::from(year))).collect()
    };
    let ended = record(5.0, 1..4);
    let total = total::record(&[record(0.4, 1..20), record(0.4, 5..20), record(0.2, 9..19), ended]);
    assert_eq!(total.entries().len(), 15);
    for &(year, area) in total.entries() {
        assert_relative_eq!(area, f64::from(year), max_relative = 1e-6);
    }
}

#[test]
fn the_totals_bound_holds_however_much_territories_burn_in_step() {
    for (family, shape) in [(Family::Gamma, 0.5), (Family::Weibull, 0.8), (Family::Lognormal, 1.5)]
    {
        for correlation in [0.0, 0.5] {
            let country = Country { territories: 8, correlation, ..Country::steady(family, shape) };
            let cases = (0..60).flat_map(|seed| {
                let records = country.records(seed);
                (15..40).filter_map(move |year| hindcast::total_case(&records, year))
            });
            let scores = hindcast::scores(&Vec::from_iter(cases)).unwrap();
            let share = scores.recommended.exceeded_share();
            assert!((0.03..=0.08).contains(&share), "{share} for {country:?}");
        }
    }
}

#[test]
fn a_year_does_not_reach_the_bound_of_its_own_total() {
    let mut records = Country::steady(Family::Gamma, 0.7).records(1);
    let before = hindcast::total_case(&records, 30).unwrap();
    records[0] = records[0].entries().iter().copied().chain([(30, 1e6)]).collect();
    records.push(Record::from_iter([(30, 5e6)]));
    let after = hindcast::total_case(&records, 30).unwrap();
    assert_eq!(after.bounds, before.bounds);
    assert_relative_eq!(after.observed, before.observed + 1e6, max_relative = 1e-12);
}
