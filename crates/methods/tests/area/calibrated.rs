//! The recommended method as the outlook uses it: restrained, and calibrated on its misses.

use approx::assert_relative_eq;
use fire_outlook_methods::area::hindcast::{self, ByMethod, Case};
use fire_outlook_methods::area::{Family, Forecaster, Model, Pool, Record, bootstrap};
use fire_outlook_methods::numerics::random::stream;
use fire_outlook_methods::verification::Verdict;
use rand::Rng;
use rand_distr::StandardNormal;

use crate::simulated::Country;

fn bound(forecaster: &Forecaster, record: &Record, probability: f64) -> f64 {
    Model::Recommended(forecaster.predict(record).expect("the record can be fitted"))
        .at_risk(probability)
}

fn lone_bound(record: &Record) -> f64 {
    let forecaster =
        Forecaster::as_of(std::slice::from_ref(record), record.last_year().expect("it has years"));
    bound(&forecaster, record, 0.05)
}

/// The true chances of exceeding the 1%, 5% and 20% bounds, averaged over many forecasts.
fn exceedances(country: Country, last_years: &[i32]) -> [f64; 3] {
    let (mut sums, mut count) = ([0.0; 3], 0.0);
    for seed in 0..(300 / country.territories).max(20) {
        let records = country.records(seed as u64);
        for (forecaster, &last) in
            Forecaster::as_of_each(&records, last_years).iter().zip(last_years)
        {
            let growth = (country.growth_rate * f64::from(last + 1)).exp();
            for record in &records {
                count += 1.0;
                for (sum, probability) in sums.iter_mut().zip([0.01, 0.05, 0.2]) {
                    let steady_bound =
                        bound(forecaster, &record.through(last), probability) / growth;
                    *sum += 1.0 - country.distribution().cdf(steady_bound);
                }
            }
        }
    }
    let shares = sums.map(|sum| sum / count);
    println!("{shares:.3?} for {country:?}");
    shares
}

const LAWS: [(Family, f64); 3] =
    [(Family::Gamma, 0.5), (Family::Lognormal, 1.0), (Family::Weibull, 1.5)];

#[test]
fn the_bounds_hold_for_many_territories_for_one_and_on_ten_years() {
    for (family, shape) in LAWS {
        for (territories, last_years) in
            [(20, &[19, 38][..]), (1, &[19, 38]), (20, &[9]), (1, &[9])]
        {
            let country =
                Country { territories, correlation: 0.2, ..Country::steady(family, shape) };
            let [rare, usual, common] = exceedances(country, last_years);
            // The prior expects the surprises of real records, which a steady law lacks.
            assert!(rare <= 0.02 && (0.02..=0.065).contains(&usual), "{rare}, {usual}");
            assert!((0.15..=0.23).contains(&common), "{common}");
        }
    }
}

#[test]
fn holding_a_true_trend_back_costs_little_on_a_rise_and_errs_high_on_a_fall() {
    for (family, shape) in LAWS {
        for (growth_rate, allowed) in [(0.03, 0.03..=0.07), (-0.03, 0.015..=0.05)] {
            let country = Country { growth_rate, ..Country::steady(family, shape) };
            let [_, usual, _] = exceedances(country, &[19, 38]);
            assert!(allowed.contains(&usual), "{usual}");
        }
    }
}

#[test]
fn misses_mend_a_bound_whose_curve_is_wrong() {
    // One year in eight is a disaster, which no curve through the other years foresees.
    let mut random = stream(1, "disasters", &[]);
    let mut area = || {
        let usual = (0.3 * random.sample::<f64, _>(StandardNormal)).exp();
        if random.random_bool(0.125) { 6.0 * usual } else { usual }
    };
    let records = Vec::from_iter((0..60).map(|_| (0..60).map(|year| (year, area())).collect()));
    let last_years = Vec::from_iter(39..59);
    let (mut plain, mut calibrated) = (0, 0);
    for (forecaster, last) in Forecaster::as_of_each(&records, &last_years).iter().zip(last_years) {
        let earlier = Vec::from_iter(records.iter().map(|all: &Record| all.through(last)));
        let pool = Pool::learn(&earlier);
        for (record, earlier) in records.iter().zip(&earlier) {
            let observed = record.area_in(last + 1).unwrap();
            let uncalibrated = Model::Recommended(pool.predict(earlier).unwrap());
            plain += i32::from(observed > uncalibrated.at_risk(0.05));
            calibrated += i32::from(observed > bound(forecaster, earlier, 0.05));
        }
    }
    // Of 1,200 cases, 60 should exceed it.
    assert!(plain > 110 && (45..=90).contains(&calibrated), "{plain}, {calibrated}");
}

