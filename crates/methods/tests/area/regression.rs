use approx::{assert_abs_diff_eq, assert_relative_eq};
use fire_outlook_methods::area::regression::{Predictors, Regression};
use fire_outlook_methods::area::{Family, Record};

use crate::simulated::Country;

fn predictors(territory: i32) -> Predictors {
    let size = f64::from(territory);
    Predictors {
        area_ha: 5000.0 + 900.0 * size.sin(),
        base_ha: 400.0 + 60.0 * size,
        change_ha: 50.0 * size.cos(),
    }
}

#[test]
fn planted_coefficients_are_found_with_negative_changes() {
    let next_area_ha = |known: Predictors| {
        let change = (1.0 + known.change_ha.abs()).powf(0.1 * known.change_ha.signum());
        change * known.base_ha.powf(1.2)
    };
    let rows = Vec::from_iter((0..12).map(predictors).map(|known| (known, next_area_ha(known))));
    let models = Regression::fit_all(&rows);
    assert_eq!(String::from_iter(models.iter().map(|model| model.name)), "ABCD");

    let model_c = &models[2];
    assert_abs_diff_eq!(model_c.coefficients[0].estimate, 0.1, epsilon = 1e-10);
    assert_abs_diff_eq!(model_c.coefficients[1].estimate, 1.2, epsilon = 1e-10);
    let unseen = predictors(15);
    assert_relative_eq!(model_c.forecast_ha(&unseen), next_area_ha(unseen), max_relative = 1e-9);

    // This year's area says nothing here, which the uncentred figure hides.
    let model_b = &models[1];
    assert!(model_b.uncentred_r_squared > 0.99 && model_b.centred_r_squared < 0.1);
}

#[test]
fn a_few_territories_get_no_regression() {
    let rows = Vec::from_iter((0..5).map(|territory| (predictors(territory), 10.0)));
    assert_eq!(Regression::fit_all(&rows), []);
}

#[test]
fn predictors_ignore_later_years() {
    let record: &Record = &Country::steady(Family::Gamma, 2.0).records(1)[0];
    let known = Predictors::at(record, 30, 1.0).unwrap();
    assert_eq!(Predictors::at(&record.through(30), 30, 1.0), Some(known));
    assert_eq!(Predictors::at(record, 12, 1.0), None);
}
