//! The recommended method.

use std::collections::BTreeMap;

use approx::assert_relative_eq;
use fire_outlook_methods::cost::*;

use crate::simulated::*;

const YEARS: i32 = 30;
const CANDIDATES: usize = 10;

type Costs = fn(&Year) -> [f64; 2];

fn recommended(count: u64, costs: Costs) -> Vec<Hindcast> {
    trials(count, YEARS, &Recipe::Recommended, |seed| record(seed, YEARS, CANDIDATES, costs))
}

fn model(record: &Record) -> Model {
    Model::fit(record, &Recipe::Recommended, after(YEARS)).expect("a forecast")
}

fn steady_spread(year: &Year) -> [f64; 2] {
    year.errors.map(|error| 500.0 + 20.0 * year.elapsed + 100.0 * error)
}

fn steady_growth(year: &Year) -> [f64; 2] {
    year.errors.map(|error| (5.0 + 0.04 * year.elapsed + 0.4 * error).exp())
}

#[test]
fn intervals_hold_whatever_the_form() {
    for costs in [steady_spread, steady_growth, linear_and_log] {
        let coverage = coverage(&recommended(400, costs));
        assert!((0.86..=0.95).contains(&coverage), "{coverage}");
    }
}

#[test]
fn useless_predictors_cost_little() {
    let trials = recommended(300, steady_spread);
    assert!(rmse(&trials, |trial| trial.forecast) < 1.06 * rmse(&trials, |trial| trial.trend));
}

#[test]
fn a_clear_signal_is_used() {
    let trials = recommended(200, |y| {
        y.errors.map(|error| 900.0 + 120.0 * y.x[0] - 90.0 * y.x[1] + 60.0 * error)
    });
    assert!(rmse(&trials, |trial| trial.forecast) < 0.5 * rmse(&trials, |trial| trial.trend));
}

#[test]
fn the_unit_of_money_changes_nothing_else() {
    let total = |unit: f64| {
        let record =
            record(1, YEARS, CANDIDATES, |year| linear_and_log(year).map(|cost| cost * unit));
        let total = model(&record).predictive.total(DRAWS);
        [total.mean(), total.quantile(0.05), total.quantile(0.95)].map(|amount| amount / unit)
    };
    assert_relative_eq!(total(1e9)[..], total(1.0)[..], max_relative = 1e-8);
}

#[test]
fn awkward_records_still_get_a_forecast() {
    let mut record = record(2, YEARS, CANDIDATES, linear_and_log);
    let usual = model(&record).predictive.point();
    record.regions[1].costs.insert(1955, -30.0);
    record.regions[0].costs.retain(|year, _| year % 7 != 0);
    record.predictors[3].values = record.predictors[0].values.clone();
    record.predictors[4].values.values_mut().for_each(|value| *value = 0.1);
    record.predictors[5].values.iter_mut().for_each(|(&year, value)| *value = year.into());
    record.predictors[6].values.retain(|year, _| year % 5 != 1);
    assert_relative_eq!(model(&record).predictive.point(), usual, max_relative = 0.1);

    for constant in [0.0, 12.0] {
        record.regions[1].costs.values_mut().for_each(|cost| *cost = constant);
        let predictive = model(&record).predictive;
        assert_relative_eq!(predictive.regions()[1].quantile(0.95), constant, epsilon = 1e-6);
        assert!(predictive.total(DRAWS).quantile(0.5).is_finite());
    }
}

#[test]
fn a_what_if_follows_the_predictors_effect() {
    let record = record(3, YEARS, CANDIDATES, |y| {
        y.errors.map(|error| 900.0 + 100.0 * y.x[2] + 20.0 * error)
    });
    for model in [
        model(&record),
        Model::fit(&record, &published(&["a ~ x2", "b ~ x2"]), after(YEARS)).unwrap(),
    ] {
        let effect = &model.effects()[0];
        assert_eq!(effect.name, "x2");
        assert_relative_eq!(effect.slope, 200.0, max_relative = 0.15);
        let point = |step: f64| {
            model
                .what_if(&BTreeMap::from([("x2".to_owned(), effect.value + step)]))
                .unwrap()
                .point()
        };
        assert_eq!(point(0.0), model.predictive.point());
        assert_relative_eq!(point(0.1) - point(0.0), 0.1 * effect.slope, max_relative = 0.02);
    }
}

#[test]
fn a_year_that_cost_next_to_nothing_does_not_blow_up_the_forecast() {
    for least in [0.0, 1e-6, 0.05] {
        let costs = (FIRST_YEAR..).zip([least, 40.0, 12.0, 95.0, 30.0, 8.0, 60.0]).collect();
        let regions = vec![Region { name: "a".to_owned(), costs }];
        let record = Record { regions, predictors: Vec::new() };
        let model = Model::fit(&record, &Recipe::Recommended, after(7)).unwrap();
        assert!((35.0..95.0).contains(&model.predictive.point()), "{}", model.predictive.point());
    }
}

#[test]
fn the_range_follows_the_recent_spread() {
    let mean_width = |costs: Costs| {
        recommended(40, costs).iter().map(|trial| trial.q95 - trial.q05).sum::<f64>() / 40.0
    };
    let calmer = mean_width(|y| y.errors.map(|e| 2000.0 + (200.0 - 6.0 * y.elapsed) * e));
    let wilder = mean_width(|y| y.errors.map(|e| 2000.0 + (26.0 + 6.0 * y.elapsed) * e));
    assert!(calmer < 0.7 * wilder, "{calmer} {wilder}");
}

#[test]
fn a_level_that_moves_quickly_is_followed() {
    let trials = trials(100, YEARS, &Recipe::Recommended, |seed| {
        let mut level = 3000.0;
        record(seed, YEARS, 0, |year| {
            level += 100.0 * year.errors[0];
            [level; 2]
        })
    });
    // Last year's total is the best forecast there is, and its error is 200.
    assert!(rmse(&trials, |trial| trial.forecast) < 1.3 * 200.0);
}

#[test]
fn a_few_erratic_years_do_not_pass_for_a_steep_trend() {
    let forecast = |costs: [f64; 6]| {
        let regions =
            vec![Region { name: "a".to_owned(), costs: (FIRST_YEAR..).zip(costs).collect() }];
        let record = Record { regions, predictors: Vec::new() };
        Model::fit(&record, &Recipe::Recommended, after(6)).unwrap().predictive.point()
    };
    let erratic = forecast([3.0, 0.0, 20.0, 2.0, 35.0, 100.0]);
    assert!(erratic < 60.0, "{erratic}");
    // Growth of a fifth a year is believed when it is steady.
    let steady = forecast([100.0, 121.0, 143.0, 174.0, 206.0, 250.0]);
    assert_relative_eq!(steady, 299.0, max_relative = 0.03);
}
