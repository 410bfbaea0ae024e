//! Finds the member numbers in a row of headers.

use std::collections::{BTreeSet, HashMap};

use super::rules::CONTROL;
use crate::roles::vocabulary::weather::{MEMBER_LETTER, MEMBER_MARK};

/// Takes each header's member number, and the word that marks it, out of its words.
///
/// A number is a member's if a word such as `member` marks it, or if other headers differ only by
/// numbers close to it: `wind_1` and `wind_2` are members, while `u10` and `u100` are heights.
pub fn extract(headers: &mut [Vec<String>]) -> Vec<Option<u32>> {
    let mut families: HashMap<Vec<String>, BTreeSet<u32>> = HashMap::new();
    for words in &*headers {
        for (position, number) in numbers(words) {
            families.entry(blanked(words, position)).or_default().insert(number);
        }
    }
    let is_counted = |words: &[String], position| {
        let family = &families[&blanked(words, position)];
        let span = family.last().zip(family.first()).map_or(0, |(last, first)| last - first);
        family.len() > 1 && (span as usize) < 2 * family.len()
    };
    let member_of = |words: &mut Vec<String>| {
        let found = numbers(words)
            .rfind(|&(position, _)| is_marked(words, position) || is_counted(words, position));
        let Some((position, number)) = found else {
            return take_control(words);
        };
        words.remove(position);
        if let Some(mark) = position.checked_sub(1) {
            let is_letter = MEMBER_LETTER.has(&words[mark]) && (mark > 0 || words[mark] != "p");
            if is_letter || MEMBER_MARK.has(&words[mark]) {
                words.remove(mark);
            }
        }
        Some(number)
    };
    headers.iter_mut().map(member_of).collect()
}

/// The number in a member's label, such as `7`, `p07` or `control`.
pub fn number_in(words: &[String]) -> Option<u32> {
    let mut found = numbers(words).map(|(_, number)| number);
    match (found.next(), found.next()) {
        (None, _) => CONTROL.any_of(words).then_some(0),
        (number, None) => number,
        _ => None,
    }
}

fn numbers(words: &[String]) -> impl DoubleEndedIterator<Item = (usize, u32)> {
    let parsed = |(position, word): (usize, &String)| Some((position, word.parse().ok()?));
    words.iter().enumerate().filter_map(parsed)
}

fn blanked(words: &[String], position: usize) -> Vec<String> {
    let mut blanked = words.to_vec();
    blanked[position].clear();
    blanked
}

fn is_marked(words: &[String], position: usize) -> bool {
    position.checked_sub(1).is_some_and(|mark| {
        let padded = words[position].starts_with('0');
        MEMBER_MARK.has(&words[mark]) || (words[mark] == "m" && padded)
    })
}

fn take_control(words: &mut Vec<String>) -> Option<u32> {
    if let Some(position) = words.windows(2).position(|pair| pair == ["c", "00"]) {
        words.drain(position..position + 2);
    } else {
        words.remove(words.iter().position(|word| CONTROL.has(word))?);
    }
    Some(0)
}
