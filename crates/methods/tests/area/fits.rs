use approx::{assert_abs_diff_eq, assert_relative_eq};
use fire_outlook_methods::area::bootstrap::{self, Interval};
use fire_outlook_methods::area::{Distribution, Family, Fits, Record, rank_families};
use fire_outlook_methods::numerics::random::stream;
use fire_outlook_methods::numerics::sample;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::simulated::Country;

/// The distance by its definition.
fn distance(distribution: &Distribution, record: &Record) -> f64 {
    let areas = sample::sorted(record.positive().map(|(_, area)| area));
    let step = 1.0 / areas.len() as f64;
    let gap = |(rank, &area): (usize, &f64)| {
        let excess = distribution.cdf(area) - rank as f64 * step;
        excess.max(step - excess)
    };
    areas.iter().enumerate().map(gap).fold(0.0, f64::max)
}

/// Areas over nine orders of magnitude, or a few values that repeat.
fn awkward_areas() -> impl Strategy<Value = Vec<f64>> {
    let wide = (-5.0..16.0_f64).prop_map(f64::exp);
    let tied = (1..5_u8).prop_map(f64::from);
    let clustered = prop_oneof![9 => 1000.0..1001.0, 1 => 1.0..1e6];
    prop_oneof![
        prop::collection::vec(wide, 10..40),
        prop::collection::vec(tied, 10..40),
        prop::collection::vec(clustered, 10..40),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_point_of_a_grid_fits_better(areas in awkward_areas()) {
        let record: Record = (0..).zip(areas).collect();
        prop_assume!(record.check().is_ok());
        for fit in Fits::new(&record).unwrap().all() {
            let fitted = fit.distribution;
            prop_assert!((distance(&fitted, &record) - fit.ks_distance).abs() < 1e-7, "{fit:?}");
            let offsets = [-2.0, -0.5, -0.1, -0.01, -1e-4, 0.0, 1e-4, 0.01, 0.1, 0.5, 2.0];
            for (reshape, rescale) in offsets.into_iter().flat_map(|a| offsets.map(|b| (a, b))) {
                let mut rival = fitted;
                if fitted.family != Family::Exponential {
                    rival.shape *= f64::exp(reshape);
                }
                rival.scale *= f64::exp(rescale) * fitted.quantile(0.5) / rival.quantile(0.5);
                prop_assert!(distance(&rival, &record) > fit.ks_distance - 1e-6, "{fit:?} {rival:?}");
            }
        }
    }
}

#[test]
fn the_unit_changes_only_the_scale() {
    let hectares = &Country::steady(Family::Gamma, 0.7).records(1)[0];
    let in_m2 = |&(year, area): &(i32, f64)| (year, area * 1e4);
    let square_metres: Record = hectares.entries().iter().map(in_m2).collect();
    let (small, large) = (Fits::new(hectares).unwrap(), Fits::new(&square_metres).unwrap());
    for (small, large) in small.all().iter().zip(large.all()) {
        assert_abs_diff_eq!(small.ks_distance, large.ks_distance, epsilon = 1e-7);
        let scale = small.distribution.scale * 1e4;
        assert_relative_eq!(scale, large.distribution.scale, max_relative = 1e-5);
    }
}

#[test]
fn the_true_family_ranks_first() {
    let country = Country { years: 300, ..Country::steady(Family::Lognormal, 1.5) };
    let fit = |record| Fits::new(record).unwrap();
    let records = country.records(2);
    let fits: Vec<Fits> = records.iter().map(fit).collect();
    let ranks = rank_families(&Vec::from_iter(&fits));
    assert_eq!(ranks[0].family, Family::Lognormal);
    assert!(ranks[0].best_share > 0.8);
    assert_eq!(ranks[3].family, Family::Exponential);
    assert_eq!(ranks.iter().map(|rank| rank.rank_sum).sum::<usize>(), 200);
}

#[test]
fn the_bootstrap_is_calibrated_where_the_textbook_p_value_is_not() {
    let country = Country { territories: 100, years: 25, ..Country::steady(Family::Weibull, 0.8) };
    let truth = country.area(0, 0.05);
    let mut random = stream(3, "bootstrap", &[]);
    let (mut textbook, mut refitted, mut covered) = (Vec::new(), Vec::new(), 0);
    for record in country.records(3) {
        let fits = Fits::new(&record).unwrap();
        let refits = bootstrap::refit(&fits, 60, &mut random);
        let interval = Interval::of(&refits.models, 0.05).unwrap();
        covered += usize::from((interval.low..interval.high).contains(&truth));
        textbook.push(fits.textbook_p_value(&fits.best()));
        refitted.push(refits.p_value);
    }
    assert!(sample::mean(&textbook) > 0.9);
    assert_abs_diff_eq!(sample::mean(&refitted), 0.5, epsilon = 0.08);
    assert!((80..=97).contains(&covered), "{covered}");
}
