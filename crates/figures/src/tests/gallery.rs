//! A figure of every kind, on made-up numbers.

use crate::{
    Axis, Chart, Colour, Content, Feature, Figure, Geometry, HeatMap, Layer, Map, Panels, Ramp,
    Reading, Shading, Tercile, TercileLabels,
};

const PROVINCES: [&str; 6] = [
    "Northwest Territories",
    "Saskatchewan",
    "Québec",
    "British Columbia",
    "Newfoundland and Labrador",
    "Prince Edward Island",
];

pub(super) fn all() -> Vec<Figure> {
    let contents: Vec<(&str, Content)> = vec![
        ("density", density().into()),
        ("history", history().into()),
        ("ranking", ranking().into()),
        ("return-period", return_period().into()),
        ("fits", fits().into()),
        ("plume", Panels::new(["HDW (hPa m/s)", "Wind (m/s)"].map(plume)).into()),
        ("meteogram", meteogram().into()),
        ("named-lines", named_lines().into()),
        ("budget", density().layer(Layer::marker("", 0.0).sides("<1% holds", ">99% short")).into()),
        ("terciles", tercile_bars().into()),
        ("coefficients", coefficients().into()),
        ("scatter", scatter().into()),
        ("histogram", histogram().into()),
        ("heat-map", heat_map().into()),
        ("grid", grid(40, 25).into()),
        ("stations", stations().into()),
        ("territories", territories().into()),
    ];
    let figure = |(id, content): (&str, Content)| Figure {
        stamp: Some("Simulated data".to_owned()),
        ..Figure::new(id, format!("A sample figure: {id}"), content)
            .caption("Made-up numbers, with a caption that is long enough to wrap on a phone.")
    };
    contents.into_iter().map(figure).collect()
}

/// A fixed number from −1 to 1 that looks random.
fn noise(seed: f64) -> f64 {
    (12.9898 * seed).sin().mul_add(43_758.545, 0.3).fract()
}

fn steps(first: i32, last: i32) -> impl Iterator<Item = f64> + Clone {
    (first..=last).map(f64::from)
}

pub(super) fn density() -> Chart {
    let curve = steps(10, 120)
        .map(|step| (50.0 * step, (-((step / 55.0).ln() / 0.25).powi(2) / 2.0).exp() / step));
    let cost = Axis::linear("Cost ($ million)").prefix("$").unit("million");
    Chart::new(cost, Axis::linear("Likelihood").without_ticks())
        .layer(Layer::area("Forecast", curve.clone()))
        .layer(Layer::area_between("90% interval", curve.clone(), 1820.0, 4150.0))
        .layer(Layer::area_between("Over budget", curve, 3500.0, 1e9).colour(Colour::Danger))
        .layer(Layer::x_rule("Median", 2750.0))
        .layer(Layer::x_rule("10-year average", 2400.0).colour(Colour::Benchmark))
        .layer(Layer::marker("Budget $3,500 million", 3500.0))
}

pub(super) fn history() -> Chart {
    let trend = |year: f64| 600.0 + 65.0 * (year - 1985.0);
    let (all, recent) = (steps(1985, 2022), steps(2005, 2023));
    let band = recent.clone().map(|year| (year, 0.6 * trend(year), 1.5 * trend(year)));
    let observed = all.map(|year| (year, trend(year) * (1.0 + 0.45 * noise(year))));
    let average = recent.clone().map(|year| (year, trend(year - 5.0)));
    Chart::new(Axis::years("Fiscal year"), Axis::linear("Cost ($ million)").with_zero())
        .layer(Layer::band("90% interval", band))
        .layer(Layer::line("Hindcast", recent.map(|year| (year, trend(year)))))
        .layer(Layer::line("10-year average", average).colour(Colour::Benchmark).dashed())
        .layer(Layer::points("Observed", observed).colour(Colour::Observed))
        .layer(Layer::y_rule("Budget", 3500.0).colour(Colour::Danger))
}

pub(super) fn ranking() -> Chart {
    let areas = [2.9e6, 1.7e6, 1.2e6, 8.4e5, 9.1e4, 160.0];
    Chart::new(Axis::categories("", PROVINCES), Axis::linear("Area at risk (ha)").unit("ha"))
        .layer(Layer::category_bars("", areas))
        .horizontal()
        .pick_keys(PROVINCES)
        .selected("Québec")
}

