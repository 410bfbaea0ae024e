//! The reader's picks, looked up in a report.

use methods::verification::TrackRecord;
use methods::weather::danger::{self, DailyChances, RaisedDay};
use methods::weather::verification::{DailyVerdicts, Season, Verification};
use methods::weather::{DayOutlook, Outlook, Period, PeriodOutlook, Variable};
use schemars::JsonSchema;
use serde::Deserialize;
use study::weather::{Basis, PlaceFindings, Report};

use super::units::Units;
use crate::track_record::{Benchmark, BlockSpan, Evidence, RangeShape, Score, Yardstick};

/// What stands for the region among the places' names.
pub const REGION_KEY: &str = "";
/// A few stations may lie far apart, so their mean is not shown unasked.
const FEWEST_PLACES_TO_LEAD_WITH_REGION: usize = 10;

/// The reader's picks. One that names nothing in the report counts as none.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default)]
pub struct View {
    /// The name of the place in focus, or an empty one for the region.
    place: Option<String>,
    /// The variable in focus.
    variable: Variable,
    /// The period in focus. Without one, a day of raised danger leads.
    period: Option<Period>,
    /// The day that is shown in detail, counted from 1.
    day: Option<usize>,
    /// The units that are shown.
    pub(super) units: Units,
    /// The season of the maps of skill, or the whole year.
    season: Option<Season>,
}

/// One place or the region, one variable and one period.
pub struct Focus<'a> {
    pub report: &'a Report,
    pub basis: &'a Basis,
    pub variable: Variable,
    pub period: Period,
    pub season: Option<Season>,
    /// The place in focus, or `None` for the region.
    pub place: Option<&'a PlaceFindings>,
    /// The forecast of the place or the region.
    pub outlook: &'a Outlook,
    periods: &'a [[Option<PeriodOutlook>; 3]],
    /// The scores of the place, or of all places.
    pub verification: &'a Verification,
    pub verdicts: DailyVerdicts,
    /// The trusted days with a raised chance of passing the 90th percentile, the worst first.
    pub raised_days: Vec<RaisedDay>,
    /// The days of the place or the region, for each variable.
    all_days: [Vec<DayOutlook>; 3],
    picked_day: Option<usize>,
    is_period_picked: bool,
}

impl<'a> Focus<'a> {
    /// `None` if no place has the run, as can happen in a shard.
    pub fn new(report: &'a Report, view: &View) -> Option<Self> {
        let basis = &report.findings.basis;
        let mut places = report.findings.places.iter();
        let picked =
            places.find(|place| place.issued.is_some() && Some(&place.name) == view.place.as_ref());
        let region = report.region.as_ref().filter(|region| {
            let leads =
                basis.region.is_chosen() || region.place_count >= FEWEST_PLACES_TO_LEAD_WITH_REGION;
            picked.is_none() && (leads || view.place.as_deref() == Some(REGION_KEY))
        });
        let (place, outlook, periods) = match region {
            Some(region) => (None, &region.outlook, &region.periods),
            None => {
                let place = picked.map(|place| &**place);
                let place = place.or_else(|| most_at_risk(report, view.variable))?;
                (Some(place), &*place.outlook, &place.periods)
            }
        };
        let verification = place.map_or(&report.verification, |place| &place.hindcast.verification);
        let picked_period = view.period.filter(|period| basis.periods.contains(period));
        let mut focus = Self {
            report,
            basis,
            variable: view.variable,
            period: picked_period.or(basis.periods.first().copied())?,
            season: view.season,
            place,
            outlook,
            periods,
            verification,
            verdicts: verification.daily_verdicts(view.variable),
            raised_days: Vec::new(),
            all_days: Variable::ALL.map(|variable| outlook.days(variable)),
            picked_day: view.day,
            is_period_picked: picked_period.is_some(),
        };
        focus.raised_days = focus.find_raised_days();
        Some(focus)
    }

    fn find_raised_days(&self) -> Vec<RaisedDay> {
        let among = |places: &[&DailyChances]| {
            danger::raised_days(places, self.variable, self.trusted_days())
        };
        match self.place {
            Some(place) => among(&[&place.daily_chances]),
            None if self.counts_places() => among(&daily_chances(&comparable_places(self.report))),
            None => among(&[&DailyChances::of(self.outlook)]),
        }
    }

    pub fn places(&self) -> impl ExactSizeIterator<Item = &'a PlaceFindings> + Clone + use<'a> {
        self.report.findings.places.iter().map(|place| &**place)
    }

