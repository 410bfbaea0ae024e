//! The benchmarks' distributions, and the verdicts on records whose truth is known.

use approx::assert_relative_eq;
use fire_outlook_methods::cost::*;
use fire_outlook_methods::verification::Verdict;

use crate::simulated::*;

fn lone(costs: &[f64]) -> Record {
    let costs = (FIRST_YEAR..).zip(costs.iter().copied()).collect();
    Record { regions: vec![Region { name: "a".to_owned(), costs }], predictors: Vec::new() }
}

fn skill(record: &Record, training_years: i32) -> Skill {
    let hindcast = |known| Hindcast::new(record, &Recipe::Recommended, after(known), DRAWS);
    let years = training_years..record.years().len() as i32;
    Skill::new(record, &years.filter_map(hindcast).collect::<Vec<_>>(), 1)
}

#[test]
fn the_benchmarks_have_the_textbook_prediction_intervals() {
    let record = lone(&[102.0, 104.0, 105.0, 104.0, 105.0, 9999.0]);
    let upper =
        |benchmark: Benchmark| benchmark.distribution(&record, after(5)).unwrap().quantile(0.95);
    // The variance is 1.5, and t is 2.1318 on four degrees of freedom.
    let average = 104.0 + 2.1318 * f64::sqrt(1.5 * (1.0 + 0.2));
    assert_relative_eq!(upper(Benchmark::MovingAverage), average, epsilon = 0.01);
    // The slope is 0.6, the variance 0.8, the leverage 1/5 + 9/10, and t is 2.3534 on three.
    let trend = 105.8 + 2.3534 * f64::sqrt(0.8 * (1.0 + 1.1));
    assert_relative_eq!(upper(Benchmark::Trend), trend, epsilon = 0.01);
    assert_eq!(Benchmark::Trend.distribution(&record, after(2)), None);
}

#[test]
fn a_benchmark_forecasts_no_negative_cost_unless_there_has_been_one() {
    let chance = |least| {
        let record = lone(&[1.0, 50.0, least, 3.0, 80.0, 2.0]);
        Benchmark::MovingAverage.distribution(&record, after(6)).unwrap().probability_negative()
    };
    assert_eq!(chance(0.0), 0.0);
    assert!(chance(-1.0) > 0.2);
}

#[test]
fn five_quantiles_give_the_mean_crps_of_all_the_draws() {
    let (mut kept, mut whole) = (0.0, 0.0);
    for seed in 0..200 {
        let record = record(seed, 12, 0, |year| year.errors.map(|error| (0.8 * error).exp()));
        let past = Hindcast::new(&record, &Recipe::Recommended, after(12), DRAWS).unwrap();
        let model = Model::fit(&record, &Recipe::Recommended, after(12)).unwrap();
        kept += past.distribution().crps(past.observed);
        whole += model.predictive.total(DRAWS).crps(past.observed);
    }
    assert_relative_eq!(kept, whole, max_relative = 0.01);
}

#[test]
fn usual_costs_are_the_last_ten_known() {
    let costs: Vec<f64> = (1..=15).map(f64::from).collect();
    let usual = UsualCosts::new(&lone(&costs), FIRST_YEAR + 12).unwrap();
    assert_eq!((usual.range(), usual.years_within(6.0)), ((4.0, 13.0), 3));
}

#[test]
fn costs_that_never_change_get_no_verdict_from_rounding() {
    for cost in [0.0, 0.1, 1234.567] {
        let record = skill(&lone(&[cost; 18]), 8).track_record;
        assert_eq!((record.verdict(), record.ranges_hold()), (Verdict::NoGain, Some(true)));
    }
}

/// The share of simulated records that get the verdict "better".
fn share_better(records: u64, years: (i32, i32), costs: fn(&Year) -> [f64; 2]) -> f64 {
    let (training_years, all_years) = years;
    let is_better = |&seed: &u64| {
        let record = record(seed, all_years - 1, 2, costs);
        skill(&record, training_years).track_record.verdict() == Verdict::Better
    };
    (0..records).filter(is_better).count() as f64 / records as f64
}

fn noise(year: &Year) -> [f64; 2] {
    year.errors.map(|error| (5.0 + 0.5 * error).exp())
}

fn clear_signal(year: &Year) -> [f64; 2] {
    year.errors.map(|error| 900.0 + 30.0 * year.elapsed + 150.0 * year.x[0] + 50.0 * error)
}

#[test]
fn even_a_short_record_of_noise_is_seldom_called_better() {
    assert!(share_better(100, (6, 12), noise) <= 0.07);
}

#[test]
fn a_clear_signal_is_called_better() {
    assert!(share_better(30, (10, 20), clear_signal) >= 0.8);
}

#[test]
#[ignore = "the full run behind the manual's figures"]
fn verdicts_over_many_records() {
    for years in [(6, 12), (6, 16), (10, 20), (20, 39)] {
        let [luck, power] = [noise, clear_signal].map(|costs| share_better(200, years, costs));
        println!("{} years: better on {luck} of noise, and {power} of signals", years.1);
        assert!(luck <= 0.07);
        // In a shorter record, the first forecasts have too few years to learn the signal from.
        assert!(power >= 0.8 || years.1 < 20);
    }
}
