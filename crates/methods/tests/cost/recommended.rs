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
