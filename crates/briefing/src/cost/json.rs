//! The numbers, under the keys that scripts rely on. Amounts are in the cost table's unit.

use methods::cost::{
    BenchmarkSkill, Coefficient, Diagnostics, Distribution, DistributionScores, Fit, Scores,
    difference_p_value,
};
use serde_json::{Map, Value, json};
use study::cost::{Forecast, LeadRecord, Report};

use super::{View, budget, climate, model, track_record};
use crate::track_record::comparison_json;

pub(super) fn report(report: &Report, view: &View) -> Value {
    let forecast = &*report.forecast;
    let is_published = matches!(forecast.model.fit, Fit::System(_));
    let phases = climate::phase_effects(forecast);
    let regimes =
        climate::regimes(&phases).map(|(key, change)| (key.replace('-', "_"), json!(change)));
    let mut json = json!({
        "method": if is_published { "published" } else { "recommended" },
        "lead": forecast.lead,
        "base_year": forecast.base_year,
        "equations": equations(&forecast.model.fit),
        "forecast": outlook(forecast, view),
        "regimes": Map::from_iter(regimes),
        "trend_cost": model::trend_cost(forecast),
        "track_record": verdicts(report),
    });
    if let Fit::System(system) = &forecast.model.fit {
        let covariance = system.residual_covariance();
        let rows = covariance.row_iter().map(|row| row.iter().copied().collect::<Value>());
        json["residual_covariance"] = rows.collect();
        json["leave_one_out"] = leave_one_out(report);
    }
    if let Some(record) = &report.track_record {
        json["hindcast"] = json!(record.hindcasts);
        json["hindcast_scores"] = json!({
            "forecast": Scores::new(&report.hindcast_pairs(|past| past.forecast)),
            "trend": Scores::new(&report.hindcast_pairs(|past| past.trend)),
            "moving_average": Scores::new(&report.hindcast_pairs(|past| past.moving_average)),
            "years": record.hindcasts.len(),
            "years_within_90": record.hindcasts.iter().filter(|past| past.is_covered()).count(),
            "gain_interval": record.gain_interval,
        });
    }
    json
}

/// The shared keys, and then the scores behind them and the verdicts at other leads.
fn verdicts(report: &Report) -> Value {
    let mut json = track_record::evidence(report).json();
    json["years_ahead"] = report.forecast.years_ahead().into();
    let Some((record, own)) = report.track_record.as_ref().zip(report.own_record()) else {
        return json;
    };
    let benchmark = |skill: BenchmarkSkill| {
        let mut json = distribution_scores(skill.scores);
        json["rmse_gain"] = comparison_json(skill.rmse);
        json["crps_gain"] = comparison_json(skill.crps);
        json
    };
    json["training_years"] = own.training_years.into();
    json["scores"] = json!({
        "forecast": distribution_scores(own.skill.forecast),
        "moving_average": benchmark(own.skill.moving_average),
        "trend": benchmark(own.skill.trend),
    });
    json["by_lead"] = record.by_lead.iter().map(at_lead).collect();
    json
}

fn distribution_scores(scores: DistributionScores) -> Value {
    json!({
        "crps": scores.crps,
        "width_90": scores.range_width,
        "years": scores.ranges.map_or(0, |ranges| ranges.cases),
        "years_within_90": scores.ranges.map_or(0, |ranges| ranges.cases - ranges.misses),
    })
}

fn at_lead(record: &LeadRecord) -> Value {
    let mut json = comparison_json(record.skill.track_record.comparison);
    json["lead"] = json!(record.lead);
    json["years_ahead"] = record.years_ahead.into();
    json["ranges_hold"] = json!(record.skill.track_record.ranges_hold());
    json
}

fn outlook(forecast: &Forecast, view: &View) -> Value {
    let (predictive, budget) = (&forecast.model.predictive, budget::chosen(forecast, view));
    let regions = forecast.record.regions.iter().zip(&forecast.regions).zip(predictive.points());
    let regions = regions.map(|((region, own), &point)| (region.name.clone(), summary(own, point)));
    json!({
        "year": forecast.target.year,
        "total": summary(&forecast.total, predictive.point()),
        "regions": Map::from_iter(regions),
        "budget": budget,
        "probability_within_budget": budget.map(|budget| forecast.total.probability_within(budget)),
        "moving_average": forecast.moving_average(),
        "observed": forecast.record.total(forecast.target.year),
    })
}

fn summary(distribution: &Distribution, point: f64) -> Value {
    json!({
        "point": point,
        "mean": distribution.mean(),
        "q025": distribution.quantile(0.025),
        "q05": distribution.quantile(0.05),
        "q50": distribution.quantile(0.5),
        "q95": distribution.quantile(0.95),
        "q975": distribution.quantile(0.975),
        "probability_negative": distribution.probability_negative(),
    })
}

fn equations(fit: &Fit) -> Value {
    match fit {
        Fit::System(system) => Value::from_iter(system.equations.iter().map(|fit| {
            let terms = fit.coefficients().into_iter().map(|coefficient| term(&coefficient));
            let mut json = equation(&fit.equation().response, fit.diagnostics(), terms);
            json["log"] = fit.equation().is_log.into();
            json["formula"] = fit.equation().to_string().into();
            json["autocorrelation"] = fit.autocorrelation().into();
            json
        })),
        Fit::Ensemble(ensemble) => Value::from_iter(ensemble.regions.iter().map(|region| {
            let terms = region.coefficients().into_iter().map(|(coefficient, inclusion)| {
                let (name, mut json) = term(&coefficient);
                json["inclusion"] = inclusion.into();
                (name, json)
            });
            equation(region.name(), region.diagnostics(), terms)
        })),
    }
}

fn equation(
    response: &str,
    fit: Diagnostics,
    terms: impl Iterator<Item = (String, Value)>,
) -> Value {
    json!({
        "response": response,
        "observations": fit.years,
        "r_squared": fit.r_squared,
        "adjusted_r_squared": fit.adjusted_r_squared,
        "standard_error": fit.standard_error,
        "durbin_watson": fit.durbin_watson,
        "jarque_bera": fit.jarque_bera,
        "jarque_bera_p_value": fit.jarque_bera_p_value(),
        "terms": Map::from_iter(terms),
    })
}

fn term(coefficient: &Coefficient) -> (String, Value) {
    let mut json =
        json!({"estimate": coefficient.estimate, "standard_error": coefficient.standard_error});
    if coefficient.standard_error > 0.0 {
        json["t_value"] = coefficient.t_value().into();
        json["p_value"] = coefficient.p_value.into();
    }
    if let Some(inflation) = coefficient.variance_inflation {
        json["variance_inflation"] = inflation.into();
    }
    (coefficient.term.clone(), json)
}

fn leave_one_out(report: &Report) -> Value {
    let forecasts = report.leave_one_out_pairs();
    let benchmark = forecasts.last().map_or(&[][..], |(_, pairs)| pairs);
    let scores = forecasts.iter().map(|(lead, pairs)| {
        let mut json = json!(Scores::new(pairs));
        json["years"] = pairs.len().into();
        if lead.is_some() {
            json["p_value"] = difference_p_value(pairs, benchmark).into();
        }
        (json!(lead).as_str().unwrap_or("moving_average").to_owned(), json)
    });
    Map::from_iter(scores).into()
}
