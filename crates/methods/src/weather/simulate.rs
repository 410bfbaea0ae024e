//! A seeded simulator of weather and of the flawed ensembles that forecast it.
//!
//! The square roots of wind and deficit are a climate plus an anomaly x of unit variance, built
//! from waves that span a continent, last for days and drift east. A run knows the signal
//! s = ρ²x + ρ√(1 − ρ²)·noise, so that x given s is normal (s, 1 − ρ²), and ρ fades with the lead.
//! Its members scatter too little around s and are too windy and too moist, as real ones are.

use std::f64::consts::TAU;

use chrono::{Datelike, NaiveDate};
use rand::Rng;
use rand_distr::StandardNormal;

use super::archive::{Archive, Depth, Element, Forecasts, Hour, Observed, Place, Position};
use crate::numerics::random::{Random, stream};

const WAVES: usize = 6;
/// The correlation of one day's waves with the next day's.
const PERSISTENCE: f64 = 0.85;
/// How far the waves move east in a day, in radians of their phase.
const DRIFT: f64 = 0.12;
/// The days in which a run's correlation with the weather falls by a factor of e.
const PREDICTABLE_DAYS: f64 = 12.0;
/// The members' spread over what it should be.
const DISPERSION: f64 = 0.65;
/// The size of the weather that belongs to one place and hour alone, beside the waves' 1.
const LOCAL_NOISE: f64 = 0.3;

/// The cosine and sine amplitudes of each wave.
type Waves = [[f64; 2]; WAVES];

/// What to simulate.
#[derive(Clone, Debug)]
pub struct Simulation {
    /// The same seed gives the same archive.
    pub seed: u64,
    /// The places.
    pub positions: Vec<Position>,
    /// The issue times, ascending.
    pub runs: Vec<Hour>,
    /// The leads of each run, ascending. Observations are made at the same hours of the day.
    pub lead_hours: Vec<u16>,
    /// The size of the ensemble.
    pub member_count: usize,
    /// The years by which the observed record begins before the first run.
    pub record_years: u16,
}

impl Simulation {
    /// One site in Colorado with a daily run of 11 members, for whole years from 2000.
    pub fn site(years: u16) -> Self {
        let new_year = |year| {
            Hour::start_of(NaiveDate::from_ymd_opt(2000 + year, 1, 1).unwrap_or(NaiveDate::MAX))
        };
        Self {
            seed: 1,
            positions: vec![Position { latitude: 39.0, longitude: -105.0 }],
            runs: (new_year(0).0..new_year(years.into()).0).step_by(24).map(Hour).collect(),
            lead_hours: Self::daytime_leads(14),
            member_count: 11,
            record_years: 0,
        }
    }

    /// Leads of 12, 18 and 24 hours, and the same hours of each later day.
    pub fn daytime_leads(days: u16) -> Vec<u16> {
        (0..days).flat_map(|day| [12, 18, 24].map(|hour| 24 * day + hour)).collect()
    }

    /// Simulates every run, and the observations up to the last hour that any run forecasts.
    pub fn archive(&self) -> Archive {
        let times = self.observed_times();
        let weather = Element::ALL.map(|element| Weather::new(self.seed, element, &times));
        let moments: Vec<_> = times.iter().map(|&time| (time, Moment::at(time))).collect();
        let mut sites: Vec<Site> = (self.positions.iter())
            .map(|&position| Site::new(self, position, &weather, &moments))
            .collect();
        for run in 0..self.runs.len() {
            for weather in &weather {
                self.forecast(run, weather, &mut sites);
            }
        }
        let mut places: Vec<Place> = sites.into_iter().map(|site| site.place).collect();
        places.sort_by(|a, b| a.name.cmp(&b.name));
        Archive { places, depth: Depth::Surface }
    }

    fn observed_times(&self) -> Vec<Hour> {
        let (Some(first), Some(last), Some(&longest)) =
            (self.runs.first(), self.runs.last(), self.lead_hours.last())
        else {
            return Vec::new();
        };
        let mut forecast_hours = [false; 24];
        for run in &self.runs {
            for &lead in &self.lead_hours {
                forecast_hours[run.after(lead).of_day() as usize] = true;
            }
        }
        let start = first.after(-24 * 365 * i32::from(self.record_years));
        (start.0..=last.after(longest).0)
            .map(Hour)
            .filter(|time| forecast_hours[time.of_day() as usize])
            .collect()
    }

