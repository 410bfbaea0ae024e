//! The four outlooks, as far as the page needs to know them.

/// One of the four pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    Weather,
    Smoke,
    Cost,
    Area,
}

impl Outlook {
    /// From the nearest horizon to the furthest.
    pub const ALL: [Self; 4] = [Self::Weather, Self::Smoke, Self::Cost, Self::Area];

    /// The outlook that a manifest names.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|outlook| outlook.name() == name)
    }

    /// The name in manifests, storage and catalogue keys.
    pub fn name(self) -> &'static str {
        match self {
            Self::Weather => "weather",
            Self::Smoke => "smoke",
            Self::Cost => "cost",
            Self::Area => "area",
        }
    }

    /// The page's address.
    pub fn path(self) -> &'static str {
        match self {
            Self::Weather => "/fire-weather",
            Self::Smoke => "/smoke-season",
            Self::Cost => "/suppression-cost",
            Self::Area => "/area-at-risk",
        }
    }

    /// The names of the engine's examples, the main one first.
    pub fn examples(self) -> &'static [&'static str] {
        match self {
            Self::Weather | Self::Smoke | Self::Cost => &["simulated"],
            Self::Area => &["us", "mexico"],
        }
    }

    /// A drawing of what the outlook gives, in the theme's colours.
    pub fn picture(self) -> &'static str {
        match self {
            Self::Weather => include_str!("../www/pictures/weather.svg"),
            Self::Smoke => include_str!("../www/pictures/smoke.svg"),
            Self::Cost => include_str!("../www/pictures/cost.svg"),
            Self::Area => include_str!("../www/pictures/area.svg"),
        }
    }

    /// Where real data is published: the catalogue key of each link's words, and its address.
    pub fn publishers(self) -> &'static [(&'static str, &'static str)] {
        const INDICES: (&str, &str) =
            ("source-indices", "https://psl.noaa.gov/data/climateindices/list/");
        match self {
            Self::Weather => &[
                ("source-gefs", "https://registry.opendata.aws/noaa-gefs-reforecast/"),
                ("source-open-meteo", "https://open-meteo.com/en/docs/ensemble-api"),
                ("source-fems", "https://fems.fs2c.usda.gov/"),
            ],
            Self::Smoke => &[("source-mopitt", "https://www2.acom.ucar.edu/mopitt"), INDICES],
            Self::Cost => &[
                (
                    "source-nifc",
                    "https://www.nifc.gov/fire-information/statistics/suppression-costs",
                ),
                ("source-deflator", "https://fred.stlouisfed.org/series/GDPDEF"),
                INDICES,
            ],
            Self::Area => &[
                ("source-canada", "http://nfdp.ccfm.org/en/data/fires.php"),
                ("source-world", "https://ourworldindata.org/wildfires"),
                ("source-forest", "https://data.worldbank.org/indicator/AG.LND.FRST.K2"),
            ],
        }
    }
}
