//! The numbers, under the keys that scripts rely on.

use methods::smoke::forecast::{Forecast, PastOutlook, SeasonRecord};
use methods::smoke::hindcast::{Fold, Point};
use methods::smoke::published::{Analysis, Coefficient, Model};
use methods::smoke::skill::{Score, Verdict};
use methods::smoke::studies::{Recurrence, monthly_means, recurrence};
use methods::smoke::{Calendar, Range, Unusable};
use serde_json::{Map, Value, json};
use study::smoke::{AtLead, Report, Subject, TrackRecord};

use super::answer::{evidence, skilful_from};
use crate::track_record::comparison_json;

pub(super) fn json(report: &Report) -> Value {
    let subject = &*report.subject;
    let record = &subject.record;
    let analysis = report.analysis();
    let ladder = analysis.iter().flat_map(|analysis| &analysis.ladder);
    let mut json = json!({
        "response": subject.response,
        "unit": subject.unit,
        "anomaly": record.is_anomaly,
        "step": if record.calendar == Calendar::Monthly { "month" } else { "week" },
        "months": [record.months.first(), record.months.last()],
        "method": subject.options.method,
        "lead": subject.lead,
        "indices": subject.indices,
        "set_aside": list(&subject.set_aside, set_aside),
        "seasons": record.seasons(subject.lead).len(),
        "observations": record.usable(subject.lead).count(),
        "models": list(ladder, |found| model(subject, found)),
        "forecast": forecast(report),
        "track_record": track_record(report),
    });
    let own = report.track_record(subject.lead);
    let optional = [
        ("hindcast", own.map(|record| list(record.points(), point))),
        ("skill", own.map(skill)),
        ("persistence", persistence(report, subject.lead)),
        ("stability", stability(report)),
        (
            "leads",
            (report.leads.len() > 1)
                .then(|| list(&report.leads, |(&lead, found)| at_lead(report, lead, found))),
        ),
        ("without_index", without_index(report)),
        ("monthly", monthly(report)),
    ];
    for (key, value) in optional {
        if let Some(value) = value {
            json[key] = value;
        }
    }
    json
}

fn list<Item>(items: impl IntoIterator<Item = Item>, each: impl Fn(Item) -> Value) -> Value {
    items.into_iter().map(each).collect()
}

fn set_aside((name, why): &(String, Unusable)) -> Value {
    match why {
        Unusable::Constant => json!({"index": name, "reason": "constant"}),
        Unusable::TooShort { seasons } => {
            json!({"index": name, "reason": "too_short", "seasons": seasons})
        }
    }
}

fn model(subject: &Subject, model: &Model) -> Value {
    let entry = |name, coefficient: Coefficient| (name, json!(coefficient));
    let terms = model.terms.iter().map(|&(term, found)| entry(subject.term_name(term), found));
    let terms: Map<_, _> =
        [entry("intercept".to_owned(), model.intercept)].into_iter().chain(terms).collect();
    json!({
        "gamma": model.gamma,
        "ebic": model.ebic,
        "r_squared": model.r_squared,
        "adjusted_r_squared": model.adjusted_r_squared,
        "terms": terms,
    })
}

/// Adds `q10` to `q90` to an object.
fn with_quantiles(mut object: Value, range: Option<Range>) -> Value {
    if let (Some(entries), Value::Object(quantiles)) = (object.as_object_mut(), json!(range)) {
        entries.extend(quantiles);
    }
    object
}

fn forecast(report: &Report) -> Option<Value> {
    let subject = &report.subject;
    let target = subject.target.as_ref().filter(|_| !report.forecasts.is_empty())?;
    let period = |Forecast { date, lead, expected, range, .. }: &Forecast| {
        with_quantiles(json!({"date": date, "lead": lead, "forecast": expected}), Some(*range))
    };
    let season_mean = report.season_mean.as_ref().map(|mean| {
        let [below, normal, above] = mean.chances;
        let object = json!({
            "below": below,
            "normal": normal,
            "above": above,
            "terciles": mean.terciles,
            "usual": mean.usual,
            "forecast": mean.expected,
            "observed_periods": mean.observed_periods,
            "usual_range": report.checks.usual.map(|usual| usual.range),
        });
        with_quantiles(object, Some(mean.range))
    });
    let drivers = report.drivers.as_ref().map(|drivers| {
        let loadings = subject.indices.iter().cloned().zip(drivers.loadings.iter().copied());
        json!({
            "weights": Value::from_iter(loadings),
            "climatology_weight": drivers.climatology_weight,
            "trend_a_year": drivers.trend_a_year,
            "persistence": drivers.persistence,
        })
    });
    Some(json!({
        "issued": subject.record.calendar.known_from(target.issue),
        "season": target.season,
        "season_mean": season_mean,
        "periods": list(&report.forecasts, period),
        "drivers": drivers,
    }))
}