    fn forecast(&self, run: usize, weather: &Weather, sites: &mut [Site]) {
        let issued = self.runs[run];
        let element = weather.element;
        let mut random = stream(self.seed, "run", &[element as u64, issued.0 as u64]);
        let mut error = fresh_waves(&mut random);
        let mut scatter: Vec<Waves> =
            (0..self.member_count).map(|_| fresh_waves(&mut random)).collect();
        let mut day = day_number(issued);
        for (lead, &hours) in self.lead_hours.iter().enumerate() {
            let valid = issued.after(hours);
            while day < day_number(valid) {
                day += 1;
                for waves in scatter.iter_mut().chain([&mut error]) {
                    *waves = next_day(waves, &mut random);
                }
            }
            let skill = libm::exp(-(f64::from(hours) / 24.0 + 0.3) / PREDICTABLE_DAYS);
            let doubt = (1.0 - skill * skill).sqrt();
            let moment = Moment::at(valid);
            for site in &mut *sites {
                let signal = skill * skill * site.anomaly(weather.on(valid))
                    + skill * doubt * site.anomaly(&error);
                let (mean, deviation) = site.climate(element, moment);
                let bias = site.model_bias(element);
                for (member, waves) in scatter.iter().enumerate() {
                    let local = LOCAL_NOISE * random.sample::<f64, _>(StandardNormal);
                    let anomaly = signal + DISPERSION * (doubt * site.anomaly(waves) + local);
                    site.place.forecasts.members_mut(element, run, lead)[member] =
                        squared(bias * (mean + deviation * anomaly));
                }
            }
        }
    }
}

/// The true waves of one element, day by day.
struct Weather {
    element: Element,
    first_day: i32,
    days: Vec<Waves>,
}

impl Weather {
    fn new(seed: u64, element: Element, times: &[Hour]) -> Self {
        let mut random = stream(seed, "weather", &[element as u64]);
        let [first_day, last_day] =
            [times.first(), times.last()].map(|time| time.map_or(0, |&time| day_number(time)));
        let mut waves = fresh_waves(&mut random);
        let days = (first_day..=last_day)
            .map(|_| {
                waves = next_day(&waves, &mut random);
                waves
            })
            .collect();
        Self { element, first_day, days }
    }

    fn on(&self, time: Hour) -> &Waves {
        &self.days[(day_number(time) - self.first_day) as usize]
    }
}

/// Where a time lies in the year and in the day.
#[derive(Clone, Copy)]
struct Moment {
    /// 1 at the height of the northern summer, −1 in midwinter.
    summer: f64,
    /// The hour of the UTC day as an angle.
    clock: f64,
}

impl Moment {
    fn at(time: Hour) -> Self {
        Self {
            summer: libm::cos(TAU * (f64::from(time.date().ordinal()) - 205.0) / 365.25),
            clock: TAU * f64::from(time.of_day()) / 24.0,
        }
    }
}

struct Site {
    position: Position,
    /// What each wave contributes here.
    loadings: Waves,
    place: Place,
}

impl Site {
    fn new(
        plan: &Simulation,
        position: Position,
        weather: &[Weather; 2],
        moments: &[(Hour, Moment)],
    ) -> Self {
        let mut site = Self {
            position,
            loadings: loadings(position),
            place: Place {
                name: position.name(),
                position: Some(position),
                forecasts: Forecasts::empty(
                    plan.runs.clone(),
                    plan.lead_hours.clone(),
                    plan.member_count,
                ),
                observed: Observed::default(),
            },
        };
        let identity = [position.latitude, position.longitude].map(f64::to_bits);
        let mut random = stream(plan.seed, "observations", &identity);
        let readings = moments.iter().map(|&(time, moment)| {
            let values = weather.each_ref().map(|weather| {
                let (mean, deviation) = site.climate(weather.element, moment);
                let local = LOCAL_NOISE * random.sample::<f64, _>(StandardNormal);
                squared(mean + deviation * (site.anomaly(weather.on(time)) + local))
            });
            (time, values)
        });
        site.place.observed = Observed::from_readings(readings.collect());
        site
    }

    fn anomaly(&self, waves: &Waves) -> f64 {
        (self.loadings.as_flattened().iter())
            .zip(waves.as_flattened())
            .map(|(loading, amplitude)| loading * amplitude)
            .sum()
    }

    /// The mean and the standard deviation of an element's square root.
    fn climate(&self, element: Element, moment: Moment) -> (f64, f64) {
        let Position { latitude, longitude } = self.position;
        let summer = moment.summer * latitude.signum();
        let afternoon = libm::cos(moment.clock + longitude.to_radians() - TAU * 15.0 / 24.0);
        match element {
            Element::Wind => (1.9 - 0.1 * summer + 0.25 * afternoon, 0.3),
            Element::Vpd => {
                let aridity = 1.0 - 0.02 * (latitude.abs() - 40.0).clamp(-10.0, 20.0);
                let mean = aridity * (3.2 + 1.0 * summer) * (1.0 + 0.25 * afternoon);
                (mean, 0.16 * mean)
            }
        }
    }

