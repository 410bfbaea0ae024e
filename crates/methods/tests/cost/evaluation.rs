//! Hindcasts, leave-one-out scores, comparative statics and the cost of the trend.

use approx::assert_relative_eq;
use fire_outlook_methods::cost::*;
use fire_outlook_methods::numerics::least_squares::LeastSquares;
use nalgebra::{DMatrix, DVector};

use crate::simulated::*;

#[test]
fn a_hindcast_sees_no_cost_that_was_unknown_at_its_lead() {
    let record = record(1, 30, 6, linear_and_log);
    for recipe in [Recipe::Recommended, published(&["a ~ . + lag(2)", "log(b) ~ ."])] {
        for target in [Lead::Fall, Lead::YearAhead].map(|lead| lead.target(1974)) {
            let with_change_from = |first_year| {
                let mut record = record.clone();
                record.regions[1].costs.range_mut(first_year..).for_each(|(_, cost)| *cost *= -3.0);
                Hindcast {
                    observed: 0.0,
                    ..Hindcast::new(&record, &recipe, target, DRAWS).unwrap()
                }
            };
            assert_eq!(with_change_from(target.last_known_year + 1), with_change_from(3000));
            assert_ne!(with_change_from(target.last_known_year), with_change_from(3000));
        }
    }
}

#[test]
fn leaving_one_out_of_one_equation_gives_the_press_residuals() {
    let mut record = record(2, 19, 2, linear_and_log);
    record.regions.truncate(1);
    let x: Vec<f64> = record.predictors[0].values.values().copied().collect();
    let costs = DVector::from_iterator(20, record.regions[0].costs.values().copied());
    let fit =
        LeastSquares::fit(&DMatrix::from_fn(20, 2, |row, power| x[row].powi(power as i32)), &costs)
            .unwrap();
    let expected =
        costs - fit.residuals.component_div(&fit.leverages.map(|leverage| 1.0 - leverage));

    let forecasts = leave_one_out(&equations(&["a ~ x0"]), &record, Estimation::default());
    assert_relative_eq!(
        DVector::from_iterator(20, forecasts.into_values()),
        expected,
        max_relative = 1e-9
    );
}

#[test]
fn scores_and_their_test_match_a_worked_example() {
    let pairs = |forecasts: [f64; 3]| {
        let outcomes = [(100.0, None), (200.0, Some(100.0)), (100.0, Some(200.0))];
        let pair = |(forecast, (observed, previous))| Pair { forecast, observed, previous };
        forecasts.into_iter().zip(outcomes).map(pair).collect::<Vec<_>>()
    };
    let scores = Scores::new(&pairs([110.0, 90.0, 120.0]));
    assert_relative_eq!(scores.rmse, 4200_f64.sqrt());
    assert_relative_eq!(scores.mape, 0.85 / 3.0, epsilon = 1e-12);
    assert_relative_eq!(scores.direction, 0.5);
    // The squared errors differ by 1, 4 and 9, so t = 2; on two degrees, p = 1 − t/√(2 + t²).
    let p_value = difference_p_value(&pairs([101.0, 202.0, 103.0]), &pairs([100.0, 200.0, 100.0]));
    assert_relative_eq!(p_value, 1.0 - 2.0 / 6_f64.sqrt(), epsilon = 1e-9);
}

#[test]
fn the_totals_of_table_6_follow_from_its_rows() {
    let rows = [
        (Family::NinoForecast, -356.165_877, 1.07, -0.97),
        (Family::Nino, -245.786_128, 0.98, -0.71),
        (Family::Nino, 376.933_278, 0.70, -0.38),
        (Family::Southern, -140.373_673, -1.80, 1.23),
        (Family::Decadal, -209.266_230, 1.25, -0.72),
        (Family::Decadal, 343.118_240, 0.94, -1.13),
        (Family::Decadal, -96.237_847, 0.86, -0.99),
    ];
    let rows = rows.map(|(family, slope, warm, cool)| {
        let past = vec![0.5 * warm, 1.5 * warm, 0.0, cool];
        PhaseEffect::new(&Effect { name: String::new(), family, slope, value: 0.0, past }).unwrap()
    });
    for (regime, millions) in
        Regime::ALL.into_iter().zip([-127.0, 62.0, -247.0, 182.0, -664.0, 599.0])
    {
        assert_relative_eq!(regime.change(&rows).unwrap(), millions, epsilon = 2.0);
    }
    assert_eq!(Regime::OnlyForecastWarm.change(&rows[1..]), None);
}

#[test]
fn the_trend_costs_its_slope_for_each_year_since_the_first() {
    let record =
        record(3, 30, 1, |year| year.errors.map(|error| 100.0 + 5.0 * year.elapsed + 0.1 * error));
    for recipe in [Recipe::Recommended, published(&["a ~ year", "b ~ year"])] {
        let years = Model::fit(&record, &recipe, after(30)).unwrap().trend();
        let cost: f64 = years.iter().map(|year| year.fitted - year.without_trend).sum();
        assert_relative_eq!(cost, 2.0 * 5.0 * (29.0 * 30.0 / 2.0), max_relative = 0.002);
    }
}
