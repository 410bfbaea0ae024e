use approx::assert_relative_eq;
use fire_outlook_methods::area::total::Total;
use fire_outlook_methods::area::{Distribution, Family, Model, Record};
use fire_outlook_methods::numerics::random::stream;

use crate::simulated::Country;

fn total(country: Country) -> Total {
    let records = country.records(1);
    let model = Some(Model::Published(country.distribution()));
    let territories = Vec::from_iter(records.iter().map(|record| (record, model)));
    Total::simulate(&territories, &mut stream(1, "total", &[]))
}

#[test]
fn bounds_add_up_when_territories_burn_in_step() {
    let country = Country { correlation: 1.0, ..Country::steady(Family::Exponential, 1.0) };
    let one = Model::Published(country.distribution());
    let total = total(country);
    assert_relative_eq!(total.at_risk(0.05), 20.0 * one.at_risk(0.05), max_relative = 0.03);
    let mean_beyond = 20.0 * one.mean_beyond(0.05);
    assert_relative_eq!(total.mean_beyond(0.05), mean_beyond, max_relative = 0.03);
}

#[test]
fn independent_exponentials_add_up_to_a_gamma() {
    let country = Country { years: 300, ..Country::steady(Family::Exponential, 1.0) };
    let sum = Distribution { family: Family::Gamma, shape: 20.0, scale: 1000.0 };
    assert_relative_eq!(total(country).at_risk(0.05), sum.quantile(0.95), max_relative = 0.03);
}

#[test]
fn territories_without_a_model_repeat_their_years() {
    let constant: Record = (0..5).map(|year| (year, 7.0)).collect();
    let rare: Record = (0..).zip([0.0, 0.0, 0.0, 100.0]).collect();
    let territories = [(&constant, None), (&rare, None), (&Record::default(), None)];
    let total = Total::simulate(&territories, &mut stream(1, "total", &[]));
    assert_eq!((total.at_risk(0.5), total.at_risk(0.05)), (7.0, 107.0));
}
