//! Numbers as a reader expects them. What is not finite is shown as a dash.

use crate::{Language, Locale};

const NO_VALUE: &str = "–";
const MOST_DECIMALS: i32 = 12;

impl Locale {
    /// A number with thousands marks and a fixed count of decimals: `1,234.50`.
    pub fn number(self, value: f64, decimals: usize) -> String {
        if !value.is_finite() {
            return NO_VALUE.to_owned();
        }
        let (thousands_mark, decimal_mark) =
            if self.decimal_comma { ('.', ',') } else { (',', '.') };
        let digits = format!("{:.decimals$}", value.abs());
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));

        let mut text = String::new();
        if value < 0.0 && digits.contains(|digit| matches!(digit, '1'..='9')) {
            text.push('−');
        }
        for (position, digit) in whole.chars().enumerate() {
            if position > 0 && (whole.len() - position) % 3 == 0 {
                text.push(thousands_mark);
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(decimal_mark);
            text.push_str(fraction);
        }
        text
    }

    /// A number rounded to significant digits, without trailing zeros: `25,400` or `0.012`.
    pub fn significant(self, value: f64, digits: u8) -> String {
        if value == 0.0 || !value.is_finite() {
            return self.number(value, 0);
        }
        let last_place = value.abs().log10().floor() as i32 + 1 - i32::from(digits.max(1));
        if last_place >= 0 {
            let step = 10_f64.powi(last_place);
            return self.number((value / step).round() * step, 0);
        }
        let text = self.number(value, (-last_place).min(MOST_DECIMALS) as usize);
        let text = text.trim_end_matches('0');
        text.strip_suffix(['.', ',']).unwrap_or(text).to_owned()
    }

    /// A number for a sentence: three significant digits.
    pub fn rounded(self, value: f64) -> String {
        self.significant(value, 3)
    }

    /// A share as a percentage: 0.129 with one decimal is `12.9%`.
    pub fn percent(self, share: f64, decimals: usize) -> String {
        let number = self.number(100.0 * share, decimals);
        match self.language {
            _ if !share.is_finite() => number,
            Language::English => format!("{number}%"),
            Language::Spanish => format!("{number}\u{a0}%"),
        }
    }

    /// A forecast probability in whole percent, which never claims certainty: `<1%`, `24%`, `>99%`.
    pub fn chance(self, probability: f64) -> String {
        match probability {
            ..0.005 => format!("<{}", self.percent(0.01, 0)),
            0.995.. => format!(">{}", self.percent(0.99, 0)),
            _ => self.percent(probability, 0),
        }
    }

    /// Reads a typed number. Thousands marks must fall in threes, so `2,5` is two and a half
    /// in every locale, and the locale settles `2,500`.
    pub fn parse_number(self, text: &str) -> Option<f64> {
        let text: String = text.split_whitespace().collect::<String>().replace('−', "-");
        let (thousands_mark, decimal_mark) =
            if self.decimal_comma { (".", ",") } else { (",", ".") };
        parse_with_marks(&text, thousands_mark, decimal_mark)
            .or_else(|| parse_with_marks(&text, decimal_mark, thousands_mark))
    }

    /// A number as it would be typed: every digit, and no thousands marks.
    pub fn editable(self, value: f64) -> String {
        let text = value.to_string();
        if self.decimal_comma { text.replace('.', ",") } else { text }
    }
}

fn parse_with_marks(text: &str, thousands_mark: &str, decimal_mark: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, ""));
    let groups: Vec<&str> = whole.split(thousands_mark).collect();
    let leading = groups[0].trim_start_matches('-');
    let in_threes = (1..=3).contains(&leading.len())
        && !leading.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    if groups.len() > 1 && !in_threes {
        return None;
    }
    let point = if fraction.is_empty() { "" } else { "." };
    let value: f64 = format!("{}{point}{fraction}", groups.concat()).parse().ok()?;
    value.is_finite().then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_for_sentences() {
        let cases = [
            (1_234_567.0, "1,230,000"),
            (999.7, "1,000"),
            (99.96, "100"),
            (2.5, "2.5"),
            (-0.012_34, "−0.0123"),
            (1e-30, "0"),
            (f64::NAN, "–"),
        ];
        for (value, text) in cases {
            assert_eq!(Locale::ENGLISH.rounded(value), text);
        }
    }

    #[test]
    fn zero_has_no_sign() {
        assert_eq!(Locale::ENGLISH.number(-0.001, 2), "0.00");
    }

    #[test]
    fn a_chance_is_never_certain() {
        assert_eq!(Locale::ENGLISH.chance(0.0), "<1%");
        assert_eq!(Locale::ENGLISH.chance(0.244), "24%");
        assert_eq!(Locale::SPANISH.chance(1.0), ">99\u{a0}%");
    }

    #[test]
    fn reads_typed_numbers() {
        let cases = [
            ("2,500", Some(2500.0), Some(2.5)),
            ("2,5", Some(2.5), Some(2.5)),
            ("0.125", Some(0.125), Some(0.125)),
            ("1.234,5", Some(1234.5), Some(1234.5)),
            ("−1 200", Some(-1200.0), Some(-1200.0)),
            ("1,2,3", None, None),
            ("inf", None, None),
            ("", None, None),
        ];
        for (text, english, spanish) in cases {
            assert_eq!(Locale::ENGLISH.parse_number(text), english, "{text}");
            assert_eq!(Locale::SPANISH.parse_number(text), spanish, "{text}");
        }
    }
}
