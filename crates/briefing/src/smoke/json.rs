//! The numbers, under the keys that scripts rely on.

use methods::smoke::forecast::Forecast;
use methods::smoke::hindcast::{Fold, Point};
use methods::smoke::published::{Analysis, Coefficient, Model};
use methods::smoke::skill::Score;
use methods::smoke::studies::{Recurrence, monthly_means, recurrence};
use methods::smoke::{Calendar, Range, Unusable};
use serde_json::{Map, Value, json};
use study::smoke::{AtLead, Report, Subject, TrackRecord};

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
    });
    let own = report.track_record(subject.lead);
    let optional = [
        ("hindcast", own.map(|record| list(record.points(), point))),
        ("skill", own.map(skill)),
        ("stability", stability(report)),
        ("leads", (report.leads.len() > 1).then(|| list(&report.leads, at_lead))),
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
        });
        with_quantiles(object, Some(mean.range))
    });
    let drivers = report.drivers.as_ref().map(|drivers| {
        let loadings = subject.indices.iter().cloned().zip(drivers.loadings.iter().copied());
        json!({
            "weights": Value::from_iter(loadings),
            "climatology_weight": drivers.climatology_weight,
            "trend_a_year": drivers.trend_a_year,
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

fn skill(TrackRecord { score, skill, .. }: &TrackRecord) -> Value {
    json!({
        "verdict": skill.verdict(),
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

fn at_lead((lead, found): (&u32, &AtLead)) -> Value {
    let analysis = found.analysis.as_deref();
    json!({
        "lead": lead,
        "in_sample": analysis.map(|analysis| fit(&analysis.model, &analysis.fitted)),
        "terms_fixed": analysis.map(|Analysis { refitted, .. }| {
            json!({"r_squared": refitted.r_squared, "rmse": refitted.rmse})
        }),
        "published": found.published.as_deref().map(skill),
        "recommended": found.recommended.as_deref().map(skill),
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
