//! The published method.

use approx::assert_relative_eq;
use fire_outlook_methods::cost::*;
use fire_outlook_methods::numerics::least_squares::LeastSquares;
use fire_outlook_methods::numerics::sample;
use nalgebra::{DMatrix, DVector};

use crate::simulated::*;

fn fit(lines: &[&str], record: &Record) -> Result<System, Error> {
    System::fit(&equations(lines), record, Estimation::default())
}

fn column(system: &System, value: fn(&Coefficient) -> f64) -> DVector<f64> {
    let coefficients = system.equations.iter().flat_map(FittedEquation::coefficients);
    DVector::from_vec(coefficients.map(|coefficient| value(&coefficient)).collect())
}

/// A region's years, and its design and response for an intercept and one predictor.
fn regression(
    record: &Record,
    region: usize,
    predictor: usize,
) -> (Vec<i32>, DMatrix<f64>, DVector<f64>) {
    let (years, costs): (Vec<i32>, Vec<f64>) =
        record.regions[region].costs.clone().into_iter().unzip();
    let value = |row: usize| record.predictors[predictor].values[&years[row]];
    let design = DMatrix::from_fn(years.len(), 2, |row, power| value(row).powi(power as i32));
    (years, design, DVector::from_vec(costs))
}

#[test]
fn on_shared_regressors_it_is_least_squares() {
    let record = record(1, 30, 2, linear_and_log);
    let system = fit(&["a ~ x0", "b ~ x0"], &record).unwrap();
    for (region, equation) in system.equations.iter().enumerate() {
        let (_, design, response) = regression(&record, region, 0);
        let alone = LeastSquares::fit(&design, &response).unwrap();
        for (index, joint) in equation.coefficients().iter().enumerate() {
            assert_relative_eq!(joint.estimate, alone.coefficients[index], max_relative = 1e-10);
            // The system divides by T where least squares divides by T − k.
            let expected = alone.standard_errors()[index] * (29.0_f64 / 31.0).sqrt();
            assert_relative_eq!(joint.standard_error, expected, max_relative = 1e-10);
        }
    }
}

#[test]
fn dollars_and_millions_give_the_same_t_values() {
    let millions = record(2, 30, 3, linear_and_log);
    let dollars = record(2, 30, 3, |year| linear_and_log(year).map(|cost| cost * 1e6));
    for (iterate, autoregressive) in [(false, false), (true, false), (true, true)] {
        let t_values = |record| {
            let equations = equations(&["a ~ year + x0 + lag(3)", "log(b) ~ log(year) + x1"]);
            let system = System::fit(&equations, record, Estimation { iterate, autoregressive });
            // The unit of money moves the intercept of a log equation.
            column(&system.unwrap(), Coefficient::t_value).remove_row(4)
        };
        assert_relative_eq!(t_values(&dollars), t_values(&millions), max_relative = 1e-7);
    }
}

#[test]
fn equations_over_different_years_match_stacked_generalised_least_squares() {
    let mut record = record(3, 29, 2, linear_and_log);
    record.regions[0].costs.retain(|&year, _| year >= FIRST_YEAR + 5);
    record.regions[1].costs.remove(&(FIRST_YEAR + 12));
    let parts = [regression(&record, 0, 0), regression(&record, 1, 1)];
    let residuals = parts.clone().map(|(_, x, y)| LeastSquares::fit(&x, &y).unwrap().residuals);
    let rows: Vec<(usize, usize)> =
        (0..2).flat_map(|i| (0..parts[i].0.len()).map(move |row| (i, row))).collect();
    let year = |(i, row): (usize, usize)| parts[i].0[row];

    let mut sigma = DMatrix::<f64>::zeros(2, 2);
    for (&a, &b) in rows.iter().flat_map(|a| rows.iter().map(move |b| (a, b))) {
        let longer = parts[a.0].0.len().max(parts[b.0].0.len()) as f64;
        sigma[(a.0, b.0)] +=
            f64::from(year(a) == year(b)) * residuals[a.0][a.1] * residuals[b.0][b.1] / longer;
    }
    let omega = DMatrix::from_fn(rows.len(), rows.len(), |a, b| {
        f64::from(year(rows[a]) == year(rows[b])) * sigma[(rows[a].0, rows[b].0)]
    });
    let x = DMatrix::from_fn(rows.len(), 4, |a, j| {
        f64::from(j / 2 == rows[a].0) * parts[rows[a].0].1[(rows[a].1, j % 2)]
    });
    let y = DVector::from_fn(rows.len(), |a, _| parts[rows[a].0].2[rows[a].1]);
    let weighted = x.transpose() * omega.try_inverse().unwrap();
    let covariance = (&weighted * x).try_inverse().unwrap();

    let system = fit(&["a ~ x0", "b ~ x1"], &record).unwrap();
    assert_relative_eq!(
        column(&system, |c| c.estimate),
        &covariance * weighted * y,
        max_relative = 1e-9
    );
    let standard_errors = covariance.diagonal().map(f64::sqrt);
    assert_relative_eq!(
        column(&system, |c| c.standard_error),
        standard_errors,
        max_relative = 1e-9
    );
}