fn return_period() -> Chart {
    let curve = steps(2, 200).map(|years| (years, 9e4 * years.ln().powf(2.2)));
    let band = curve.clone().map(|(years, area)| (years, 0.6 * area, 1.8 * area));
    let seen = curve.clone().step_by(4).take(9).map(|(years, area)| (years, area * 1.1));
    Chart::new(Axis::log("Return period (years)"), Axis::log("Area (ha)"))
        .layer(Layer::band("90% interval", band))
        .layer(Layer::line("Fitted", curve))
        .layer(Layer::points("Recorded years", seen).colour(Colour::Observed).light())
        .layer(Layer::x_rule("1 in 20", 20.0))
}

fn fits() -> Chart {
    let fit = |(index, name): (usize, &str)| {
        let shape = 0.7 + 0.2 * index as f64;
        let curve = steps(0, 80).map(|x| (1e4 * x, 1.0 - (-(x / 20.0).powf(shape)).exp()));
        Layer::line(name, curve).colour(Colour::Series(index))
    };
    let recorded = steps(0, 20).map(|rank| (-2e5 * (1.0 - rank / 21.0).ln(), rank / 20.0));
    Chart::new(Axis::linear("Area (ha)"), Axis::percent("Share of years"))
        .layers(["Exponential", "Gamma", "Lognormal", "Weibull"].into_iter().enumerate().map(fit))
        .layer(Layer::steps("Recorded", recorded))
}

fn plume(quantity: &str) -> Chart {
    let days = steps(18_140, 18_153);
    let member = |number: f64| {
        days.clone().map(move |day| {
            (day, 60.0 + 25.0 * (day / 2.0).sin() + 2.5 * (day - 18_138.0) * noise(day + number))
        })
    };
    let normal = |name, low, high| {
        Layer::band(name, days.clone().map(|day| (day, low, high))).colour(Colour::Reference)
    };
    Chart::new(Axis::dates(""), Axis::linear(quantity).with_zero())
        .layer(normal("Climatology, 5–95%", 15.0, 100.0))
        .layer(normal("Climatology, 25–75%", 35.0, 70.0))
        .layer(Layer::members("Calibrated members", steps(1, 11).map(|n| member(31.0 * n))))
        .layer(Layer::line("Median", member(0.0)))
}

fn tercile_bars() -> Chart {
    let classes = Axis::categories("", ["Below normal", "Near normal", "Above normal"]);
    let colours = [Colour::Below, Colour::Normal, Colour::Above];
    Chart::new(classes, Axis::percent("Chance"))
        .layer(Layer::category_bars("", [0.12, 0.31, 0.57]).colours(colours))
        .layer(Layer::y_rule("One in three", 1.0 / 3.0))
}

fn coefficients() -> Chart {
    let terms = ["nino_4", "dmi_12", "tsa_3", "aao_2", "olr_1", "nino_4 × dmi_12", "olr_1²"];
    let model = |(index, name): (usize, &str)| {
        let estimates = steps(0, 6).map(|term| (term, 4.0 * noise(term) + index as f64 / 2.0));
        let bars = estimates.map(|(term, middle)| (term, middle - 1.0, middle, middle + 1.0));
        Layer::error_bars(name, bars).colour(Colour::Series(index))
    };
    Chart::new(Axis::categories("Term", terms), Axis::linear("Coefficient"))
        .layers(["Largest model", "Smallest model"].into_iter().enumerate().map(model))
}

pub(super) fn scatter() -> Chart {
    let pairs = steps(1, 319).map(|week| (20.0 * noise(week), 9.0 * noise(0.7 * week)));
    Chart::new(Axis::linear("Predicted (ppb)"), Axis::linear("Observed (ppb)"))
        .layer(Layer::diagonal("Perfect forecast"))
        .layer(Layer::points("Weeks", pairs.map(|(x, error)| (x, x + error))))
}

fn histogram() -> Chart {
    let shares = |slope: f64| steps(1, 12).map(move |x| (x, 0.07 + slope * (x - 6.0).powi(2)));
    Chart::new(Axis::years("Rank of the observation"), Axis::percent("Share of days"))
        .layer(Layer::bars("Raw", shares(0.004)).colour(Colour::Benchmark))
        .layer(Layer::bars("Calibrated", shares(0.0005)))
        .layer(Layer::y_rule("Ideal", 1.0 / 12.0))
}

pub(super) fn heat_map() -> HeatMap {
    let shading = Shading::diverging("Forecast anomaly (ppb)", Ramp::BlueRed, 0.0);
    let weeks = (35..=52).map(|week| week.to_string());
    steps(1, 52).fold(HeatMap::new("Lead (weeks)", "Week", weeks, shading), |map, lead| {
        map.row(lead.to_string(), steps(0, 16).map(|week| 30.0 * (week / 4.0).sin() - lead / 3.0))
    })
}

