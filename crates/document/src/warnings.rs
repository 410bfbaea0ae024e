//! Gathers warnings that differ only in what they name.

/// Two are alike if this share of the longer one's words is in the other too.
const LEAST_SHARE_IN_COMMON: f64 = 0.7;
/// Fewer like warnings than this are each worth reading.
const FEWEST_GATHERED: usize = 3;

/// The warnings in groups of like ones, in the order in which each kind first appears.
///
/// ```
/// let gaps = ["North", "South", "East"].map(|name| format!("{name} has no cost for 1999 at all."));
/// let warnings = [&gaps[..], &["Prices were not used.".to_owned()]].concat();
/// let groups = fire_outlook_document::gathered(&warnings);
/// assert_eq!(groups.iter().map(Vec::len).collect::<Vec<_>>(), [3, 1]);
/// ```
pub fn gathered(warnings: &[String]) -> Vec<Vec<String>> {
    let mut groups: Vec<Vec<String>> = Vec::new();
    for warning in warnings {
        match groups.iter_mut().find(|group| are_alike(&group[0], warning)) {
            Some(group) => group.push(warning.clone()),
            None => groups.push(vec![warning.clone()]),
        }
    }
    let kept_apart = |group: Vec<String>| match group.len() {
        FEWEST_GATHERED.. => vec![group],
        _ => group.into_iter().map(|warning| vec![warning]).collect(),
    };
    groups.into_iter().flat_map(kept_apart).collect()
}

fn are_alike(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(|text| Vec::from_iter(text.split_whitespace()));
    let in_common = first.iter().filter(|word| second.contains(word)).count();
    in_common as f64 >= LEAST_SHARE_IN_COMMON * first.len().max(second.len()) as f64
}