    /// The factor by which the model's square roots are off, which varies as terrain would.
    fn model_bias(&self, element: Element) -> f64 {
        let terrain = self.loadings[WAVES - 1][0];
        match element {
            Element::Wind => 1.12 + 0.15 * terrain,
            Element::Vpd => 0.84 + 0.1 * terrain,
        }
    }
}

/// Waves 70° to 30° long that fan out in all directions; their squares sum to one.
fn loadings(position: Position) -> Waves {
    std::array::from_fn(|wave| {
        let length_degrees = 70.0 - 8.0 * wave as f64;
        let (north, east) = libm::sincos(TAU / 2.0 * ((wave as f64 + 0.5) / WAVES as f64 - 0.5));
        let along = 0.8 * position.longitude * east + position.latitude * north;
        let (sine, cosine) = libm::sincos(TAU * along / length_degrees);
        [cosine, sine].map(|part| part / (WAVES as f64).sqrt())
    })
}

fn fresh_waves(random: &mut Random) -> Waves {
    std::array::from_fn(|_| std::array::from_fn(|_| random.sample(StandardNormal)))
}

fn next_day(waves: &Waves, random: &mut Random) -> Waves {
    let (sine, cosine) = libm::sincos(DRIFT);
    let renewal = (1.0 - PERSISTENCE * PERSISTENCE).sqrt();
    waves.map(|[a, b]| {
        [a * cosine - b * sine, a * sine + b * cosine]
            .map(|moved| PERSISTENCE * moved + renewal * random.sample::<f64, _>(StandardNormal))
    })
}

/// Days change at 06 UTC, so that 12, 18 and 24 UTC share their weather.
fn day_number(time: Hour) -> i32 {
    (time.0 - 6).div_euclid(24)
}

fn squared(root: f64) -> f32 {
    root.max(0.0).powi(2) as f32
}

#[cfg(test)]
mod tests {
    use super::*;

    fn correlation(pairs: &[(f32, f32)]) -> f32 {
        let mean = |part: &dyn Fn(&(f32, f32)) -> f32| {
            pairs.iter().map(part).sum::<f32>() / pairs.len() as f32
        };
        let (x, y) = (mean(&|pair| pair.0), mean(&|pair| pair.1));
        mean(&|pair| (pair.0 - x) * (pair.1 - y))
            / (mean(&|pair| (pair.0 - x).powi(2)) * mean(&|pair| (pair.1 - y).powi(2))).sqrt()
    }

    /// The members and the observation of the wind at one lead of every run.
    fn winds(place: &Place, lead: usize) -> Vec<(&[f32], f32)> {
        let forecasts = &place.forecasts;
        let verified = |(run, issued): (usize, &Hour)| {
            let valid = issued.after(forecasts.lead_hours()[lead]);
            let observed = place.observed.at(Element::Wind, valid)?;
            Some((forecasts.members(Element::Wind, run, lead), observed))
        };
        let runs = forecasts.runs().iter().enumerate();
        runs.filter_map(verified).collect()
    }

    #[test]
    fn skill_fades_with_the_lead_and_the_raw_ensemble_misses_too_often() {
        let place = &Simulation::site(3).archive().places[0];
        let skill = |lead| {
            let cases = winds(place, lead).into_iter();
            let pairs: Vec<_> = cases.map(|(all, seen)| (all.iter().sum(), seen)).collect();
            correlation(&pairs)
        };
        assert!(skill(1) > 0.8 && (0.1..0.5).contains(&skill(40)));

        let cases = winds(place, 1);
        let outside = cases.iter().filter(|(members, seen)| {
            members.iter().all(|member| member > seen) || members.iter().all(|member| member < seen)
        });
        assert_eq!(cases.len(), 1096);
        assert!(outside.count() > cases.len() / 3, "a sixth would be right");
    }

    #[test]
    fn neighbours_share_their_weather_and_distant_places_do_not() {
        let positions =
            [-105.0, -106.0, -130.0].map(|longitude| Position { latitude: 39.0, longitude });
        let simulation = Simulation {
            positions: positions.to_vec(),
            lead_hours: vec![24],
            ..Simulation::site(3)
        };
        let places = simulation.archive().places;
        let with_first = |other: usize| {
            let [first, other] = [0, other].map(|i| places[i].observed.values(Element::Wind));
            let pairs: Vec<_> = first.iter().copied().zip(other.iter().copied()).collect();
            correlation(&pairs)
        };
        assert!(with_first(1) > 0.85 && with_first(2) < 0.3);
    }
}
