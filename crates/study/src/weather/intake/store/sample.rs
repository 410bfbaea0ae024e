//! A bounded sample of a column's values, from which a unit can be told.
//!
//! It is taken as the values arrive, so that a shard, which keeps few of them, tells the unit
//! exactly as a single run does.

const MOST_VALUES: usize = 100_000;

#[derive(Clone, Debug)]
pub struct ValueSample {
    /// Each value with its lot. Those whose lot is below the threshold are kept.
    kept: Vec<(u32, f32)>,
    threshold: u32,
    last_lot: u32,
}

impl Default for ValueSample {
    fn default() -> Self {
        Self { kept: Vec::new(), threshold: u32::MAX, last_lot: 0 }
    }
}

impl ValueSample {
    #[inline]
    pub fn offer(&mut self, value: f32) {
        // Multiples of the golden ratio never fall in step with a cycle of places or hours.
        self.last_lot = self.last_lot.wrapping_add(0x9e37_79b9);
        if self.last_lot < self.threshold && !value.is_nan() {
            self.keep(value);
        }
    }

    fn keep(&mut self, value: f32) {
        self.kept.push((self.last_lot, value));
        if self.kept.len() > MOST_VALUES {
            self.threshold /= 2;
            self.kept.retain(|&(lot, _)| lot < self.threshold);
        }
    }

    pub fn values(&self) -> impl Iterator<Item = f32> {
        self.kept.iter().map(|&(_, value)| value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_daily_cycle_is_sampled_at_every_hour() {
        let mut sample = ValueSample::default();
        (0..2_400_000).for_each(|hour| sample.offer((hour % 24) as f32));
        let total = sample.values().count();
        assert!((MOST_VALUES / 2..=MOST_VALUES).contains(&total));
        for hour in 0..24 {
            let count = sample.values().filter(|&value| value == hour as f32).count();
            assert!(count.abs_diff(total / 24) < total / 240, "{count} of {total} at {hour}");
        }
    }
}
