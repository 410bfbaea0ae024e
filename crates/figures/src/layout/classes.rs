//! The classes of a shading, once its values are known.

use words::say;

use super::legend::{self, Glyph, Key, Strip};
use super::sheet::Sheet;
use super::text::Font;
use super::ticks::{multiples, powers, round_steps};
use crate::format::phrases;
use crate::model::shading::Scheme;
use crate::palette::Ink;
use crate::{Ramp, Reading, Shading, Tercile, TercileLabels, Theme};

const MOST_BREAKS: usize = 7;
const DIVERGING_CLASSES_EACH_SIDE: i32 = 4;
/// The lower edge of each step of a tercile legend, in percent.
const TERCILE_STEPS: [u8; 7] = [33, 40, 50, 60, 70, 80, 90];

pub(super) struct Classes<'a> {
    shading: &'a Shading,
    theme: Theme,
    breaks: Vec<f64>,
    /// The value of every place, where they are all the same.
    constant: Option<f64>,
    has_missing: bool,
}

impl<'a> Classes<'a> {
    pub fn new(
        shading: &'a Shading,
        mut readings: impl Iterator<Item = Reading> + Clone,
        theme: Theme,
    ) -> Self {
        let mut sorted: Vec<f64> = readings.clone().filter_map(Reading::number).collect();
        sorted.sort_by(f64::total_cmp);
        let mut breaks = match &shading.scheme {
            Scheme::Sequential(_) => sequential_breaks(&sorted),
            Scheme::Diverging { centre, .. } => diverging_breaks(&sorted, *centre),
            Scheme::Classes { breaks, .. } => breaks.clone(),
            Scheme::Categories(_) | Scheme::Ordered(..) | Scheme::Terciles(_) => Vec::new(),
        };
        breaks.retain(|value| value.is_finite());
        breaks.sort_by(f64::total_cmp);
        breaks.dedup();
        let constant = sorted.first().copied().filter(|_| breaks.is_empty());
        let classes = Self { shading, theme, breaks, constant, has_missing: false };
        Self {
            has_missing: readings.any(|reading| classes.known_ink(reading).is_none()),
            ..classes
        }
    }

    pub fn ink(&self, reading: Reading) -> Ink {
        self.known_ink(reading).unwrap_or_else(|| match self.shading.scheme {
            Scheme::Categories(_) | Scheme::Terciles(_) => self.theme.no_data_beside_grey(),
            _ => self.theme.no_data(),
        })
    }

    fn known_ink(&self, reading: Reading) -> Option<Ink> {
        match (&self.shading.scheme, reading) {
            (
                Scheme::Sequential(ramp)
                | Scheme::Diverging { ramp, .. }
                | Scheme::Classes { ramp, .. },
                _,
            ) => {
                let number = reading.number()?;
                let class = self.breaks.partition_point(|&edge| edge <= number);
                Some(self.theme.ramp_ink(*ramp, class, self.breaks.len() + 1))
            }
            (Scheme::Categories(classes), Reading::Category(index)) => {
                Some(self.theme.colour(classes.get(index)?.1))
            }
            (Scheme::Ordered(ramp, names), Reading::Category(index)) => {
                (index < names.len()).then(|| self.theme.ramp_ink(*ramp, index, names.len()))
            }
            (Scheme::Terciles(_), Reading::Terciles { below, normal, above, favoured }) => {
                match favoured {
                    Some(Tercile::Below) => favoured_ink(self.theme, Tercile::Below, below),
                    Some(Tercile::Normal) => favoured_ink(self.theme, Tercile::Normal, normal),
                    Some(Tercile::Above) => favoured_ink(self.theme, Tercile::Above, above),
                    None => Some(self.theme.equal_chances()),
                }
            }
            _ => None,
        }
    }

    /// Sets the legend at the cursor, and moves the cursor past it.
    pub fn legend(&self, sheet: &mut Sheet) {
        sheet.paragraph(&self.shading.label, Font::LABEL, self.theme.muted());
        sheet.cursor += 3.0;
        let mut keys = match &self.shading.scheme {
            Scheme::Sequential(ramp)
            | Scheme::Diverging { ramp, .. }
            | Scheme::Classes { ramp, .. } => self.ramp_keys(*ramp, sheet),
            Scheme::Categories(classes) => classes
                .iter()
                .map(|(name, colour)| {
                    Key::Single(Glyph::Swatch(self.theme.colour(*colour)), name.clone())
                })
                .collect(),
            Scheme::Ordered(_, names) => {
                let swatch = |index| Glyph::Swatch(self.ink(Reading::Category(index)));
                (0..)
                    .zip(names)
                    .map(|(index, name)| Key::Single(swatch(index), name.clone()))
                    .collect()
            }
            Scheme::Terciles(labels) => self.tercile_keys(labels, sheet.width()),
        };
        if self.has_missing {
            let no_data = say!(phrases(sheet.locale), "figure-no-data");
            keys.push(Key::Single(Glyph::Swatch(self.ink(Reading::Missing)), no_data));
        }
        legend::lay_out(sheet, &keys);
    }