#[test]
fn later_years_do_not_reach_a_forecaster_however_it_is_made() {
    let records = Country::steady(Family::Gamma, 0.8).records(2);
    let together = Forecaster::as_of_each(&records, &[39, 12, 30]);
    for (forecaster, last_year) in together.into_iter().zip([39, 12, 30]) {
        let known = Vec::from_iter(records.iter().map(|all| all.through(last_year)));
        assert_eq!(forecaster, Forecaster::as_of(&known, last_year));
    }
}

#[test]
fn the_calibrated_bound_is_in_the_unit_of_the_record() {
    let record = &Country::steady(Family::Gamma, 0.8).records(1)[0];
    let converted = record.entries().iter().map(|&(year, area)| (year, area * 1e4)).collect();
    assert_relative_eq!(lone_bound(&converted), 1e4 * lone_bound(record), max_relative = 1e-9);
}

#[test]
fn a_trend_that_explains_everything_is_carried_on_in_full() {
    for rate in [-0.05, 0.05] {
        let area = |year| (rate * f64::from(year)).exp();
        let record = (0..30).map(|year| (year, area(year))).collect();
        assert_relative_eq!(lone_bound(&record), area(30), max_relative = 0.02);
    }
}

#[test]
fn two_bad_years_at_the_start_of_a_short_record_make_no_steep_fall() {
    let country = Country { years: 10, ..Country::steady(Family::Lognormal, 1.0) };
    let mut records = country.records(3);
    for (position, record) in records.iter_mut().enumerate().take(10) {
        let bad_years = if position % 2 == 0 { 0..2 } else { 8..10 };
        let worsen = |&(year, area): &(i32, f64)| {
            (year, if bad_years.contains(&year) { 30_000.0 } else { area })
        };
        *record = record.entries().iter().map(worsen).collect();
    }
    let forecaster = Forecaster::as_of(&records, 9);
    for record in &records {
        let rate = forecaster.predict(record).unwrap().growth_rate;
        // Least squares on the logarithms gives these records rates of about 0.3.
        assert!(rate.abs() < 0.15, "{rate}");
        assert_eq!(hindcast::often_exceeded(record, bound(&forecaster, record, 0.05), 0.05), None);
    }
}

#[test]
fn wild_records_and_their_resamples_get_finite_ordered_bounds() {
    let mut random = stream(5, "wild records", &[]);
    for seed in 0..60 {
        let country = Country {
            territories: 1 + seed % 5,
            years: 14 + seed as i32 % 20,
            growth_rate: [-0.6, 0.0, 0.6][seed % 3],
            ..Country::steady(
                [Family::Gamma, Family::Weibull][seed % 2],
                [0.1, 0.3, 9.0, 2.0][seed % 4],
            )
        };
        let records = country.records(seed as u64);
        let forecaster = Forecaster::as_of(&records, country.years - 1);
        let mut models = bootstrap::resample_forecast(&forecaster, &records[0], 40, &mut random);
        models.push(Model::Recommended(forecaster.predict(&records[0]).unwrap()));
        for model in models {
            let bounds = [0.9, 0.5, 0.05, 0.01].map(|probability| model.at_risk(probability));
            assert!(bounds.is_sorted() && bounds[1] > 0.0 && bounds[3].is_finite(), "{model:?}");
        }
    }
}

#[test]
fn a_lone_bound_is_judged_only_on_enough_years() {
    let verdict = |years: i32, probability| {
        let bounds = ByMethod { published: 9.0, recommended: 2.0, percentile: 9.0 };
        let case = |year| Case { territory: 0, year, bounds, observed: 1.0, mean: 1.0 };
        let cases = Vec::from_iter((0..years).map(case));
        hindcast::track_record(&cases, probability, |bounds| bounds.recommended).verdict()
    };
    assert_eq!([verdict(29, 0.05), verdict(30, 0.05)], [Verdict::Unchecked, Verdict::Better]);
    assert_eq!([verdict(30, 0.01), verdict(8, 0.2)], [Verdict::Unchecked, Verdict::Better]);
}

#[test]
fn three_of_ten_years_over_a_5_percent_bound_are_too_many_and_two_are_not() {
    let record: Record = (1..=10).map(|year| (year, f64::from(year))).collect();
    let misses = |bound| hindcast::often_exceeded(&record, bound, 0.05).map(|check| check.misses);
    assert_eq!([misses(7.5), misses(8.5)], [Some(3), None]);
}
