//! Both methods on records whose truth is known.

use approx::{assert_abs_diff_eq, assert_relative_eq};
use fire_outlook_methods::smoke::forecast::{Forecast, SeasonMean, Target};
use fire_outlook_methods::smoke::hindcast::{Fold, Hindcast};
use fire_outlook_methods::smoke::published::{Grid, Lag, Penalty, Term, Tuning, analyse};
use fire_outlook_methods::smoke::recommended::drivers;
use fire_outlook_methods::smoke::skill::{against, track_record};
use fire_outlook_methods::smoke::{Method, Months, Record, Unusable};
use fire_outlook_methods::verification::{Comparison, Verdict};

use crate::records::{WEEKLY, date, planted, rewritten, smoky};
use crate::{hindcast, score};

fn skill(record: &Record, method: Method) -> Comparison {
    track_record(&hindcast(record, method, 1, false)).comparison.expect("seasons")
}

/// The share of climatology's squared error that the recommended method removes a week ahead.
fn squared_error_saved(record: &Record) -> f64 {
    1.0 - (1.0 - skill(record, Method::Recommended).gain).powi(2)
}

fn gain_from_indices(record: &Record, lead: u32) -> Verdict {
    let persistence = Hindcast::of_persistence(record, lead);
    let seasons = record.seasons(lead).into_iter();
    let persistence: Vec<Fold> = seasons.filter_map(|season| persistence.season(season)).collect();
    let both = hindcast(record, Method::Recommended, lead, false);
    against(&both, &persistence).expect("seasons").verdict
}

/// The outlook for the season that is next, or under way, on a date in 2019.
fn outlook(record: &Record, month: u32, day: u32) -> (Vec<Forecast>, SeasonMean) {
    let target = Target::after(record, WEEKLY.known_on(date(2019, month, day))).expect("a season");
    let forecast = |&period| Forecast::new(record, Method::Recommended, &target, period);
    let forecasts: Vec<Forecast> = target.periods.iter().filter_map(forecast).collect();
    let mean = SeasonMean::new(record, &target, &forecasts).expect("past seasons");
    (forecasts, mean)
}

#[test]
fn the_search_finds_planted_lags_and_their_interaction() {
    let record = planted(1, 0.3, |x| 2.0 * x(1, 3) - 1.5 * x(3, 2) + x(1, 3) * x(3, 2));
    let (first, second) = (Lag { index: 1, periods: 3 }, Lag { index: 3, periods: 2 });
    let smallest = analyse(&record, 1, Tuning::default()).unwrap().ladder.pop().unwrap();
    let terms: Vec<Term> = smallest.terms.iter().map(|&(term, _)| term).collect();
    assert_eq!(terms, [Term::Main(first), Term::Main(second), Term::Product(first, second)]);
}

#[test]
fn every_model_keeps_strong_hierarchy_and_fewer_than_root_n_terms() {
    let mut products = 0;
    for (seed, penalty) in [(1, Penalty::Mcp), (2, Penalty::Mcp), (3, Penalty::Lasso)] {
        let analysis = analyse(&smoky(seed, 1.0), 5, Tuning { penalty, gamma: 0.0 }).unwrap();
        for model in &analysis.ladder {
            assert!(model.terms.len().pow(2) < analysis.fitted.len());
            let has = |lag| model.terms.iter().any(|&(term, _)| term == Term::Main(lag));
            for &(term, _) in &model.terms {
                match term {
                    Term::Main(lag) => assert!((5..=56).contains(&lag.periods)),
                    Term::Product(first, second) => {
                        assert!(has(first) && has(second), "{term:?}");
                        products += 1;
                    }
                }
            }
        }
    }
    assert!(products > 0);
}

#[test]
fn pure_noise_has_no_skill() {
    for seed in 1..=5 {
        let skill = skill(&planted(seed, 1.0, |_| 0.0), Method::Recommended);
        assert_eq!(skill.verdict, Verdict::NoGain, "seed {seed}: {skill:?}");
    }
    let published = Method::Published(Tuning::default(), Grid::Coarse);
    assert_eq!(skill(&smoky(1, 0.0), published).verdict, Verdict::Worse);
}

#[test]
fn recent_values_give_skill_and_indices_add_to_it_only_if_they_act() {
    for seed in 1..=3 {
        let record = smoky(seed, 0.0);
        assert_eq!(skill(&record.keeping(|_| false), Method::Recommended).verdict, Verdict::Better);
        assert_eq!(gain_from_indices(&record, 1), Verdict::NoGain, "seed {seed}");
    }
    assert_eq!(gain_from_indices(&planted(1, 1.0, |x| 2.0 * x(3, 4)), 4), Verdict::Better);
}

#[test]
fn a_steady_fall_is_carried_into_the_next_season() {
    let noise = planted(1, 1.0, |_| 0.0);
    let falling = |period, value| value - f64::from(period - noise.response.first()) / 52.0;
    let record = Record { response: rewritten(&noise.response, falling), ..noise.clone() };
    assert_abs_diff_eq!(outlook(&record, 3, 6).1.expected, -18.9, epsilon = 1.0);
}