/// The record behind the headline, with the forecasts that it scores.
fn track_record(report: &Report) -> Value {
    let subject = &report.subject;
    let calendar = subject.record.calendar;
    let has_outlook = report.season_mean.is_some();
    let lead = if has_outlook { subject.forecast_lead() } else { subject.lead };
    let past = |PastOutlook { season, outlook, observed, .. }: &PastOutlook| {
        let [below, normal, above] = outlook.chances;
        let object = json!({
            "season": season,
            "observed": observed,
            "below": below,
            "normal": normal,
            "above": above,
            "terciles": outlook.terciles,
        });
        with_quantiles(object, Some(outlook.range))
    };
    let later = |record: &SeasonRecord| {
        let mut json = comparison_json(record.track_record.comparison);
        json["issued"] = json!(calendar.known_from(record.issue));
        json
    };
    let mut json = evidence(report).json();
    json["of"] = json!(if has_outlook { "season_mean" } else { "periods" });
    json["lead"] = json!(lead);
    json["lead_weeks"] = json!((f64::from(lead) * calendar.period_days() / 7.0).round() as u32);
    json["outlooks"] = list(report.checks.season.iter().flat_map(|record| &record.outlooks), past);
    json["later"] = list(&report.checks.later, later);
    json["skilful_from"] = json!(skilful_from(report));
    json
}

fn persistence(report: &Report, lead: u32) -> Option<Value> {
    let mut json = skill(report.checks.persistence.get(&lead)?);
    json["gain_from_indices"] =
        comparison_json(report.checks.gain_from_indices.get(&lead).copied());
    Some(json)
}

fn point(point: &Point) -> Value {
    let object = json!({
        "date": point.date,
        "season": point.season,
        "observed": point.observed,
        "climatology": point.climatology,
        "forecast": point.forecast,
    });
    with_quantiles(object, point.range)
}

fn skill(TrackRecord { score, skill, verified, .. }: &TrackRecord) -> Value {
    json!({
        "verdict": Verdict::from(verified.verdict()),
        "r_squared": score.r_squared,
        "climatology_r_squared": score.climatology_r_squared,
        "rmse": score.rmse,
        "coverage": score.coverage,
        "gain": skill.gain,
        "gain_interval": skill.interval,
        "seasons_won": skill.seasons_won,
    })
}

fn fit(model: &Model, fitted: &[Point]) -> Value {
    json!({
        "terms": model.terms.len(),
        "r_squared": model.r_squared,
        "adjusted_r_squared": model.adjusted_r_squared,
        "rmse": Score::of(fitted).rmse,
    })
}

fn at_lead(report: &Report, lead: u32, found: &AtLead) -> Value {
    let analysis = found.analysis.as_deref();
    json!({
        "lead": lead,
        "in_sample": analysis.map(|analysis| fit(&analysis.model, &analysis.fitted)),
        "terms_fixed": analysis.map(|Analysis { refitted, .. }| {
            json!({"r_squared": refitted.r_squared, "rmse": refitted.rmse})
        }),
        "published": found.published.as_deref().map(skill),
        "recommended": found.recommended.as_deref().map(skill),
        "persistence": persistence(report, lead),
    })
}

fn stability(report: &Report) -> Option<Value> {
    let subject = &report.subject;
    let analysis = report.analysis()?;
    let folds = &report.leads.get(&subject.lead)?.published.as_ref()?.folds;
    let season = |fold: &Fold| {
        json!({
            "season": fold.season,
            "main_model_rmse": analysis.refitted_by_season.get(&fold.season),
            "new_model_rmse": Score::of(&fold.points).rmse,
        })
    };
    let term = |Recurrence { term, is_in_main_model, share }| json!({"term": subject.term_name(term), "main_model": is_in_main_model, "share": share});
    Some(json!({
        "seasons": list(folds, season),
        "terms": list(recurrence(&analysis.model, folds), term),
    }))
}

fn without_index(report: &Report) -> Option<Value> {
    let fits = report.without_index.iter().map(|(&index, analysis)| {
        (report.subject.indices[index].clone(), fit(&analysis.model, &analysis.fitted))
    });
    (!report.without_index.is_empty()).then(|| fits.collect())
}

fn monthly(report: &Report) -> Option<Value> {
    let monthly = report.monthly.as_ref()?;
    let weekly = Score::of(&monthly_means(&report.analysis()?.fitted));
    Some(json!({
        "monthly_model": fit(&monthly.model, &monthly.fitted),
        "weekly_model": {"r_squared": weekly.r_squared, "rmse": weekly.rmse},
    }))
}
