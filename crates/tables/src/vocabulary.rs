//! The reader's lists of words. They are data, in `vocabulary.txt`, and are read when compiling.

const TEXT: &str = include_str!("vocabulary.txt");

macro_rules! list {
    ($name:ident) => {
        &words::<{ count(stringify!($name)) }>(stringify!($name))
    };
}

macro_rules! lists {
    ($($name:ident $meaning:literal)*) => {
        $(#[doc = $meaning] pub const $name: &[&str] = list!($name);)*
    };
}

lists! {
    YEAR "Words for a year."
    SEASON "Words for a season."
    QUARTER "Words for a quarter of a year."
    MONTH "Words for a month."
    WEEK "Words for a week."
    DAY "Words for a day."
    DATE "Words for a date or a time."
    TOTAL "Words for a sum."
    STATISTIC "Words for other figures that summarise rows or columns."
    BESIDE_TOTAL "What a label of totals may also say, as in `Grand total`."
    DAY_OF_YEAR "Names of a count of days from New Year."
    FORECAST_TIME "Names of times in forecast archives."
    JULIAN "Names of Julian dates."
    YEARLY_COUNT "With these words, a column counts years or a year's things."
    CODE "Names of columns whose digits are codes."
    SERIAL "Names of other numbers that are no dates, whatever their digits."
    SERIES_LABEL "Names of columns whose numbers tell series apart."
    MISSING "What a note says where it declares a code for missing values."
    DATE_FILLER "What joins the parts of a date."
    WEEKDAY "The days of the week."
}

/// The names of each month.
pub const MONTH_NAMES: [&[&str]; 12] = [
    list!(JANUARY),
    list!(FEBRUARY),
    list!(MARCH),
    list!(APRIL),
    list!(MAY),
    list!(JUNE),
    list!(JULY),
    list!(AUGUST),
    list!(SEPTEMBER),
    list!(OCTOBER),
    list!(NOVEMBER),
    list!(DECEMBER),
];

/// The first word of a text that is not in a comment, and what follows it.
const fn next_word(mut text: &str) -> (&str, &str) {
    loop {
        text = text.trim_ascii_start();
        let bytes = text.as_bytes();
        let is_comment = matches!(bytes, [b'#', ..]);
        let mut end = 0;
        while end < bytes.len()
            && bytes[end] != b'\n'
            && (is_comment || !bytes[end].is_ascii_whitespace())
        {
            end += 1;
        }
        let (word, rest) = text.split_at(end);
        if !is_comment {
            return (word, rest);
        }
        text = rest;
    }
}

/// What follows a list's heading.
const fn after_heading(name: &str) -> &'static str {
    let mut text = TEXT;
    loop {
        let (word, rest) = next_word(text);
        assert!(!word.is_empty(), "vocabulary.txt lacks a list");
        if let [b'[', inner @ .., b']'] = word.as_bytes()
            && inner.eq_ignore_ascii_case(name.as_bytes())
        {
            return rest;
        }
        text = rest;
    }
}

const fn count(name: &str) -> usize {
    let ((mut word, mut rest), mut count) = (next_word(after_heading(name)), 0);
    while !matches!(word.as_bytes(), [] | [b'[', ..]) {
        (word, rest) = next_word(rest);
        count += 1;
    }
    count
}

const fn words<const COUNT: usize>(name: &str) -> [&'static str; COUNT] {
    let (mut words, mut rest, mut place) = ([""; COUNT], after_heading(name), 0);
    while place < COUNT {
        (words[place], rest) = next_word(rest);
        place += 1;
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::names::fold;

    #[test]
    fn a_list_runs_to_the_next_heading_or_to_the_end() {
        assert_eq!(QUARTER, ["quarter", "qtr", "trimestre", "quartal"]);
        assert_eq!(WEEKDAY.last(), Some(&"domenica"));
        assert_eq!(MONTH_NAMES[11].last(), Some(&"dezember"));
    }

    #[test]
    fn every_word_is_folded() {
        let lines = TEXT.lines().filter(|line| !line.starts_with(['#', '[']));
        for word in lines.flat_map(str::split_whitespace) {
            assert_eq!(fold(word), word.replace('_', " "));
        }
    }
}
