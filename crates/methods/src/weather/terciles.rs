//! Below, near and above normal.

use serde::{Deserialize, Serialize};

/// A third of the climatology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Tercile {
    /// The lowest third.
    Below,
    /// The middle third.
    Normal,
    /// The highest third.
    Above,
}

/// The two values that cut a climatology into thirds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Terciles {
    /// A third of the climatology lies below this.
    pub lower: f64,
    /// A third lies above this.
    pub upper: f64,
}

impl Terciles {
    /// The third that a value falls in. The bounds themselves are normal, so that a calm day in an
    /// always calm season is not called unusual.
    pub fn classify(self, value: f32) -> Tercile {
        match f64::from(value) {
            value if value < self.lower => Tercile::Below,
            value if value > self.upper => Tercile::Above,
            _ => Tercile::Normal,
        }
    }

    /// Counts the members in each third.
    pub fn chances(self, members: &[f32]) -> Chances {
        let mut counts = [0; 3];
        members.iter().for_each(|&member| counts[self.classify(member) as usize] += 1);
        Chances { counts }
    }
}

/// The label of an outlook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Category {
    /// Only the lowest of the two outer thirds holds more than a third of the members.
    Below,
    /// Neither does.
    Normal,
    /// Only the highest does.
    Above,
    /// Both do.
    EqualChances,
}

impl Category {
    /// The third that the label favours, if any.
    pub fn favoured(self) -> Option<Tercile> {
        match self {
            Self::Below => Some(Tercile::Below),
            Self::Normal => Some(Tercile::Normal),
            Self::Above => Some(Tercile::Above),
            Self::EqualChances => None,
        }
    }
}

/// How an ensemble divides among the thirds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chances {
    counts: [u32; 3],
}

impl Chances {
    /// The share of the members in a third.
    pub fn of(self, tercile: Tercile) -> f64 {
        f64::from(self.counts[tercile as usize]) / f64::from(self.total())
    }

    /// The label, by the paper's Table 4.
    pub fn category(self) -> Category {
        let [below, _, above] = self.counts.map(|count| 3 * count > self.total());
        match (below, above) {
            (true, false) => Category::Below,
            (false, false) => Category::Normal,
            (false, true) => Category::Above,
            (true, true) => Category::EqualChances,
        }
    }

    fn total(self) -> u32 {
        self.counts.iter().sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_a_third_is_not_more_than_a_third() {
        let category = |counts| Chances { counts }.category();
        assert_eq!(category([4, 3, 5]), Category::Above);
        assert_eq!(category([5, 3, 4]), Category::Below);
        assert_eq!(category([4, 4, 4]), Category::Normal);
        assert_eq!(category([4, 3, 4]), Category::EqualChances);
    }
}