#[test]
fn a_skewed_amount_with_many_zeros_is_never_forecast_below_zero() {
    let smooth = smoky(1, 1.0);
    let burnt = |_, value: f64| (value - 88.0).max(0.0).powi(3);
    let record = Record { response: rewritten(&smooth.response, burnt), ..smooth };
    let folds = hindcast(&record, Method::Recommended, 1, true);
    assert!(folds.iter().flat_map(|fold| &fold.points).any(|point| point.observed == 0.0));
    for point in folds.iter().flat_map(|fold| &fold.points) {
        assert!(point.forecast >= 0.0 && point.range.unwrap().q10 >= 0.0, "{point:?}");
    }
    assert_eq!(track_record(&folds).ranges_hold(), Some(true));
}

#[test]
fn an_index_that_ended_years_ago_changes_nothing() {
    let mut record = smoky(1, 1.0);
    let end = WEEKLY.period(date(2017, 1, 1));
    let until_end = |period, value| if period < end { value } else { f64::NAN };
    record.indices[1] = rewritten(&record.indices[1], until_end);
    assert_eq!(record.freshest_issue(record.response.last()), record.indices[0].last());
    let [with, without] = [&record, &record.keeping(|index| index != 1)]
        .map(|record| outlook(record, 8, 28).1.expected);
    assert_relative_eq!(with, without, max_relative = 1e-9);
}

#[test]
fn the_recommended_method_finds_a_drought_signal_and_its_cause() {
    let record = smoky(1, 1.0);
    let folds = hindcast(&record, Method::Recommended, 1, true);
    assert_eq!(track_record(&folds).verdict(), Verdict::Better);
    assert_abs_diff_eq!(score(&folds).coverage.unwrap(), 0.8, epsilon = 0.1);
    let [pacific, _, atlantic, _] = drivers(&record, 1).unwrap().loadings[..] else { panic!() };
    assert!(pacific > 3.0 * atlantic.abs());
}

#[test]
fn the_recommended_method_finds_an_effect_of_the_year_before() {
    let record = planted(1, 1.0, |x| x(1, 40) - x(3, 6));
    assert!(squared_error_saved(&record) > 0.4);
}

#[test]
fn units_and_the_order_of_indices_do_not_matter() {
    let record = smoky(2, 1.0);
    let mut other = record.clone();
    other.response = rewritten(&record.response, |_, value| 1e6 * value);
    other.indices[0] = rewritten(&record.indices[0], |_, value| 300.0 - 0.5 * value);
    other.indices.reverse();
    let scores =
        [&record, &other].map(|record| score(&hindcast(record, Method::Recommended, 4, false)));
    assert_relative_eq!(scores[0].r_squared, scores[1].r_squared, max_relative = 1e-6);
}

#[test]
fn a_drought_tilts_the_terciles_and_a_wet_year_tilts_them_back() {
    let with_pacific = |level: f64| {
        let mut record = smoky(1, 1.0);
        let start = WEEKLY.period(date(2019, 2, 1));
        let held = |period, value| if period > start { level } else { value };
        record.indices[0] = rewritten(&record.indices[0], held);
        outlook(&record, 8, 28)
    };
    let ((forecasts, dry), (_, wet)) = (with_pacific(2.0), with_pacific(-2.0));
    assert!(dry.chances[2] > 0.6 && wet.chances[0] > 0.5, "{dry:?} {wet:?}");
    assert_abs_diff_eq!(dry.chances.iter().sum::<f64>(), 1.0, epsilon = 1e-12);
    assert!(forecasts.iter().map(|forecast| forecast.lead).eq(1..=17));
    for Forecast { range, .. } in forecasts {
        assert!([0.0, range.q10, range.q25, range.q50, range.q75, range.q90].is_sorted());
    }
}

#[test]
fn a_season_under_way_counts_what_is_observed() {
    let record = smoky(1, 1.0);
    let ((_, early), (rest, late)) = (outlook(&record, 8, 28), outlook(&record, 12, 4));
    assert_eq!((early.observed_periods, rest.len()), (0, 3));
    assert!(late.observed_periods >= 12);
    assert!(late.range.q90 - late.range.q10 < 0.3 * (early.range.q90 - early.range.q10));
}

#[test]
fn a_monthly_season_across_new_year_is_left_out_whole() {
    let record = Record { months: Months::new(11, 2).unwrap(), ..smoky(1, 1.0).monthly() };
    let folds = hindcast(&record, Method::Recommended, 1, false);
    let fold = folds.iter().find(|fold| fold.season == 2010).unwrap();
    let dates = [date(2010, 11, 1), date(2010, 12, 1), date(2011, 1, 1), date(2011, 2, 1)];
    assert!(fold.points.iter().map(|point| point.date).eq(dates));
}

#[test]
fn constant_and_short_indices_are_named_and_gaps_are_borne() {
    let mut record = smoky(1, 1.0);
    let recent = WEEKLY.period(date(2016, 3, 1));
    let [pacific, indian, atlantic, _] = &mut record.indices[..] else { panic!() };
    *pacific = rewritten(pacific, |period, value| if period % 100 < 9 { f64::NAN } else { value });
    *indian = rewritten(indian, |_, _| 0.1);
    *atlantic = rewritten(atlantic, |period, value| if period < recent { f64::NAN } else { value });
    let faults = [None, Some(Unusable::Constant), Some(Unusable::TooShort { seasons: 3 }), None];
    assert_eq!(record.screen_indices(1), faults);

    let record = record.keeping(|index| faults[index].is_none());
    assert_eq!(record.usable(1).count(), record.observations().count());
    assert!(squared_error_saved(&record) > 0.2);
    assert!(analyse(&record, 1, Tuning::default()).unwrap().model.r_squared > 0.5);
}
