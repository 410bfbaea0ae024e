//! Writes a field's value into a study's manifest.

use serde_json::{Map, Value};

/// Writes `value` at the JSON pointer `path`, creating objects on the way. `null` removes the key.
///
/// Says whether the path leads anywhere: an array is never made longer.
///
/// ```
/// use fire_outlook_document::assign;
/// use serde_json::json;
///
/// let mut manifest = json!({"inputs": [{}]});
/// assert!(assign(&mut manifest, "/inputs/0/table/sheet", json!("Costs")));
/// assert_eq!(manifest, json!({"inputs": [{"table": {"sheet": "Costs"}}]}));
/// assert!(assign(&mut manifest, "/inputs/0/table/sheet", json!(null)));
/// assert_eq!(manifest, json!({"inputs": [{"table": {}}]}));
/// assert!(!assign(&mut manifest, "/inputs/1/table", json!({})));
/// ```
pub fn assign(target: &mut Value, path: &str, value: Value) -> bool {
    let Some(path) = path.strip_prefix('/') else {
        return false;
    };
    let (segment, rest) = path.split_at(path.find('/').unwrap_or(path.len()));
    let key = segment.replace("~1", "/").replace("~0", "~");
    if target.is_null() {
        *target = Value::Object(Map::new());
    }
    let child = match target {
        Value::Object(entries) if rest.is_empty() && value.is_null() => {
            entries.remove(&key);
            return true;
        }
        Value::Object(entries) => Some(entries.entry(key).or_insert(Value::Null)),
        Value::Array(items) => key.parse().ok().and_then(|index: usize| items.get_mut(index)),
        _ => None,
    };
    match child {
        Some(child) if rest.is_empty() => {
            *child = value;
            true
        }
        Some(child) => assign(child, rest, value),
        None => false,
    }
}

/// Makes a name from a file, such as a column's, safe as one step of a JSON pointer.
pub fn pointer_segment(name: &str) -> String {
    name.replace('~', "~0").replace('/', "~1")
}