    /// Whether the headline counts places. A map that is half red and half blue has a mean that
    /// says little, so only a region that the user chose is spoken of as one.
    pub fn counts_places(&self) -> bool {
        self.place.is_none() && !self.basis.region.is_chosen()
    }

    /// The day that the headline warns of, unless the reader has asked about a period.
    pub fn warned_day(&self) -> Option<RaisedDay> {
        self.raised_days.first().copied().filter(|_| !self.is_period_picked)
    }

    pub fn days_of(&self, variable: Variable) -> &[DayOutlook] {
        &self.all_days[variable as usize]
    }

    /// How many days the headline and the key figures may speak of.
    pub fn trusted_days(&self) -> usize {
        match self.outlook.calibrated {
            Some(_) => self.verdicts.trusted_days(),
            None => DailyVerdicts::default().trusted_days(),
        }
    }

    /// The day that the headline warns of, or else the trusted day with the highest median.
    pub fn peak(&self) -> Option<&DayOutlook> {
        let mut days = self.days_of(self.variable).iter();
        match self.raised_days.first() {
            Some(raised) => days.find(|day| day.day == raised.day),
            None => (days.filter(|day| day.day < self.trusted_days()))
                .max_by(|a, b| a.quantile(0.5).total_cmp(&b.quantile(0.5))),
        }
    }

    /// The day that was picked, or else the peak.
    pub fn day(&self) -> Option<&DayOutlook> {
        let days = self.days_of(self.variable);
        let picked = days.iter().find(|day| Some(day.day + 1) == self.picked_day);
        picked.or_else(|| self.peak()).or(days.first())
    }

    /// The study's periods in order of time.
    pub fn periods_in_order(&self) -> Vec<Period> {
        let mut periods = self.basis.periods.clone();
        periods.sort();
        periods
    }

    /// The tercile outlook of the place or the region.
    pub fn period_outlook(&self, period: Period) -> Option<PeriodOutlook> {
        self.among(self.periods, period)
    }

    /// A place's tercile outlook for the picked period.
    pub fn outlook_at(&self, place: &PlaceFindings) -> Option<PeriodOutlook> {
        self.among(&place.periods, self.period)
    }

    fn among(&self, found: &[[Option<PeriodOutlook>; 3]], period: Period) -> Option<PeriodOutlook> {
        let index = self.basis.periods.iter().position(|&other| other == period)?;
        found.get(index)?[self.variable as usize]
    }

    /// The track record of a day, counted from 0.
    pub fn day_evidence(&self, day: usize) -> Evidence {
        self.evidence(Score::Crps, self.verdicts.on(day))
    }

    pub fn period_evidence(&self, period: Period) -> Evidence {
        let record = self.verification.period_record(self.variable, period);
        self.evidence(Score::RankedProbability, record)
    }

    fn evidence(&self, score: Score, record: TrackRecord) -> Evidence {
        let (benchmark, block) = (Benchmark::Climatology, BlockSpan::Month);
        let was_tried = self.basis.has_hindcast && self.report.is_complete;
        // The scores are those of calibrated forecasts, and say nothing of a raw one.
        let is_known = match self.verification.is_empty() {
            true => was_tried,
            false => self.outlook.calibrated.is_some(),
        };
        Evidence {
            yardstick: Yardstick { benchmark, score, block, range: RangeShape::Central },
            record: is_known.then_some(record),
        }
    }
}

/// The places that have the run. Raw chances are not set beside calibrated ones.
pub fn comparable_places(report: &Report) -> Vec<&PlaceFindings> {
    let places = report.findings.places.iter().filter(|place| place.issued.is_some());
    let is_calibrated = places.clone().any(|place| place.outlook.calibrated.is_some());
    let places = places.filter(|place| place.outlook.calibrated.is_some() == is_calibrated);
    places.map(|place| &**place).collect()
}

fn daily_chances<'a>(places: &[&'a PlaceFindings]) -> Vec<&'a DailyChances> {
    places.iter().map(|place| &place.daily_chances).collect()
}

/// The station to open with: the one in most danger this week, or else the first. The hindcast has
/// no say, so that the page does not jump when it ends.
fn most_at_risk(report: &Report, variable: Variable) -> Option<&PlaceFindings> {
    let places = comparable_places(report);
    let week = DailyVerdicts::default().trusted_days();
    let raised = danger::raised_days(&daily_chances(&places), variable, week);
    let worst = raised.iter().min_by(|a, b| b.chance.total_cmp(&a.chance));
    places.get(worst.map_or(0, |day| day.worst_place)).copied()
}
