use approx::{assert_abs_diff_eq, assert_relative_eq};
use fire_outlook_methods::area::bootstrap::{self, Interval};
use fire_outlook_methods::area::hindcast::{self, Case};
use fire_outlook_methods::area::{Family, Model, Pool, Record};
use fire_outlook_methods::numerics::random::stream;

use crate::simulated::Country;

/// The true chance of exceeding the recommended 5% bound, averaged over many forecasts.
fn exceedance(country: Country) -> f64 {
    let mut chances = Vec::new();
    for seed in 0..(600 / country.territories).max(30) {
        let records = country.records(seed as u64);
        for year in [15, 22, 30, 39] {
            let earlier: Vec<Record> = records.iter().map(|all| all.through(year - 1)).collect();
            let pool = Pool::learn(&earlier);
            for predictive in earlier.iter().filter_map(|record| pool.predict(record).ok()) {
                let bound = Model::Recommended(predictive).at_risk(0.05);
                let steady_bound = bound * (-country.growth_rate * f64::from(year)).exp();
                let given_fire = 1.0 - country.distribution().cdf(steady_bound);
                chances.push(country.fire_chance * given_fire);
            }
        }
    }
    chances.iter().sum::<f64>() / chances.len() as f64
}

const LAWS: [(Family, f64); 7] = [
    (Family::Exponential, 1.0),
    (Family::Gamma, 0.4),
    (Family::Gamma, 5.0),
    (Family::Lognormal, 0.5),
    (Family::Lognormal, 2.0),
    (Family::Weibull, 0.6),
    (Family::Weibull, 2.0),
];

fn assert_holds(vary: impl Fn(Country) -> Country) {
    for (family, shape) in LAWS {
        let country = vary(Country::steady(family, shape));
        let share = exceedance(country);
        println!("{:.1}% for {country:?}", 100.0 * share);
        assert!((0.03..=0.07).contains(&share), "{share} for {country:?}");
    }
}

#[test]
fn the_bound_holds_on_steady_series() {
    assert_holds(|country| country);
}

#[test]
fn the_bound_holds_for_a_lone_territory() {
    assert_holds(|country| Country { territories: 1, ..country });
}

#[test]
fn the_bound_holds_with_years_without_fire_and_shared_bad_years() {
    assert_holds(|country| Country { fire_chance: 0.7, correlation: 0.4, ..country });
}

#[test]
fn the_bound_holds_under_a_trend() {
    for growth_rate in [-0.03, 0.03] {
        assert_holds(|country| Country { growth_rate, correlation: 0.2, ..country });
    }
}

#[test]
fn a_year_reaches_no_hindcast_of_itself_or_of_earlier_years() {
    let records = Country::steady(Family::Lognormal, 1.0).records(1);
    let inflate = |&(year, area): &(i32, f64)| (year, if year == 25 { area * 50.0 } else { area });
    let changed: Vec<Record> =
        (records.iter()).map(|record| record.entries().iter().map(inflate).collect()).collect();
    let bounds = |records: &[Record], year| {
        let cases: Vec<Case> = hindcast::cases(records, year);
        Vec::from_iter(cases.iter().map(|case| case.bounds))
    };
    assert_eq!(hindcast::years(&records), (15..40).collect());
    for year in 15..=25 {
        assert_eq!(bounds(&records, year).len(), 20);
        assert_eq!(bounds(&records, year), bounds(&changed, year));
    }
    assert_ne!(bounds(&records, 26), bounds(&changed, 26));
}

#[test]
fn the_bound_is_in_the_unit_of_the_record() {
    let bound = |factor: f64| {
        let convert = |&(year, area): &(i32, f64)| (year, area * factor);
        let records: Vec<Record> = (Country::steady(Family::Gamma, 0.8).records(1).iter())
            .map(|record| record.entries().iter().map(convert).collect())
            .collect();
        Model::Recommended(Pool::learn(&records).predict(&records[0]).unwrap()).at_risk(0.05)
    };
    assert_relative_eq!(bound(1e4), 1e4 * bound(1.0), max_relative = 1e-9);
}

#[test]
fn exact_growth_is_continued() {
    let area = |year| (0.05 * f64::from(year)).exp();
    let record: Record = (0..30).map(|year| (year, area(year))).collect();
    let predictive = Pool::learn([&record]).predict(&record).unwrap();
    assert_abs_diff_eq!(predictive.growth_rate, 0.05, epsilon = 1e-3);
    let bound = Model::Recommended(predictive).at_risk(0.05);
    assert_relative_eq!(bound, area(30), max_relative = 0.02);
}

#[test]
fn the_interval_usually_holds_the_true_bound() {
    let country = Country { territories: 100, ..Country::steady(Family::Gamma, 0.8) };
    let records = country.records(4);
    let pool = Pool::learn(&records);
    let mut random = stream(4, "bootstrap", &[]);
    let covers = |record: &&Record| {
        let replicates = bootstrap::resample(&pool, record, 100, &mut random);
        let interval = Interval::of(&replicates, 0.05).unwrap();
        (interval.low..interval.high).contains(&country.area(40, 0.05))
    };
    let covered = records.iter().filter(covers).count();
    assert!((80..=97).contains(&covered), "{covered}");
}