    fn ramp_keys(&self, ramp: Ramp, sheet: &Sheet) -> Vec<Key> {
        let format = &self.shading.format;
        if self.breaks.is_empty() {
            let key = |value| {
                Key::Single(
                    Glyph::Swatch(self.theme.ramp_ink(ramp, 0, 1)),
                    format.bare(value, sheet.locale),
                )
            };
            return self.constant.map(key).into_iter().collect();
        }
        let count = self.breaks.len() + 1;
        let labels: Vec<String> = self
            .breaks
            .iter()
            .map(|&value| format.tick(value, None, value.abs(), sheet.locale))
            .collect();
        vec![Key::Strip(Strip {
            heading: String::new(),
            inks: (0..count).map(|class| self.theme.ramp_ink(ramp, class, count)).collect(),
            class_width: (Font::SMALL.widest(&labels) + 12.0)
                .max(40.0)
                .min(sheet.width() / count as f64),
            marks: (1_u32..).map(f64::from).zip(labels).collect(),
        })]
    }

    fn tercile_keys(&self, labels: &TercileLabels, width: f64) -> Vec<Key> {
        let count = TERCILE_STEPS.len();
        let strip = |tercile| {
            Key::Strip(Strip {
                heading: format!("{} (%)", labels.of(Some(tercile))),
                inks: (0..count).map(|step| self.theme.tercile_ink(tercile, step, count)).collect(),
                marks: (0_u8..)
                    .zip(TERCILE_STEPS)
                    .map(|(step, edge)| (f64::from(step) + 0.5, edge.to_string()))
                    .collect(),
                class_width: if width < 720.0 { 20.5 } else { 26.0 },
            })
        };
        let equal_chances =
            Key::Single(Glyph::Swatch(self.theme.equal_chances()), labels.equal_chances.clone());
        vec![strip(Tercile::Below), strip(Tercile::Normal), strip(Tercile::Above), equal_chances]
    }
}

/// The step is that of the chance in whole percent, so that it agrees with what hovering says.
fn favoured_ink(theme: Theme, tercile: Tercile, chance: f64) -> Option<Ink> {
    let percent = (100.0 * chance).round();
    let step = TERCILE_STEPS[1..].partition_point(|&edge| f64::from(edge) <= percent);
    chance.is_finite().then(|| theme.tercile_ink(tercile, step, TERCILE_STEPS.len()))
}

/// The least and greatest values, but for a share at each end.
fn trimmed(sorted: &[f64], share: f64) -> Option<(f64, f64)> {
    let skipped = (sorted.len() as f64 * share) as usize;
    Some((*sorted.get(skipped)?, *sorted.iter().nth_back(skipped)?))
}

fn sequential_breaks(sorted: &[f64]) -> Vec<f64> {
    let spread = |share| trimmed(sorted, share).filter(|(low, high)| low < high);
    let Some((low, high)) = spread(0.01).or_else(|| spread(0.0)) else {
        return Vec::new();
    };

    let positive = &sorted[sorted.partition_point(|&value| value <= 0.0)..];
    let is_skewed =
        low >= 0.0 && positive.get(positive.len() / 2).is_some_and(|median| high > 6.0 * median);
    let candidates: Vec<Vec<f64>> = match trimmed(positive, 0.05) {
        Some((least, _)) if is_skewed => {
            let patterns = [&[1.0, 2.0, 5.0][..], &[1.0, 3.0], &[1.0]];
            patterns.map(|digits| powers(digits, 1.0, least.max(high / 1e6), high)).to_vec()
        }
        _ => round_steps((high - low) / 10.0).map(|step| multiples(step, low, high)).collect(),
    };
    let mut useful = candidates.into_iter().map(|mut breaks| {
        breaks.retain(|&edge| edge > sorted[0]);
        breaks
    });
    useful.find(|breaks| (1..=MOST_BREAKS).contains(&breaks.len())).unwrap_or_else(|| vec![high])
}

fn diverging_breaks(sorted: &[f64], centre: f64) -> Vec<f64> {
    let reach = trimmed(sorted, 0.1).map_or(0.0, |(low, high)| (high - centre).max(centre - low));
    let step =
        round_steps(reach / f64::from(DIVERGING_CLASSES_EACH_SIDE)).next().filter(|_| reach > 0.0);
    let steps = 1 - DIVERGING_CLASSES_EACH_SIDE..DIVERGING_CLASSES_EACH_SIDE;
    steps.map(|count| centre + f64::from(count) * step.unwrap_or(0.1)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn skewed_values_get_ratios_and_others_steps() {
        assert_eq!(sequential_breaks(&[0.0, 40.0, 900.0, 2e3, 5e4, 8e5]), [1e2, 1e3, 1e4, 1e5]);
        assert_eq!(sequential_breaks(&[0.0, 0.2, 0.35, 0.5]), [0.1, 0.2, 0.3, 0.4, 0.5]);
        assert!(sequential_breaks(&[3.0, 3.0]).is_empty());
    }

    #[test]
    fn one_wild_value_does_not_flatten_a_diverging_legend() {
        let mut skills = vec![-50.0];
        skills.extend((0..20).map(|index| f64::from(index) / 50.0));
        assert_eq!(diverging_breaks(&skills, 0.0)[3..6], [0.0, 0.1, 0.2]);
    }

    #[test]
    fn tercile_steps_begin_at_their_labels() {
        for (chance, step) in [(0.34, 0), (0.394, 0), (0.4, 1), (0.59, 2), (0.9, 6), (1.0, 6)] {
            assert_eq!(
                favoured_ink(Theme::Light, Tercile::Above, chance),
                Some(Theme::Light.tercile_ink(Tercile::Above, step, 7))
            );
        }
    }
}
