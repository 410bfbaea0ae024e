//! How often the verdicts are right, on simulated hindcasts.
//!
//! `SIMULATIONS=5000 cargo test --test verification -- --nocapture` prints the manual's rates.

mod records;

use fire_outlook_methods::numerics::random::{Random, stream};
use fire_outlook_methods::verification::{Comparison, RangeCheck, RangeVerdict, Verdict};

use self::records::Truth;

const USUAL_SIMULATIONS: u64 = 500;
const MOST_FALSE_ALARMS: f64 = 0.07;
const FEWEST_DETECTIONS: f64 = 0.8;

fn rate(name: &str, happens: impl Fn(&mut Random) -> bool) -> f64 {
    let asked = std::env::var("SIMULATIONS").ok().and_then(|count| count.parse().ok());
    let simulations = asked.unwrap_or(USUAL_SIMULATIONS);
    let count = (0..simulations).filter(|&seed| happens(&mut stream(seed, name, &[]))).count();
    let rate = count as f64 / simulations as f64;
    println!("{name}: {:.1}% of {simulations}", 100.0 * rate);
    rate
}

#[track_caller]
fn assert_tells_skill_from_luck(kind: &str, record: fn(Truth, &mut Random) -> Option<Comparison>) {
    let better = |name: &str, truth| {
        rate(&format!("{kind}, {name}"), |random| {
            record(truth, random).is_some_and(|found| found.verdict == Verdict::Better)
        })
    };
    assert!(better("level", Truth::Level) <= MOST_FALSE_ALARMS);
    assert!(better("clearly better", Truth::ClearlyBetter) >= FEWEST_DETECTIONS);
}

#[track_caller]
fn assert_tells_narrow_from_true(
    kind: &str,
    check: fn(f64, &mut Random) -> Option<RangeCheck>,
    [true_share, narrow_share]: [f64; 2],
) {
    let fails = |miss_share: f64| {
        rate(&format!("{kind} that misses {miss_share}"), |random| {
            check(miss_share, random).is_some_and(|found| found.verdict == RangeVerdict::TooNarrow)
        })
    };
    assert!(fails(true_share) <= MOST_FALSE_ALARMS);
    assert!(fails(narrow_share) >= FEWEST_DETECTIONS);
}

#[test]
fn months_of_weather_tell_skill_from_luck() {
    assert_tells_skill_from_luck("weather", records::weather);
}

#[test]
fn seasons_of_smoke_tell_skill_from_luck() {
    assert_tells_skill_from_luck("smoke", records::smoke);
}

#[test]
fn years_of_cost_tell_skill_from_luck() {
    assert_tells_skill_from_luck("cost", records::cost);
}

#[test]
fn years_of_burned_area_tell_skill_from_luck() {
    assert_tells_skill_from_luck("area", records::area);
}

/// A few great fire years hold most of a bound's loss, so twenty years often cannot prove these
/// true gains, of 25% and 38%.
#[test]
fn a_bound_with_a_smaller_edge_is_at_least_perhaps_better() {
    for factor in [0.5, 2.3] {
        let given = |verdict| {
            rate(&format!("area against {factor} times the bound, {verdict:?}"), |random| {
                let found = records::right_bound_against(factor, random);
                found.is_some_and(|found| found.verdict == verdict)
            })
        };
        assert!(given(Verdict::Better) + given(Verdict::Perhaps) >= FEWEST_DETECTIONS);
    }
}

#[test]
fn true_ranges_seldom_fail_and_narrow_ones_mostly_do() {
    assert_tells_narrow_from_true("a 1-in-20 bound", records::area_bound, [0.05, 0.15]);
    assert_tells_narrow_from_true("an 80% range", records::weather_range, [0.2, 0.35]);
}
