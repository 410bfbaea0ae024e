//! Runs of months, named by their initials.

use crate::{Moment, Precision, names};

/// Two years of initials, in English, Spanish and Italian.
const INITIALS: [&str; 3] =
    ["jfmamjjasondjfmamjjasond", "efmamjjasondefmamjjasond", "gfmamglasondgfmamglasond"];

/// A run of months, such as `DJF`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Season {
    /// Counted from 0.
    first_month: u32,
    months: u32,
}

impl Season {
    /// The season of `DJF`, `DECJAN` or `Dec-Feb`.
    pub fn named(name: &str) -> Option<Self> {
        let name = (2..=9).contains(&name.len()).then(|| names::fold(name).replace(' ', ""))?;
        if let Some((first, last)) = name.split_at_checked(3).filter(|_| name.len() == 6)
            && let Some((first, last)) = names::month(first).zip(names::month(last))
        {
            return Some(Self { first_month: first - 1, months: (last + 12 - first) % 12 + 1 });
        }
        let first = INITIALS.iter().find_map(|initials| initials.find(&name))?;
        (name.len() >= 2).then_some(Self { first_month: first as u32, months: name.len() as u32 })
    }

    /// A season belongs to the year of its middle month, as NOAA has it: `DJF 1950` ends in
    /// February 1950, and `NDJ 1950` in January 1951.
    pub fn of(self, year: i32) -> Option<Moment> {
        let years_in = |months: u32| ((self.first_month + months) / 12) as i32;
        self.ending_in(year + years_in(self.months - 1) - years_in(self.months / 2))
    }

    pub fn ending_in(self, year: i32) -> Option<Moment> {
        Moment::of_month(year, (self.first_month + self.months - 1) % 12 + 1, Precision::Season)
    }
}
