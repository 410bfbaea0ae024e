//! The changes, and the paper's two tables.

use document::{Block, Section};
use figures::{Cell, Row, Table};
use methods::area::regression::{Coefficient, MIN_TERRITORIES, Regression};
use methods::area::{FamilyRank, Fit};
use study::area::{Direction, Estimate, STEADY_SHARE, Territory};
use words::say;

use super::indicator::Indicator;
use super::overview::period_field;
use super::scene::{Scene, TERRITORY_PATH};

/// An empty table. `headings` are catalogue keys without their prefix.
fn table(scene: &Scene, id: &str, headings: &[&str]) -> Table {
    let say = |key: &str| say!(scene.words, &format!("area-{key}"));
    Table::new(id, say(&format!("table-{id}")), headings.iter().map(|key| say(key)))
}

fn pickable(table: Table) -> Block {
    Block::Table { table, on_pick: Some(TERRITORY_PATH.to_owned()) }
}

fn territory_row(scene: &Scene, territory: &Territory, cells: impl Iterator<Item = Cell>) -> Row {
    Row::new([Cell::text(scene.label(territory))].into_iter().chain(cells))
        .pick_key(&territory.name)
}

pub fn changes(scene: &Scene) -> Option<Section> {
    let Scene { report, words, .. } = scene;
    let ranked = scene.ranked(Indicator::Change);
    let years = *report.periods.get(scene.period)?;
    report.fitted().next()?;
    let group = |direction: Direction| {
        let moves_so = |(territory, _): &&(&Territory, f64)| {
            scene.bound(territory).and_then(|bound| bound.direction(scene.period))
                == Some(direction)
        };
        let names =
            Vec::from_iter(ranked.iter().filter(moves_so).map(|(each, _)| scene.label(each)));
        let key = format!("area-group-{}", direction.key());
        let text = say!(words, &key, count = names.len(), names = words.list(&names));
        (!names.is_empty()).then_some(Block::Text(text))
    };
    let mut blocks = vec![Block::Controls(vec![period_field(scene)])];
    blocks.extend(Direction::ALL.into_iter().filter_map(group));
    let key = if ranked.is_empty() { "area-change-none" } else { "area-change-note" };
    blocks.push(Block::Note(say!(words, key, years = years, share = scene.percent(STEADY_SHARE))));
    Some(Section::new("changes", say!(words, "area-section-changes"), blocks).folded())
}

pub fn families(scene: &Scene) -> Option<Section> {
    let Scene { report, words, .. } = scene;
    report.fitted().next()?;
    let rank_row = |rank: FamilyRank| {
        Row::new([
            Cell::text(scene.family(rank.family)),
            scene.count_cell(rank.rank_sum),
            scene.percent_cell(rank.best_share, 0),
        ])
    };
    let ranks = table(scene, "families", &["family", "rank-sum", "best-share"])
        .rows(report.family_ranks().map(rank_row));

    let fit_row = |(territory, estimate): (&Territory, &Estimate)| {
        let best = estimate.fits.best();
        let refitted = territory.uncertainty.as_ref().map_or(f64::NAN, |each| each.p_value);
        let closest = [
            Cell::text(scene.family(best.distribution.family)),
            scene.fixed_cell(best.distribution.shape, 2),
            scene.area_cell(Some(best.distribution.scale)),
            scene.fixed_cell(estimate.fits.textbook_p_value(&best), 2),
            scene.fixed_cell(refitted, 2),
        ];
        let distance = |fit: &Fit| scene.fixed_cell(fit.ks_distance, 4);
        territory_row(scene, territory, estimate.fits.all().iter().map(distance).chain(closest))
    };
    let headings = "territory family-exponential family-gamma family-lognormal family-weibull \
        closest-family shape scale p-textbook p-bootstrap";
    let fits = table(scene, "distances", &Vec::from_iter(headings.split(' ')))
        .rows(report.fitted().map(fit_row));
    let blocks = vec![ranks.into(), pickable(fits), Block::Note(say!(words, "area-p-note"))];
    Some(Section::new("families", say!(words, "area-section-families"), blocks).folded())
}

pub fn regressions(scene: &Scene) -> Option<Section> {
    let Scene { report, words, .. } = scene;
    report.fitted().next()?;
    let blocks = if report.regressions.is_empty() {
        vec![Block::Note(say!(words, "area-regressions-none", needed = MIN_TERRITORIES))]
    } else {
        vec![
            Block::Text(say!(words, "area-regressions-text", year = report.years.1)),
            regression_fits(scene).into(),
            regression_terms(scene).into(),
            Block::Note(say!(words, "area-regressions-note")),
            pickable(regression_forecasts(scene)),
        ]
    };
    Some(Section::new("regressions", say!(words, "area-section-regressions"), blocks).folded())
}

fn regression_fits(scene: &Scene) -> Table {
    let row = |model: &Regression| {
        let r_squared =
            [model.adjusted_r_squared, model.uncentred_r_squared, model.centred_r_squared];
        let cells = [Cell::text(model.name), scene.count_cell(model.territories)];
        Row::new(cells.into_iter().chain(r_squared.map(|each| scene.fixed_cell(each, 3))))
    };
    let headings = ["model", "territories", "r2-paper", "r2-uncentred", "r2-centred"];
    table(scene, "regressions", &headings).rows(scene.report.regressions.iter().map(row))
}

fn regression_terms(scene: &Scene) -> Table {
    let row = |name: char, fitted: &Coefficient| {
        let term = say!(scene.words, &format!("area-term-{}", fitted.term.key().replace('_', "-")));
        let numbers = [fitted.estimate, fitted.standard_error, fitted.p_value];
        let cells = [Cell::text(name), Cell::text(term)];
        Row::new(cells.into_iter().chain(numbers.map(|each| scene.fixed_cell(each, 3))))
    };
    let rows = (scene.report.regressions.iter())
        .flat_map(|model| model.coefficients.iter().map(|fitted| row(model.name, fitted)));
    table(scene, "coefficients", &["model", "term", "estimate", "standard-error", "p-value"])
        .rows(rows)
}

fn regression_forecasts(scene: &Scene) -> Table {
    let Scene { report, words, .. } = scene;
    let row = |(territory, estimate)| {
        let forecasts = report.regression_forecasts(estimate)?.into_iter();
        Some(territory_row(scene, territory, forecasts.map(|area| scene.area_cell(Some(area)))))
    };
    let models = report.regressions.iter().map(|model| scene.with_unit(model.name.into()));
    let headings = [say!(words, "area-territory")].into_iter().chain(models);
    let caption = say!(words, "area-table-forecasts", year = report.coming_year());
    Table::new("regression-forecasts", caption, headings).rows(report.fitted().filter_map(row))
}
