//! What the names of files, series and columns say.

use methods::cost::{Family, Window};
use tables::names::{self, mentions};

use super::Multiple;

/// Each well-known index: its name in equations, its family, and how publishers spell it.
/// Niño 3.4 comes before Niño 3, whose spelling it contains.
const INDICES: &[(&str, Family, &[&str])] = &[
    ("nino34", Family::Nino, &["nino3 4", "nino 3 4", "nino34", "nina34"]),
    ("nino12", Family::Nino, &["nino1 2", "nino 1 2", "nino12", "nina1"]),
    ("nino3", Family::Nino, &["nino3", "nino 3", "nina3"]),
    ("nino4", Family::Nino, &["nino4", "nino 4", "nina4"]),
    ("oni", Family::Nino, &["oni", "roni"]),
    ("mei", Family::Nino, &["mei", "meiv2"]),
    ("nino", Family::Nino, &["nino", "enso"]),
    ("soi", Family::Southern, &["soi", "southern oscillation", "stand tahiti"]),
    ("pdo", Family::Decadal, &["pdo", "pacific decadal"]),
    ("nao", Family::Other, &["nao", "north atlantic oscillation"]),
    ("ao", Family::Arctic, &["ao", "arctic oscillation"]),
    ("amo", Family::Other, &["amo", "amon"]),
    ("pna", Family::Other, &["pna"]),
    ("dmi", Family::Other, &["dmi", "iod"]),
    ("aao", Family::Other, &["aao"]),
    ("phdi", Family::Drought, &["phdi", "phdist", "phdidv"]),
    ("zndx", Family::Drought, &["zndx", "zndxst", "zndxdv", "z index"]),
    ("pdsi", Family::Drought, &["pdsi", "pdsist", "pdsidv", "palmer"]),
    ("spei", Family::Drought, &["spei"]),
    ("spi", Family::Drought, &["spi"]),
    ("drought", Family::Drought, &["drought", "sequia", "seca", "secheresse", "siccita"]),
];

#[rustfmt::skip]
const COST: &[&str] = &[
    "cost", "costs", "spending", "spent", "expenditure", "expenditures", "expense", "expenses",
    "obligations", "suppression", "costo", "costos", "coste", "costes", "gasto", "gastos", "custo",
    "custos", "despesa", "despesas", "cout", "couts", "depense", "depenses", "costi", "spesa", "spese",
];
/// What a cost table may also hold that is no region, and is not known in advance.
#[rustfmt::skip]
const OUTCOME: &[&str] = &[
    "fires", "wildfires", "acre", "acres", "acreage", "hectare", "hectares", "ha", "burned", "burnt",
    "incendios", "hectareas", "superficie", "quemada", "queimada", "focos", "feux", "incendies",
    "incendi", "ettari", "count", "number", "numero", "nombre",
];
/// What is in money, or beside it, without being a region's cost.
#[rustfmt::skip]
const BESIDE_COSTS: &[&str] = &[
    "budget", "appropriation", "appropriations", "presupuesto", "orcamento", "bilancio", "percent", "share",
    "porcentaje", "per acre", "per ha", "per hectare", "per fire", "por ha", "por hectarea",
    "por incendio",
];
#[rustfmt::skip]
const WEATHER: &[&str] = &[
    "index", "anomaly", "anom", "sst", "temp", "temperature", "tmax", "precip", "precipitation",
    "rain", "rainfall", "snow", "snowpack", "swe", "vpd", "humidity", "wind", "moisture", "fwi", "erc",
    "kbdi", "indice", "anomalia", "temperatura", "lluvia", "precipitacion", "chuva", "pluie", "pioggia",
];
#[rustfmt::skip]
const PRICES: &[&str] = &[
    "deflator", "deflactor", "deflateur", "deflatore", "gdpdef", "gdpctpi", "a191rd3a086nbea",
    "cpi", "cpiaucsl", "cpiaucns", "pcepi", "ipc", "inpc", "ipca", "price index", "prices", "precios",
];
const FORECAST: &[&str] =
    &["forecast", "forecasts", "fcst", "pronostico", "prevision", "previsao", "previsione"];

/// Largest first, since "miles de millones" holds the other two.
const MULTIPLES: [(Multiple, &[&str]); 3] = [
    (
        Multiple::Billions,
        &["billion", "billions", "bn", "miles de millones", "milliards", "bilhoes"],
    ),
    (Multiple::Millions, &["million", "millions", "millones", "milhoes", "milioni", "musd", "mdp"]),
    (Multiple::Thousands, &["thousand", "thousands", "000s", "miles de", "milliers", "migliaia"]),
];
const CURRENCIES: [(&str, &[&str]); 4] = [
    ("R$", &["brl", "reais"]),
    ("$", &["usd", "musd", "cad", "aud", "mxn", "dollar", "dollars", "dolares", "pesos"]),
    ("€", &["eur", "euro", "euros"]),
    ("£", &["gbp"]),
];

/// The usual name of the well-known index that some text mentions.
pub fn known_index(text: &str) -> Option<&'static str> {
    INDICES.iter().find(|index| mentions(text, index.2)).map(|index| index.0)
}

/// The family of an index or a predictor.
pub fn family(name: &str) -> Family {
    let known = INDICES.iter().find(|index| mentions(name, index.2));
    known.map_or(Family::Other, |index| index.1)
}

pub fn is_cost(name: &str) -> bool {
    mentions(name, COST)
}

pub fn is_outcome(name: &str) -> bool {
    mentions(name, OUTCOME)
}

pub fn is_beside_costs(name: &str) -> bool {
    mentions(name, BESIDE_COSTS) || name.contains('%')
}

pub fn is_predictor(name: &str) -> bool {
    Window::parse(&slug(name)).is_some() || known_index(name).is_some() || mentions(name, WEATHER)
}

pub fn is_prices(name: &str) -> bool {
    mentions(name, PRICES)
}

pub fn is_forecast(name: &str) -> bool {
    mentions(name, FORECAST)
}

/// The multiple that a header or a note states.
pub fn multiple(text: &str) -> Option<Multiple> {
    let is_marked =
        |marks: &[&str]| text.split([' ', '(', ')', '[', ']']).any(|word| marks.contains(&word));
    let named = MULTIPLES.iter().find(|(_, words)| mentions(text, words));
    (named.map(|&(multiple, _)| multiple))
        .or(is_marked(&["$M", "$m", "M$", "€M", "€m", "M€", "£m"]).then_some(Multiple::Millions))
        .or(is_marked(&["$K", "$k", "k$", "k€", "$000", "$1,000"]).then_some(Multiple::Thousands))
}

/// The sign of the currency that a header or a note states.
pub fn currency(text: &str) -> Option<&'static str> {
    let found =
        CURRENCIES.iter().find(|(sign, words)| text.contains(sign) || mentions(text, words));
    found.map(|currency| currency.0)
}

/// A name as equations spell it: `Niño 3` gives `nino_3`.
pub fn slug(name: &str) -> String {
    names::fold(name).replace(' ', "_")
}

/// Whether two names differ only in case, accents and punctuation.
pub fn is_same(first: &str, second: &str) -> bool {
    let letters = |name| names::fold(name).replace(' ', "");
    first == second || letters(first) == letters(second)
}