#[test]
fn iteration_ends_at_a_lower_generalised_variance() {
    let record = record(4, 25, 2, linear_and_log);
    let estimation = Estimation { iterate: true, autoregressive: false };
    let iterated = System::fit(&equations(&TRUE_EQUATIONS), &record, estimation).unwrap();
    let one_step = fit(&TRUE_EQUATIONS, &record).unwrap();
    assert!(iterated.has_converged);
    assert!(
        iterated.residual_covariance().determinant() < one_step.residual_covariance().determinant()
    );
}

#[test]
fn intervals_cover_ninety_percent_with_known_terms() {
    let trials =
        trials(4000, 60, &published(&TRUE_EQUATIONS), |seed| record(seed, 60, 2, linear_and_log));
    assert!((0.87..=0.93).contains(&coverage(&trials)), "{}", coverage(&trials));
}

#[test]
fn autoregressive_errors_are_recovered_and_carried_into_the_forecast() {
    let persistent = |seed, years| {
        let mut carried = [0.0; 2];
        record(seed, years, 2, move |year| {
            carried = [0, 1].map(|i| 0.7 * carried[i] + year.errors[i]);
            [0, 1].map(|i| 100.0 + 3.0 * year.x[i] + carried[i])
        })
    };
    let (equations, estimation) =
        (equations(&["a ~ x0", "b ~ x1"]), Estimation { iterate: false, autoregressive: true });
    let system = System::fit(&equations, &persistent(5, 1500), estimation).unwrap();
    for equation in &system.equations {
        assert_relative_eq!(equation.autocorrelation(), 0.7, epsilon = 0.05);
        assert_relative_eq!(equation.diagnostics().durbin_watson, 2.0, epsilon = 0.15);
    }
    let trials = trials(1000, 100, &Recipe::Published { equations, estimation }, |seed| {
        persistent(seed, 100)
    });
    // The innovations of the total have a deviation of √3.2 = 1.79; the errors themselves, 2.5.
    assert!(rmse(&trials, |trial| trial.forecast) < 1.95);
    assert!((0.86..=0.93).contains(&coverage(&trials)), "{}", coverage(&trials));
}

#[test]
fn karlbergs_correction_is_close_to_unbiased() {
    let ratio = |seed| {
        let record =
            record(seed, 20, 1, |year| [(0.5 * year.x[0] + 0.7 * year.errors[0]).exp(); 2]);
        let model = Model::fit(&record, &published(&["log(a) ~ x0"]), after(20)).unwrap();
        let true_mean = (0.5 * record.predictors[0].values[&after(20).year] + 0.49 / 2.0).exp();
        model.predictive.point() / true_mean
    };
    // Without the correction this is 0.81, and with s²/2 alone 1.03.
    let ratios: Vec<f64> = (0..10_000).map(ratio).collect();
    assert_relative_eq!(sample::mean(&ratios), 1.0, epsilon = 0.008);
}

