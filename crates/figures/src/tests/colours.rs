//! Colours that everyone can read and tell apart.

use crate::palette::Ink;
use crate::{Colour, Ramp, Tercile, Theme};

type Rgb = [f64; 3];

/// Full colour vision, then protanopia and deuteranopia as Viénot, Brettel and Mollon (1999)
/// project them, in linear RGB.
const VISIONS: [[Rgb; 3]; 3] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.1124, 0.8876, 0.0], [0.1124, 0.8876, 0.0], [0.004, -0.004, 1.0]],
    [[0.2928, 0.7072, 0.0], [0.2928, 0.7072, 0.0], [-0.0223, 0.0223, 1.0]],
];
/// From linear RGB to CIE XYZ, each as a share of white's.
const TO_XYZ: [Rgb; 3] =
    [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]];

fn times(matrix: [Rgb; 3], colour: Rgb) -> Rgb {
    matrix.map(|row| row.iter().zip(colour).map(|(weight, value)| weight * value).sum())
}

fn linear(ink: Ink) -> Rgb {
    [ink.0, ink.1, ink.2].map(|byte| match f64::from(byte) / 255.0 {
        value @ ..0.04045 => value / 12.92,
        value => ((value + 0.055) / 1.055).powf(2.4),
    })
}

fn lab(ink: Ink, vision: [Rgb; 3]) -> Rgb {
    let [x, y, z] = times(TO_XYZ, times(vision, linear(ink))).map(f64::cbrt);
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

/// The least CIE76 distance between any two of the inks, in any vision. About 2 is just visible.
fn least_difference(inks: &[Ink]) -> f64 {
    let pairs = (0..inks.len()).flat_map(|last| (0..last).map(move |first| (first, last)));
    let differences = pairs.flat_map(|(first, last)| {
        VISIONS.map(|vision| {
            let (first, last) = (lab(inks[first], vision), lab(inks[last], vision));
            (0..3).map(|axis| (first[axis] - last[axis]).powi(2)).sum::<f64>().sqrt()
        })
    });
    differences.fold(f64::INFINITY, f64::min)
}

/// The contrast ratio of WCAG 2.
fn contrast(first: Ink, second: Ink) -> f64 {
    let [first, second] = [first, second].map(|ink| times(TO_XYZ, linear(ink))[1] + 0.05);
    (first / second).max(second / first)
}

#[test]
fn colours_that_meet_differ_for_colour_blind_readers() {
    use Colour::*;
    let sets = [
        vec![Forecast, Observed, Reference, Benchmark, Danger],
        vec![Above, Normal, Below],
        vec![Good, Normal, Danger],
        (0..8).map(Series).collect(),
    ];
    let mut faults = Vec::new();
    for theme in [Theme::Light, Theme::Dark] {
        for set in &sets {
            let inks: Vec<Ink> = set.iter().map(|&colour| theme.colour(colour)).collect();
            let difference = least_difference(&inks);
            faults.extend((difference < 12.0).then_some((theme, set, difference)));
        }
    }
    assert!(faults.is_empty(), "{faults:?}");
}

#[test]
fn every_class_of_a_legend_differs_from_the_rest() {
    for theme in [Theme::Light, Theme::Dark] {
        for ramp in [Ramp::Heat, Ramp::Blues, Ramp::BlueRed, Ramp::BrownTeal] {
            let inks: Vec<Ink> = (0..8).map(|class| theme.ramp_ink(ramp, class, 8)).collect();
            assert!(
                least_difference(&inks) > 6.0,
                "{theme:?} {ramp:?}: {}",
                least_difference(&inks)
            );
        }
        let steps = |tercile| (0..7).map(move |step| theme.tercile_ink(tercile, step, 7));
        let inks: Vec<Ink> =
            [Tercile::Below, Tercile::Normal, Tercile::Above].into_iter().flat_map(steps).collect();
        assert!(least_difference(&inks) > 6.0, "{theme:?}: {}", least_difference(&inks));
        assert!(least_difference(&[theme.equal_chances(), theme.land(), theme.sea()]) > 6.0);
    }
}

#[test]
fn the_highest_risk_stands_out_most_in_both_themes() {
    for theme in [Theme::Light, Theme::Dark] {
        let scales: [Vec<Ink>; 3] = [
            (0..8).map(|class| theme.ramp_ink(Ramp::Heat, class, 8)).collect(),
            (0..7).map(|step| theme.tercile_ink(Tercile::Above, step, 7)).collect(),
            (0..4).map(|steps| theme.alarm(steps)).collect(),
        ];
        for inks in scales {
            assert!(inks.iter().map(|&ink| contrast(ink, theme.paper())).is_sorted(), "{inks:?}");
        }
    }
}

#[test]
fn text_stands_out_from_its_ground() {
    for theme in [Theme::Light, Theme::Dark] {
        let labels = [Colour::Forecast, Colour::Danger, Colour::Above, Colour::Below];
        let inks = labels.map(|colour| theme.colour(colour)).into_iter();
        let on_paper = inks.chain([theme.text(), theme.muted()]).map(|ink| (ink, theme.paper()));
        for (ink, ground) in on_paper.chain([theme.stamp()]) {
            assert!(contrast(ink, ground) >= 4.5, "{ink:?} on {ground:?}");
        }
    }
}
