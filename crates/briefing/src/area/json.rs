//! The numbers, under the keys that scripts rely on.

use methods::area::hindcast::{self, Case, Score};
use methods::area::regression::{Coefficient, Regression};

use methods::area::{FamilyRank, Fit, Model};
use serde_json::{Map, Value, json};
use study::area::{Bound, Direction, Estimate, Geography, Report, Territory};
use words::Locale;

use super::evidence::Evidences;
use super::scene::{Scene, View, reason};

pub fn report(report: &Report, view: &View) -> Value {
    let regions = report.geography.region_names();
    // Scripts get the same reasons whatever the reader's language.
    let english = crate::words(Locale::ENGLISH);
    let territory = |territory: &Territory| {
        let mut json = json!({
            "name": territory.name,
            "years": territory.record.entries().len(),
            "positive_years": territory.record.positive().count(),
            "total": territory.record.recorded_total(),
            "left_out_area": territory.record.unfinished_area(),
            "by_year": by_year(territory),
            "forest_area": territory.forest_area,
            "region": territory.place.map(|place| regions[place.region]),
        });
        match &territory.estimate {
            Ok(estimate) => {
                add_estimate(&mut json, territory, estimate, report);
                let names = report.regressions.iter().map(|model| model.name);
                let forecasts = report.regression_forecasts(estimate).into_iter().flatten();
                json["regression_forecasts"] = names.zip(forecasts).collect();
            }
            Err(unfit) => json["reason"] = reason(*unfit, &english).into(),
        }
        json
    };
    let mut json = json!({
        "unit": report.unit,
        "method": report.method,
        "year": report.coming_year(),
        "last_year_looks_partial": report.ends_early,
        "left_out_year": report.left_out_year,
        "track_record": Evidences::of(&Scene::new(report, view, &english)).json(),
        "map": match &report.geography {
            Geography::Unmapped => None,
            Geography::Sheet(sheet) => Some(sheet.id),
            Geography::Own(_) => Some("own"),
        },
        "territories": Vec::from_iter(report.territories.iter().map(territory)),
        "total": total(report),
        "families": report.family_ranks().map(rank),
        "regressions": Vec::from_iter(report.regressions.iter().map(regression)),
    });
    if let Some(cases) = &report.hindcast {
        add_hindcast(&mut json, cases, report);
    }
    json
}

fn by_year(territory: &Territory) -> Value {
    territory.record.entries().iter().map(|&(year, area)| (year.to_string(), area)).collect()
}

fn add_estimate(json: &mut Value, territory: &Territory, estimate: &Estimate, report: &Report) {
    let fit = |fit: &Fit| {
        let json = json!({
            "ks_distance": fit.ks_distance,
            "shape": fit.distribution.shape,
            "scale": fit.distribution.scale,
            "textbook_p_value": estimate.fits.textbook_p_value(fit),
        });
        (fit.distribution.family.key().to_owned(), json)
    };
    json["family"] = estimate.fits.best().distribution.family.key().into();
    json["fits"] = Map::from_iter(estimate.fits.all().iter().map(fit)).into();
    json["bootstrap_p_value"] = territory.uncertainty.as_ref().map(|each| each.p_value).into();
    if let Model::Recommended(predictive) = estimate.model {
        json["fire_chance"] = predictive.fire_chance.into();
        json["growth_rate"] = predictive.growth_rate.into();
        json["widening"] = predictive.widening().into();
    }
    let bounds = estimate.bounds.iter().enumerate();
    json["at_risk"] = bounds.map(|(chance, each)| bound(each, chance, territory, report)).collect();
}

fn bound(bound: &Bound, chance: usize, territory: &Territory, report: &Report) -> Value {
    let per_forest = |area: f64| Some(area / territory.forest_area?);
    let change = |(period, years): (usize, &i32)| {
        json!({
            "years": years,
            "area": bound.changes[period],
            "proportion": bound.changes[period].and_then(per_forest),
            "direction": bound.direction(period).map(Direction::key),
        })
    };
    let interval = territory.interval(chance);
    json!({
        "probability": bound.probability,
        "return_period": bound.probability.recip(),
        "area": bound.area,
        "low": interval.map(|interval| interval.low),
        "high": interval.map(|interval| interval.high),
        "mean_beyond": bound.mean_beyond,
        "proportion": per_forest(bound.area),
        "changes": Vec::from_iter(report.periods.iter().enumerate().map(change)),
    })
}

fn total(report: &Report) -> Option<Value> {
    let (total, estimate) = (&report.total, report.total.estimate.as_ref().ok()?);
    let mut json =
        json!({"years": total.record.entries().len(), "median": estimate.model.at_risk(0.5)});
    json["by_year"] = by_year(total);
    add_estimate(&mut json, total, estimate, report);
    if report.hindcast.is_some() {
        add_hindcast(&mut json, &report.total_hindcast, report);
    }
    Some(json)
}

fn rank(FamilyRank { family, rank_sum, best_share }: FamilyRank) -> Value {
    json!({"family": family.key(), "rank_sum": rank_sum, "best_share": best_share})
}

fn regression(model: &Regression) -> Value {
    let term = |&Coefficient { term, estimate, standard_error, p_value }: &Coefficient| {
        let json =
            json!({"estimate": estimate, "standard_error": standard_error, "p_value": p_value});
        (term.key().to_owned(), json)
    };
    json!({
        "model": model.name,
        "territories": model.territories,
        "terms": Map::from_iter(model.coefficients.iter().map(term)),
        "adjusted_r_squared": model.adjusted_r_squared,
        "uncentred_r_squared": model.uncentred_r_squared,
        "centred_r_squared": model.centred_r_squared,
    })
}

fn add_hindcast(json: &mut Value, cases: &[Case], report: &Report) {
    let case = |case: &Case| {
        json!({
            "territory": report.territories.get(case.territory).map(|each| &each.name),
            "year": case.year,
            "forecast": report.own(case.bounds),
            "benchmark": case.bounds.percentile,
            "observed": case.observed,
        })
    };
    json["hindcast"] = cases.iter().map(case).collect();
    let scores = hindcast::scores(cases).map(|scores| {
        json!({
            "recommended": score(scores.recommended),
            "published": score(scores.published),
            "benchmark": score(scores.percentile),
        })
    });
    json["scores"] = scores.into();
}

fn score(Score { cases, exceeded, pinball_loss }: Score) -> Value {
    json!({"cases": cases, "exceeded": exceeded, "pinball_loss": pinball_loss})
}
