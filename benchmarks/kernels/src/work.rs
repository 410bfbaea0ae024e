//! What each kernel does. Reading its input is not timed, except where reading is the work.

use std::hint::black_box;

use methods::area;
use methods::cost::{self, Draws, Estimation, Family, Model, Recipe, Target};
use methods::weather::emos::{Coefficients, Pair};
use study::smoke::Smoke;
use study::weather::intake;
use study::{File, Job, Method, Outlook, Study};
use tables::{Column, Table};

type Work = Box<dyn Fn()>;

const EQUATIONS: [&str; 2] = [
    "forest_service ~ year + nino3_oct_feb_1 + pdo_may_1 + pdsi_sep_1",
    "log(interior) ~ year + nao_aug_1 + soi_aug_1",
];

pub fn prepare(kernel: &str, mut files: Vec<File>) -> Work {
    match kernel {
        "area" => four_fits(&read(&files[0])),
        "cost" => system_and_draws(&read(&files[0])),
        "smoke" => full_search(files),
        "weather" => one_fit(&read(&files[0])),
        "grib" => values_at_points(files),
        "table" => {
            let file = files.swap_remove(0);
            repeatable(move || read(&file))
        }
        _ => panic!("there is no kernel named {kernel}"),
    }
}

/// Years in the first column and areas in the second.
fn four_fits(table: &Table) -> Work {
    let record: area::Record = by_year(table, &table.columns[1]).collect();
    repeatable(move || area::Fits::new(black_box(&record)).expect("the series can be fitted"))
}

/// Years in the first column, and the equations' names among the others.
fn system_and_draws(table: &Table) -> Work {
    let mut record = cost::Record::default();
    for column in &table.columns[1..] {
        let (name, values) = (column.name().to_owned(), by_year(table, column).collect());
        if ["forest_service", "interior"].contains(&column.name()) {
            record.regions.push(cost::Region { name, costs: values });
        } else if EQUATIONS.iter().any(|equation| equation.contains(&name)) {
            let family = Family::Other;
            record.predictors.push(cost::Predictor { name, family, is_candidate: true, values });
        }
    }
    let equations = EQUATIONS.map(|text| text.parse().expect("the equations are sound")).into();
    let recipe = Recipe::Published { equations, estimation: Estimation::default() };
    let target = Target { year: 2023, last_known_year: 2022 };
    repeatable(move || {
        let model = Model::fit(black_box(&record), &recipe, target).expect("the system has a fit");
        model.predictive.total(Draws { count: 50_000, seed: 1 })
    })
}

/// A response and its indices. The published method's first job is the search at every gamma.
fn full_search(files: Vec<File>) -> Work {
    let mut study = Study::<Smoke>::from_files(files);
    study.options.method = Method::Published;
    let mut outlook = Smoke::prepare(&study, &mut Default::default()).expect("the files are sound");
    let stage = outlook.next_stage().ok().flatten().expect("there is work to do");
    assert_eq!((stage.name, stage.jobs), ("smoke-stage-search", 1));
    repeatable(move || outlook.job(0).run())
}

/// The observation in the first column and the members in the others.
fn one_fit(table: &Table) -> Work {
    let pair = |row| {
        let values: Vec<f64> = table.columns.iter().filter_map(|cells| cells.number(row)).collect();
        Pair::new(&values[1..], values[0], 0.5)
    };
    let pairs: Vec<Pair> = table.data_rows().map(pair).collect();
    repeatable(move || Coefficients::fit(black_box(&pairs)))
}

/// A GRIB file, and the JSON of the box or the places to read from it.
fn values_at_points(files: Vec<File>) -> Work {
    let selection = serde_json::from_slice(&files[1].bytes).expect("the benchmark wrote this");
    repeatable(move || intake::read_grib(&files[0].bytes, &selection).expect("the file is sound"))
}

fn repeatable<Output>(work: impl Fn() -> Output + 'static) -> Work {
    Box::new(move || drop(black_box(work())))
}

fn read(file: &File) -> Table {
    tables::read(&file.bytes, &tables::Options::default()).expect("the benchmark wrote this table")
}

fn by_year<'a>(table: &'a Table, column: &'a Column) -> impl Iterator<Item = (i32, f64)> + 'a {
    table.data_rows().filter_map(|row| table.columns[0].year(row).zip(column.number(row)))
}
