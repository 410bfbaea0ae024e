//! The numbers, under the keys that scripts rely on. Amounts are in the cost table's unit.

use methods::cost::{Coefficient, Diagnostics, Distribution, Fit, Scores, difference_p_value};
use serde_json::{Map, Value, json};
use study::cost::{Forecast, Report};

use super::{View, budget, climate, model};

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