fn tercile_shading() -> Shading {
    let [below, normal, above, equal_chances] =
        ["Below normal", "Near normal", "Above normal", "Equal chances"].map(String::from);
    Shading::terciles("Chance", TercileLabels { below, normal, above, equal_chances })
}

/// From −1, surely below normal, to 1, surely above.
fn leaning(lean: f64) -> Reading {
    let (above, below) =
        (0.3 + (0.65 * lean).max(0.25 * lean), 0.3 - (0.65 * lean).min(0.25 * lean));
    let favoured = match lean {
        ..-0.1 => Some(Tercile::Below),
        ..0.0 => None,
        ..0.1 => Some(Tercile::Normal),
        _ => Some(Tercile::Above),
    };
    Reading::Terciles { below, normal: 1.0 - above - below, above, favoured }
}

pub(super) fn grid(columns: u16, rows: u16) -> Map {
    let (width, height) = (f32::from(columns), f32::from(rows));
    let cell = |x: f32, y: f32| {
        let corners = [[x, y], [x + 1.0, y], [x + 1.0, y + 1.0], [x, y + 1.0]];
        let lean = (6.0 * x / width).sin() * (2.0 * y / height).cos();
        Feature::new(format!("{x}, {y}"), Geometry::Cell(corners), leaning(lean.into()))
    };
    let cells = (0..rows).flat_map(|y| (0..columns).map(move |x| cell(x.into(), y.into())));
    Map::new(cells, tercile_shading()).outlines([vec![[-5.0, 3.0], [20.0, 9.0], [31.0, 200.0]]])
}

pub(super) fn stations() -> Map {
    let station = |(index, name): (u8, &str)| {
        let position = [f32::from(index), f32::from(index * 5 % 3)];
        let reading = leaning(noise(index.into()));
        Feature::new(name, Geometry::Point(position), reading).pick_key(name)
    };
    Map::new((0..).zip(["Bend", "Falling Creek", "Boise", "Ely"]).map(station), tercile_shading())
        .land([vec![[-0.2, -9.0], [-0.5, 9.0], [9.0, 9.0], [9.0, -9.0]]])
        .extent([-1.0, -0.5], [4.0, 2.5])
        .selected("Boise")
}

/// Squares in rows of three. The first has a hole.
pub(super) fn territories() -> Map {
    let square = |x, y, side| vec![[x, y], [x + side, y], [x + side, y + side], [x, y + side]];
    let areas = [2.9e6, 1.7e5, 1.2e4, 840.0, f64::NAN, 0.0];
    let territory = |(index, (name, area)): (u8, (&str, f64))| {
        let mut rings = vec![square(f32::from(index % 3), -f32::from(index / 3), 1.0)];
        rings.extend((index == 0).then(|| square(0.4, 0.4, 0.2)));
        Feature::new(name, Geometry::Rings(rings), area).pick_key(name)
    };
    let shading = Shading::sequential("Area at risk (ha)", Ramp::Heat).unit("ha");
    Map::new((0..).zip(PROVINCES.into_iter().zip(areas)).map(territory), shading).selected("Québec")
}

pub(super) fn meteogram() -> Chart {
    let weekdays = ["Wed", "Thu", "Fri", "Sat", "Sun", "Mon", "Tue"].into_iter().cycle();
    let days = (18..32).zip(weekdays).map(|(date, weekday)| format!("{weekday} {date} Aug"));
    let medians = || (0..14).map(|day| 50.0 + 30.0 * f64::from(day).cos());
    let boxes = medians().map(|median| [-18.0, -8.0, 0.0, 12.0, 30.0].map(|gap| median + gap));
    Chart::new(Axis::categories("", days), Axis::linear("Hot-Dry-Windy index").with_zero())
        .layer(Layer::blocks("Normal", [(35.0, 55.0); 14]))
        .layer(Layer::blocks("Unusual", [(85.0, f64::INFINITY); 14]).colour(Colour::Danger))
        .layer(Layer::boxes("Half of the outcomes", boxes))
        .headed_by_chances(
            "Chance",
            medians().map(|median| (median / 85.0).powi(6)),
            [0.2, 0.3, 0.5],
        )
        .faded_from(10, "Too far ahead to tell")
}

pub(super) fn named_lines() -> Chart {
    let line = |(name, slope): (&str, f64)| {
        Layer::line(name, [(0.0, 1.0), (5.0, 1.0), (10.0, 1.0 + slope)])
    };
    let lines = [("Against what is usual", 0.0), ("Against the raw model", 0.01), ("Trend", 5.0)];
    Chart::new(Axis::linear("Days"), Axis::linear("Skill")).layers(lines.map(line))
}
