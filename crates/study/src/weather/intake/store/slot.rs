//! When and at what level a value holds.

use chrono::NaiveDateTime;
use methods::weather::archive::Hour;
use serde::{Deserialize, Serialize};

/// A minute of UTC, counted from the start of 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Minute(i32);

impl Minute {
    pub const ORIGIN: Self = Self(0);

    /// The nearest minute, unless the time is centuries away from any weather record.
    pub fn of(time: NaiveDateTime) -> Option<Self> {
        Self::ORIGIN.after_hours(time.and_utc().timestamp() as f64 / 3600.0)
    }

    pub fn at(hour: Hour) -> Self {
        Self(hour.0.saturating_mul(60))
    }

    pub fn after_hours(self, hours: f64) -> Option<Self> {
        const FARTHEST_MINUTES: f64 = 300.0 * 365.25 * 1440.0;
        let minutes = (f64::from(self.0) + hours * 60.0).round();
        (minutes.abs() < FARTHEST_MINUTES).then_some(Self(minutes as i32))
    }

    pub fn hour(self) -> Hour {
        Hour((self.0 + 30).div_euclid(60))
    }

    pub fn minutes_since(self, earlier: Self) -> i32 {
        self.0 - earlier.0
    }
}

/// Tells the levels of a profile apart. Their heights and pressures are stored as values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct LevelKey(u32);

impl LevelKey {
    pub const SURFACE: Self = Self(0);

    pub fn of(height_or_pressure: f64) -> Self {
        Self((height_or_pressure as f32).to_bits())
    }
}

/// When and at what level values hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Slot {
    pub issued: Option<Hour>,
    pub valid: Minute,
    pub level: LevelKey,
}

impl Slot {
    /// The lead in hours, if the slot can belong to a forecast.
    pub fn lead_hours(self) -> Option<u16> {
        const LONGEST_LEAD_HOURS: u16 = 24 * 366;
        let lead = u16::try_from(self.valid.hour().0 - self.issued?.0).ok()?;
        (lead <= LONGEST_LEAD_HOURS).then_some(lead)
    }
}
