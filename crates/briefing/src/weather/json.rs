//! The numbers, under the keys that scripts rely on.

use std::sync::Arc;

use methods::verification::TrackRecord;
use methods::weather::verification::{Bootstrap, DayTally, INTERVALS, Season, Verification};
use methods::weather::{
    Case, DayOutlook, Outlook, PERCENTILES, Period, PeriodOutlook, Recipe, Tercile, Variable,
    danger,
};
use serde_json::{Map, Value, json};
use study::weather::{PlaceFindings, Report};

use super::focus::Focus;
use super::labels;
use super::subject::Subject;
use crate::track_record::comparison_json;

/// With more places, `sites` leaves out the scores of each day.
const MOST_PLACES_IN_FULL: usize = 50;
/// `daily` then leaves out the members too, if they come to more numbers: about 10 MB of text.
const MOST_MEMBER_VALUES: usize = 1_000_000;

pub fn report(report: &Report, focus: Option<&Focus>) -> Value {
    let (basis, places) = (&report.findings.basis, &report.findings.places);
    let in_full = places.len() <= MOST_PLACES_IN_FULL;
    let with_members = in_full || member_value_count(places) <= MOST_MEMBER_VALUES;
    let (method, training) = match basis.recipe {
        Recipe::Recommended => ("recommended", None),
        Recipe::Published(training) => ("published", Some(training)),
    };
    let for_each_place = |entries: &dyn Fn(&PlaceFindings) -> Vec<Value>| -> Value {
        let named = |place: &PlaceFindings| {
            let site = json!({"site": place.name});
            entries(place).into_iter().map(move |entry| joined(site.clone(), entry))
        };
        places.iter().flat_map(|place| named(place)).collect()
    };
    let mut with_runs = places.iter().filter(|place| place.issued.is_some());
    let mut json = json!({
        "issued": basis.issued.civil(),
        "method": method,
        "training": training,
        "depth": basis.depth,
        "calibrated": with_runs.all(|place| place.outlook.calibrated.is_some()),
        "units": by_variable(|variable| labels::unit(variable).into()),
    });
    json["track_record"] = focus.map_or_else(|| comparison_json(None), track_record);
    json["outlooks"] =
        for_each_place(&|place| outlooks(&place.outlook, &basis.periods, &place.periods));
    json["daily"] = for_each_place(&|place| daily(&place.outlook, with_members));
    json["sites"] = for_each_place(&|place| {
        vec![site(place, if in_full { basis.bootstrap() } else { Bootstrap::NONE }, in_full)]
    });
    if let Some(region) = &report.region {
        json["region"] = json!({
            "sites": region.place_count,
            "outlooks": outlooks(&region.outlook, &basis.periods, &region.periods),
            "daily": daily(&region.outlook, true),
        });
    }
    if !report.verification.is_empty() {
        json["verification"] =
            by_variable(|variable| verification(&report.verification, variable, basis.bootstrap()));
    }
    if basis.has_hindcast {
        json["hindcast_members"] = basis.keeps_cases.into();
        json["hindcast"] = for_each_place(&|place| place.hindcast.cases.iter().map(case).collect());
    }
    json
}

/// The record of what the headline speaks of.
fn track_record(focus: &Focus) -> Value {
    let subject = Subject::of(focus);
    let limit_days = subject.evidence.record.map(|_| focus.verdicts.limit_days());
    let scope = json!({
        "site": focus.place.map(|place| &place.name),
        "variable": focus.variable,
        "days": subject.days,
        "skill_limit_days": limit_days,
    });
    joined(subject.evidence.json(), scope)
}

/// One object with the keys of two.
fn joined(mut first: Value, second: Value) -> Value {
    if let (Value::Object(first), Value::Object(second)) = (&mut first, second) {
        first.extend(second);
    }
    first
}

fn by_variable(value: impl Fn(Variable) -> Value) -> Value {
    let entries =
        Variable::ALL.map(|variable| (labels::variable_key(variable).to_owned(), value(variable)));
    Map::from_iter(entries).into()
}

/// The shortest decimal that names the same `f32`: 3.98, where a cast would give 3.9800000190.
fn short(value: f32) -> Value {
    value.to_string().parse::<f64>().ok().into()
}

fn all_short(values: &[f32]) -> Value {
    values.iter().copied().map(short).collect()
}

fn outlooks(
    outlook: &Outlook,
    periods: &[Period],
    found: &[[Option<PeriodOutlook>; 3]],
) -> Vec<Value> {
    let entry = |variable: Variable, period: Period, found: PeriodOutlook| {
        json!({
            "variable": variable,
            "days": period,
            "above": found.chances.of(Tercile::Above),
            "normal": found.chances.of(Tercile::Normal),
            "below": found.chances.of(Tercile::Below),
            "category": found.chances.category(),
            "calibrated": outlook.calibrated.is_some(),
            "dates": ([period.days().start, period.days().end - 1].map(|day| (outlook.first_date + day).civil())),
            "median": short(found.median as f32),
            "terciles": all_short(&[found.terciles.lower as f32, found.terciles.upper as f32]),
            "observed": found.observed.map(short),
            "observed_category": found.outcome(),
        })
    };
    let of = |variable: Variable| {
        let found = periods.iter().zip(found);
        found.filter_map(move |(&period, found)| {
            Some(entry(variable, period, found[variable as usize]?))
        })
    };
    Variable::ALL.into_iter().flat_map(of).collect()
}