#[test]
fn a_cost_without_a_logarithm_gets_a_dummy() {
    let mut record = record(6, 25, 2, linear_and_log);
    record.regions[1].costs.insert(1960, -4.0);
    let with_dummy = fit(&["log(b) ~ year + x1"], &record).unwrap();
    assert_eq!(with_dummy.equations[0].equation().to_string(), "log(b) ~ year + x1 + dummy(1960)");

    record.regions[1].costs.remove(&1960);
    let without_year = fit(&["log(b) ~ year + x1 + dummy(1960)"], &record).unwrap();
    let estimates = column(&with_dummy, |c| c.estimate).remove_row(3);
    assert_relative_eq!(estimates, column(&without_year, |c| c.estimate), max_relative = 1e-8);
}

#[test]
fn selection_finds_strong_terms_and_keeps_typed_ones() {
    let selected = |line, years, predictors| {
        let record = record(7, years, predictors, |y| {
            [9.0 * y.elapsed + 150.0 * y.x[3] + 20.0 * y.errors[0]; 2]
        });
        match Model::fit(&record, &published(&[line]), after(years)).unwrap().fit {
            Fit::System(system) => system.equations[0].equation().terms.clone(),
            Fit::Ensemble(_) => unreachable!(),
        }
    };
    let x3 = Term::Predictor("x3".to_owned());
    let terms = selected("a ~ .", 60, 6);
    assert!(terms.len() == 2 && terms.contains(&Term::Year) && terms.contains(&x3), "{terms:?}");
    assert_eq!(selected("a ~ log(year) + lag(2) + .", 60, 6), [Term::LogYear, Term::Lag(2), x3]);
    assert!(selected("a ~ .", 12, 200).len() <= 6);
}

#[test]
fn each_obstacle_is_named() {
    let name = |name: &str| name.to_owned();
    let mut record = record(8, 20, 2, linear_and_log);
    record.predictors[1].values =
        record.predictors[0].values.iter().map(|(&year, x)| (year, 1.0 - 2.0 * x)).collect();
    let error = |lines: &[&str], record: &Record| fit(lines, record).unwrap_err();
    assert_eq!(
        error(&["a ~ x0 + x1"], &record),
        Error::Collinear { region: name("a"), term: name("x1") }
    );
    assert_eq!(
        error(&["a ~ lag(19)"], &record),
        Error::TooFewYears { region: name("a"), years: 2, needed: 3 }
    );

    record.regions[1].costs = record.regions[0].costs.clone();
    assert_eq!(error(&["a ~ x0", "b ~ x0"], &record), Error::DependentRegion { region: name("b") });
    record.regions[1].costs.values_mut().for_each(|cost| *cost = 7.0);
    assert_eq!(error(&["b ~ x0"], &record), Error::ExactFit { region: name("b") });

    let region = |seed| Region {
        name: format!("r{seed}"),
        ..crate::simulated::record(seed, 7, 2, linear_and_log).regions.remove(0)
    };
    let many = Record { regions: (0..10).map(region).collect(), predictors: Vec::new() };
    let lines: Vec<String> = (0..10).map(|seed| format!("r{seed} ~ year")).collect();
    let lines: Vec<&str> = lines.iter().map(String::as_str).collect();
    assert_eq!(error(&lines, &many), Error::TooManyEquations { equations: 10, years: 8 });
}

#[test]
fn equations_are_read_as_people_type_them() {
    let read = |text: &str| text.parse::<Equation>().map(|equation| equation.to_string());
    assert_eq!(
        read(" LN( b )~1+Year+lag(log(b), 2)+lag(b)").unwrap(),
        "log(b) ~ year + lag(2) + lag(1)"
    );
    assert_eq!(read("`R8 + R9` ~ `nino1+2`").unwrap(), "`R8 + R9` ~ `nino1+2`");
    assert_eq!(read("a ~ 1").unwrap(), "a ~ 1");
    for text in ["a", "a ~", "~ x", "a ~ x +", "a ~ b ~ c"] {
        assert_eq!(read(text), Err(SyntaxError::Shape), "{text}");
    }
    for term in ["log(x)", "lag(0)", "lag(other, 1)", "dummy(then)"] {
        assert_eq!(read(&format!("a ~ {term}")), Err(SyntaxError::Term(term.to_owned())));
    }
}
