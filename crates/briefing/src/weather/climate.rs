//! The climatology as a backdrop, and through the year as in the paper's Figure 13a.

use chrono::Datelike;
use document::Section;
use figures::{Axis, Chart, Colour, Figure, Layer, Panels};
use methods::weather::{Climate, Date, PERCENTILES, Variable};
use words::{Words, say};

use super::scene::Scene;

/// The climatology's window is 67 days wide, so a point a week shows all of its shape.
const STEP_DAYS: usize = 7;

/// The bands and lines of the percentiles. There are none if no date has a climatology.
pub fn layers(climates: &[(Date, Option<&Climate>)], words: &Words) -> Vec<Layer> {
    if climates.iter().all(|(_, climate)| climate.is_none()) {
        return Vec::new();
    }
    let line = |percent: u8| {
        climates.iter().map(move |(date, climate)| {
            let value = climate.map(|climate| climate.quantile(f64::from(percent) / 100.0));
            (figures::day(date.civil()), value.unwrap_or(f64::NAN))
        })
    };
    let [lowest, median, upper_quartile, top_tenth, top] = PERCENTILES;
    let band = |highest| {
        let ranges = line(lowest).zip(line(highest)).map(|((x, low), (_, high))| (x, low, high));
        let label = say!(words, "weather-climate-band", low = lowest, high = highest);
        Layer::band(label, ranges).colour(Colour::Reference)
    };
    let top_tenth_label = say!(words, "weather-climate-percentile", percent = top_tenth);
    let median_label = say!(words, "weather-climate-median");
    vec![
        band(top),
        band(upper_quartile),
        Layer::line(top_tenth_label, line(top_tenth)).colour(Colour::Danger).dashed().light(),
        Layer::line(median_label, line(median)).colour(Colour::Reference).dashed(),
    ]
}

pub fn section(scene: &Scene) -> Option<Section> {
    let blocks = vec![through_the_year(scene)?.into()];
    Some(Section::new("climatology", say!(scene.words, "weather-section-usual"), blocks))
}

fn through_the_year(scene: &Scene) -> Option<Figure> {
    let (words, outlook) = (scene.words, scene.outlook);
    let past = outlook.history.without(&outlook.withheld);
    let new_year = Date::new_year(outlook.first_date.civil().year());
    let dates = (0..365).step_by(STEP_DAYS).map(|day| new_year + day);
    let last_date = outlook.first_date + outlook.members().day_count().saturating_sub(1);
    let [first, last] = [outlook.first_date, last_date].map(|date| figures::day(date.civil()));
    let panel = |variable| {
        let climates: Vec<_> = dates.clone().map(|date| past.climate(variable, date)).collect();
        let climates: Vec<_> = dates.clone().zip(climates.iter().map(Option::as_ref)).collect();
        let layers = layers(&climates, words);
        layers.first()?;
        let values = Axis::linear(scene.variable_heading(variable)).with_zero().decimals(1);
        let days = Layer::span(say!(words, "weather-these-days"), first, last);
        let chart = Chart::new(Axis::dates(""), values).layer(days.colour(Colour::Forecast));
        Some(chart.layers(layers).scaled(1.0, scene.factor(variable)))
    };
    let panels: Vec<Chart> = Variable::ALL.into_iter().filter_map(panel).collect();
    panels.first()?;
    let title = say!(words, "weather-year", place = scene.name());
    let figure = Figure::new("climatology", title, Panels::new(panels));
    Some(figure.caption(say!(words, "weather-year-caption")))
}