fn daily(outlook: &Outlook, with_members: bool) -> Vec<Value> {
    let entry = |variable: Variable, day: DayOutlook| {
        let climatology = day.climate.as_ref().map(|climate| {
            let quantile = |percent| short(climate.quantile(f64::from(percent) / 100.0) as f32);
            Map::from_iter(PERCENTILES.map(|percent| (format!("q{percent}"), quantile(percent))))
        });
        let [q10, q50, q90] = [0.1, 0.5, 0.9].map(|level| short(day.quantile(level) as f32));
        let mut entry = json!({
            "variable": variable,
            "day": day.day + 1,
            "date": day.date.civil(),
            "q10": q10,
            "q50": q50,
            "q90": q90,
            "climatology": climatology,
            "chance_above_q90": day.chance_beyond(danger::LEVEL),
            "observed": day.observed.map(|observed| short(observed as f32)),
        });
        if with_members {
            entry["members"] = outlook.members().day(variable, day.day).map(all_short).into();
            entry["raw"] = outlook.raw.day(variable, day.day).map(all_short).into();
        }
        entry
    };
    let of = |variable| outlook.days(variable).into_iter().map(move |day| entry(variable, day));
    Variable::ALL.into_iter().flat_map(of).collect()
}

/// How many numbers the raw and the calibrated members of all places come to.
fn member_value_count(places: &[Arc<PlaceFindings>]) -> usize {
    let ensembles = places.iter().flat_map(|place| [place.outlook.members(), &place.outlook.raw]);
    let per_variable = ensembles.map(|ensemble| ensemble.day_count() * ensemble.member_count());
    per_variable.sum::<usize>() * Variable::ALL.len()
}

fn site(place: &PlaceFindings, bootstrap: Bootstrap, in_full: bool) -> Value {
    let [wind, vpd] = &place.training.powers;
    let scores = &place.hindcast.verification;
    let skill = |variable| {
        let mut skill =
            json!({"all_days": scores.over(variable, None).scores.skill(None, bootstrap)});
        if in_full {
            skill["by_day"] = skill_by_day(scores, variable, None, bootstrap);
        }
        skill
    };
    json!({
        "latitude": place.position.map(|position| position.latitude),
        "longitude": place.position.map(|position| position.longitude),
        "issued": place.issued.map(|time| format!("{}T{:02}:00Z", time.date(), time.of_day())),
        "hours_utc": Vec::from_iter(place.daytime.hours_utc()),
        "calibrated": place.outlook.calibrated.is_some(),
        "training_pairs": place.training.pairs,
        "widened": place.training.is_widened,
        "powers": (!wind.is_empty()).then(|| json!({"wind": wind, "vpd": vpd})),
        "skill": (!scores.is_empty()).then(|| by_variable(skill)),
    })
}

fn skill_by_day(
    scores: &Verification,
    variable: Variable,
    season: Option<Season>,
    bootstrap: Bootstrap,
) -> Value {
    let entry = |(day, tally): (u32, &DayTally)| {
        Some(joined(json!({"day": day}), json!(tally.scores.skill(season, bootstrap)?)))
    };
    (1..).zip(scores.days(variable)).filter_map(entry).collect()
}

fn verification(scores: &Verification, variable: Variable, bootstrap: Bootstrap) -> Value {
    let verdicts = scores.daily_verdicts(variable);
    let days = scores.days(variable).enumerate().filter_map(|(day, tally)| {
        let skill = joined(json!({"day": day + 1}), json!(tally.scores.skill(None, bootstrap)?));
        Some(joined(joined(skill, verdict(verdicts.on(day))), spread(tally)))
    });
    let periods = scores.periods(variable).filter_map(|(period, _)| {
        let skill = scores.period_mean(variable, period)?.skill(None, bootstrap)?;
        let skill = joined(json!({"days": period}), json!(skill));
        Some(joined(skill, verdict(scores.period_record(variable, period))))
    });
    let seasons = Season::ALL.map(|season| {
        json!({"season": season, "by_day": skill_by_day(scores, variable, Some(season), bootstrap)})
    });
    let terciles = scores.periods(variable).filter_map(|(period, tally)| {
        let [below, normal, above] = tally.reliability.each_ref().map(|bins| {
            let bins = bins.iter().filter(|bin| bin.cases > 0);
            Value::from_iter(bins.map(|bin| json!({"cases": bin.cases, "forecast": bin.forecast(), "observed": bin.observed()})))
        });
        let skill = joined(json!({"days": period}), json!(tally.scores.skill(None, bootstrap)?));
        Some(joined(skill, json!({"reliability": {"below": below, "normal": normal, "above": above}})))
    });
    json!({
        "by_day": Value::from_iter(days),
        "by_season": seasons,
        "by_period": Value::from_iter(periods),
        "terciles": Value::from_iter(terciles),
    })
}

fn verdict(record: TrackRecord) -> Value {
    json!({"verdict": record.verdict(), "ranges_hold": record.ranges_hold()})
}

fn spread(tally: &DayTally) -> Value {
    let intervals = INTERVALS.into_iter().zip(&tally.coverage).map(
        |(level, [calibrated, raw, climatology])| {
            json!({
                "level": level,
                "coverage": calibrated.share(),
                "relative_width": calibrated.width_over(climatology),
                "raw_coverage": raw.share(),
                "raw_relative_width": raw.width_over(climatology),
            })
        },
    );
    let [ranks, raw_ranks] = tally.ranks.map(|histogram| histogram.shares());
    json!({"intervals": Value::from_iter(intervals), "ranks": ranks, "raw_ranks": raw_ranks, "pit": tally.pit.shares()})
}

fn case(case: &Case) -> Value {
    let mut entry =
        json!({"issued": case.issued.date(), "day": case.day, "observed": short(case.observed)});
    for (key, members) in
        [("members", &case.members), ("raw", &case.raw), ("climatology", &case.climatology)]
    {
        entry[key] = all_short(members);
    }
    entry
}
