//! Publishers' files, as they are.

use approx::assert_abs_diff_eq;
use fire_outlook_study::Study;
use fire_outlook_study::area::{Area, Fault, Geography, Problem, Report, Unit};
use methods::area::hindcast;

use crate::{problem, readings, report, study, territory};

const CANADA: &str = "canada_nfd_area_burned_by_cause.csv";
const CANADA_WORKBOOK: &str = "canada_NFDB_point_stats.xlsx";
const US: &str = "usa_epa_wildfires_fig-4.csv";
const MEXICO: &str = "mexico_states_partial_1991_2023.csv";
const WORLD: &str = "owid_annual-area-burnt-by-wildfires.csv";
const FORESTS: &str = "worldbank_forest_area_km2.csv";
const ARGENTINA: &str = "argentina_hectareas_2017_2026_wide.csv";
const ITALY: &str = "italy_incendi_2009_2016_per_regione.csv";
const FRANCE: &str = "france_bdiff_2010_2019.csv";
const SPAIN: &str = "spain_miteco_2006_2015.xlsx";

fn shared(names: &[&'static str]) -> Option<Study<Area>> {
    let file = |&name: &&'static str| Some((name, reference::read(&format!("data/area/{name}"))?));
    names.iter().map(file).collect::<Option<Vec<_>>>().map(study)
}

fn map_id(report: &Report) -> Option<&str> {
    match report.geography {
        Geography::Sheet(sheet) => Some(sheet.id),
        _ => None,
    }
}

#[test]
fn each_file_reads_to_its_totals_and_finds_its_map() {
    let files = [
        (CANADA, "Alberta", 10_262_578.6, Unit::Hectares, "ca", false),
        (US, "CA", 24_226_924.0, Unit::Acres, "us", false),
        (MEXICO, "Jalisco", 923_554.6, Unit::Hectares, "mx", false),
        (WORLD, "Portugal", 1_487_246.0, Unit::Hectares, "world", true),
        (ARGENTINA, "CABA", 50.0, Unit::Hectares, "ar", true),
        (ITALY, "Sicilia", 130_948.0, Unit::Hectares, "it-regions", true),
        (FRANCE, "2B", 166_900_011.0, Unit::SquareMetres, "fr", false),
    ];
    for (file, name, total, unit, map, ends_early) in files {
        let Some(mut study) = shared(&[file]) else { return };
        assert_eq!(report(&study).left_out_year.is_some(), ends_early, "{file}");
        study.settings.keep_unfinished_year = true;
        let report = report(&study);
        assert_abs_diff_eq!(territory(&report, name).record.total(), total, epsilon = 0.5);
        assert_eq!((report.unit, map_id(&report)), (unit, Some(map)), "{file}");
        assert_eq!(report.ends_early, ends_early, "{file}");
        // Parks Canada is an agency, and no territory.
        let real = report.territories.iter().filter(|each| each.name != "Parks Canada");
        let placed = real.clone().filter(|each| each.place.is_some()).count();
        assert!(placed * 100 >= real.count() * 95, "{file}: {placed}");
    }
}

#[test]
fn totals_and_groups_are_set_aside() {
    let continents = "Africa,Asia,Europe,North America,Oceania,South America,World";
    for (file, expected) in [(WORLD, continents), (ARGENTINA, "Total"), (CANADA_WORKBOOK, "CANADA")]
    {
        let Some(study) = shared(&[file]) else { return };
        let contents = readings(&study).remove(0).contents.unwrap();
        assert_eq!(contents.set_aside.join(","), expected);
    }
}

#[test]
fn the_workbook_gives_each_agencys_total_or_the_column_named() {
    let Some(mut study) = shared(&[CANADA_WORKBOOK]) else { return };
    let alberta_2025 = |study: &_| territory(&report(study), "AB").record.area_in(2025).unwrap();
    assert_abs_diff_eq!(alberta_2025(&study), 700_305.85, epsilon = 0.01);
    let whole = report(&study);
    assert_eq!((whole.years, map_id(&whole)), ((1959, 2025), Some("ca")));
    study.inputs[0].settings.area = Some("adjusted".into());
    assert_abs_diff_eq!(alberta_2025(&study), 563_227.07, epsilon = 0.01);
}

#[test]
fn a_list_of_fires_has_every_year_in_every_territory() {
    let Some(study) = shared(&[FRANCE]) else { return };
    assert!(report(&study).territories.iter().all(|each| each.record.entries().len() == 10));
}

#[test]
fn totals_for_a_decade_and_forests_alone_are_declined() {
    let Some((spain, forests)) = shared(&[SPAIN]).zip(shared(&[FORESTS])) else { return };
    assert_eq!(problem(&spain), Problem::File { input: 0, fault: Fault::NoYear });
    assert_eq!(problem(&forests), Problem::NoBurnedArea);
}

#[test]
fn the_world_bank_gives_the_worlds_forests() {
    let Some(study) = shared(&[FORESTS, WORLD]) else { return };
    let report = report(&study);
    assert_eq!(territory(&report, "Afghanistan").forest_area, Some(1_208_440.0));
    let with_forest = report.fitted().filter(|(each, _)| each.forest_area.is_some()).count();
    assert!(with_forest * 100 >= report.fitted().count() * 95);
}

#[test]
fn no_distance_is_above_the_reference() {
    let Some(fits) = reference::read("reference/area_fits.csv") else { return };
    let [canada, us, mexico] = [CANADA, US, MEXICO].map(|file| report(&shared(&[file]).unwrap()));
    let mut compared = 0;
    for row in csv::Reader::from_reader(fits.as_slice()).records().map(Result::unwrap) {
        let report = match &row[0] {
            "canada" => &canada,
            "mexico" => &mexico,
            _ => &us,
        };
        let territory = territory(report, &row[1]);
        let counts = [territory.record.entries().len(), territory.record.positive().count()];
        assert_eq!(counts, [2, 3].map(|column| row[column].parse::<usize>().unwrap()), "{row:?}");
        let fits = territory.estimate.as_ref().unwrap().fits.all();
        let fit = fits.iter().find(|fit| fit.distribution.family.key() == &row[4]).unwrap();
        assert!(fit.ks_distance < row[5].parse::<f64>().unwrap() + 1e-6, "{row:?}: {fit:?}");
        compared += 1;
    }
    assert_eq!(compared, 4 * [canada, us, mexico].iter().flat_map(Report::fitted).count());
}

#[test]
fn the_recommended_bound_holds_where_the_published_one_fails() {
    let mut pooled = Vec::new();
    for (file, exceeded, count) in [(CANADA, 22, 227), (US, 98, 757), (MEXICO, 26, 149)] {
        let Some(mut study) = shared(&[file]) else { return };
        study.options.hindcast = true;
        let cases = report(&study).hindcast.unwrap();
        let published = hindcast::scores(&cases).unwrap().published;
        assert_eq!(published.cases, count);
        assert!(published.exceeded.abs_diff(exceeded) <= 3, "{file}: {published:?}");
        pooled.extend(cases);
    }
    let scores = hindcast::scores(&pooled).unwrap();
    assert!((0.035..=0.07).contains(&scores.recommended.exceeded_share()), "{scores:?}");
    assert!(scores.recommended.pinball_loss <= 0.95 * scores.published.pinball_loss, "{scores:?}");
}
