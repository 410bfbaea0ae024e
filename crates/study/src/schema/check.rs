//! Holds a manifest against its shape.

use std::ops::RangeInclusive;

use serde_json::Value;

use super::{Member, Shape};

/// A setting with a number that it cannot take, or with too many.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct OutOfBounds {
    /// Its JSON pointer.
    pub path: String,
    /// Its declaration.
    pub member: &'static Member,
}

impl OutOfBounds {
    pub(super) fn of(member: &'static Member, value: &Value, path: String) -> Option<Self> {
        let is_unset = member.is_nullable && value.is_null();
        (!is_unset && !member.shape.allows(value)).then_some(Self { path, member })
    }

    /// The whole numbers that are allowed.
    pub(crate) fn whole_range(&self) -> RangeInclusive<i32> {
        let bounds = self.member.shape.bounds().unwrap_or_default();
        bounds.least.unwrap_or(f64::MIN) as i32..=bounds.most.unwrap_or(f64::MAX) as i32
    }
}

/// A key that nothing reads, most likely a misspelling.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownKey {
    /// Its JSON pointer.
    pub path: String,
    /// That of the known key most like it.
    pub nearest: String,
}

impl Shape {
    /// Whether a value of the right type keeps to the bounds. JSON has `null` for NaN.
    fn allows(&self, value: &Value) -> bool {
        match (self, value) {
            (Self::Number(bounds), _) => value.as_f64().is_some_and(|number| bounds.holds(number)),
            (Self::List { item, most }, Value::Array(items)) => {
                most.is_none_or(|most| items.len() <= most)
                    && items.iter().all(|each| item.allows(each))
            }
            _ => true,
        }
    }

    /// Every key in a value that its shape does not have.
    pub fn unknown_keys(&self, value: &Value) -> Vec<UnknownKey> {
        let (mut known, mut unknown) = (Vec::new(), Vec::new());
        self.walk(value, "", &mut known, &mut unknown);
        let suggest = |path: String| {
            let nearest =
                known.iter().max_by(|a, b| likeness(&path, a).total_cmp(&likeness(&path, b)));
            UnknownKey { nearest: nearest.cloned().unwrap_or_default(), path }
        };
        unknown.into_iter().map(suggest).collect()
    }

    fn walk(&self, value: &Value, path: &str, known: &mut Vec<String>, unknown: &mut Vec<String>) {
        let entries = || value.as_object().into_iter().flatten();
        match self {
            Self::List { item, .. } => {
                for (index, each) in value.as_array().into_iter().flatten().enumerate() {
                    item.walk(each, &format!("{path}/{index}"), known, unknown);
                }
            }
            Self::Map(item) => {
                for (key, each) in entries() {
                    item.walk(each, &format!("{path}/{key}"), known, unknown);
                }
            }
            Self::Record(members) => {
                for Member { key, shape, .. } in members {
                    known.push(format!("{path}/{key}"));
                    shape.walk(&value[key], &format!("{path}/{key}"), known, unknown);
                }
                let is_unknown = |key: &&String| members.iter().all(|member| member.key != **key);
                let keys = entries().map(|(key, _)| key).filter(is_unknown);
                unknown.extend(keys.map(|key| format!("{path}/{key}")));
            }
            _ => {}
        }
    }
}

/// A key's own spelling counts most, so that one that was put in the wrong place is found too.
fn likeness(path: &str, known: &str) -> f64 {
    const WEIGHT_OF_PLACE: f64 = 0.15;
    let [(place, key), (known_place, known_key)] =
        [path, known].map(|path| path.rsplit_once('/').unwrap_or_default());
    strsim::jaro_winkler(key, known_key) + WEIGHT_OF_PLACE * f64::from(place == known_place)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::{Kind, Options, area, smoke};

    #[test]
    fn an_unknown_key_names_the_nearest_known_one() {
        let manifest = json!({
            "inputs": [{"name": "a.csv"}, {"name": "b.csv", "table": {"shet": "Costs"}}],
            "settings": {"lead_week": 4, "seed": 2, "gamma": 0.5},
        });
        let found = Kind::Smoke.shape().unknown_keys(&manifest);
        assert_eq!(
            Vec::from_iter(found.iter().map(|key| (&*key.path, &*key.nearest))),
            [
                ("/inputs/1/table/shet", "/inputs/1/table/sheet"),
                ("/settings/lead_week", "/settings/lead_weeks"),
                ("/settings/seed", "/options/seed"),
            ]
        );
    }

    #[test]
    fn names_from_a_file_are_not_unknown_keys() {
        let columns = json!({"columns": {"wind at 10 m": {"role": "wind", "units": "mph"}}});
        let found = Kind::Weather.shape().unknown_keys(&json!({"inputs": [{"settings": columns}]}));
        assert_eq!(found.len(), 1);
        assert_eq!(found[0].nearest, "/inputs/0/settings/columns/wind at 10 m/unit");
    }

    #[test]
    fn bounds_hold_for_a_number_and_for_each_in_a_list() {
        let options = Options::default();
        let smoke = |lead_weeks| smoke::Settings { lead_weeks, ..Default::default() };
        assert_eq!(Kind::Smoke.out_of_bounds(&options, &smoke(104)), None);
        let fault = Kind::Smoke.out_of_bounds(&options, &smoke(105)).unwrap();
        assert_eq!(fault.path, "/settings/lead_weeks");
        for change_years in [vec![5, 0], vec![5; 13]] {
            let settings = area::Settings { change_years, ..Default::default() };
            assert!(Kind::Area.out_of_bounds(&options, &settings).is_some());
        }
    }
}
