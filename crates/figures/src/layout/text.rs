//! Text that is fitted without a font at hand, since plotters cannot measure it in a worker.

use crate::geometry::{Point, Rect};
use crate::palette::Ink;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Font {
    pub size: f64,
    pub bold: bool,
}

impl Font {
    pub const TITLE: Self = Self { size: 16.0, bold: true };
    pub const LARGE: Self = Self { size: 20.0, bold: true };
    pub const LABEL: Self = Self { size: 12.5, bold: false };
    pub const STRONG: Self = Self { size: 12.0, bold: true };
    pub const TICK: Self = Self { size: 12.0, bold: false };
    pub const SMALL: Self = Self { size: 11.0, bold: false };

    pub fn line_height(self) -> f64 {
        (self.size * 1.3).round()
    }

    /// An estimate that errs on the wide side.
    pub fn width(self, text: &str) -> f64 {
        let weight = if self.bold { 1.06 } else { 1.0 };
        text.chars().map(width_in_ems).sum::<f64>() * self.size * weight
    }

    pub fn widest<'a>(self, texts: impl IntoIterator<Item = &'a String>) -> f64 {
        texts.into_iter().map(|text| self.width(text)).fold(0.0, f64::max)
    }

    /// The text, cut short with an ellipsis if it is too wide.
    pub fn shorten(self, text: &str, width: f64) -> String {
        if self.width(text) <= width {
            return text.to_owned();
        }
        let mut used = self.width("…");
        let fits = |letter: &char| {
            used += self.width(letter.encode_utf8(&mut [0; 4]));
            used <= width
        };
        text.chars().take_while(fits).collect::<String>().trim_end().to_owned() + "…"
    }

    /// The text broken at spaces into at most so many lines, each shortened if need be.
    pub fn wrap(self, text: &str, width: f64, most_lines: usize) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split_ascii_whitespace() {
            let is_last = lines.len() >= most_lines;
            match lines.last_mut() {
                Some(line) if is_last || self.width(&format!("{line} {word}")) <= width => {
                    line.push(' ');
                    line.push_str(word);
                }
                _ => lines.push(word.to_owned()),
            }
        }
        lines.iter().map(|line| self.shorten(line, width)).collect()
    }

    /// Whether [`wrap`](Self::wrap) would keep every letter.
    pub fn fits(self, text: &str, width: f64, most_lines: usize) -> bool {
        !self.wrap(text, width, most_lines).iter().any(|line| line.ends_with('…'))
    }
}

/// Control characters become spaces, since XML forbids most of them.
pub(crate) fn printable(text: &str) -> String {
    text.replace(
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}'..='\u{ffff}'),
        " ",
    )
}

fn width_in_ems(letter: char) -> f64 {
    match letter {
        'i' | 'í' | 'j' | 'l' | 'I' | '\'' | '|' => 0.27,
        ' ' | '\u{a0}' | '.' | ',' | ':' | ';' | '!' | '·' => 0.29,
        'f' | 'r' | 't' | '(' | ')' | '/' => 0.38,
        '-' | '°' | '²' | '³' => 0.47,
        'm' | 'w' | 'M' => 0.89,
        'W' | '%' | '@' | '…' | '—' | '\u{2e80}'.. => 1.0,
        '0'..='9' | '$' | '−' | '+' | '×' | '<' | '>' | '=' => 0.64,
        _ if letter.is_uppercase() => 0.71,
        _ => 0.59,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

/// One line of text, centred on the height of `at`.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub text: String,
    pub at: Point,
    pub align: Align,
    pub font: Font,
    pub ink: Ink,
}

impl Label {
    pub fn new(text: &str, at: Point, align: Align, font: Font, ink: Ink) -> Self {
        Self { text: printable(text), at, align, font, ink }
    }

    pub fn bounds(&self) -> Rect {
        let width = self.font.width(&self.text);
        let left = match self.align {
            Align::Left => self.at.0,
            Align::Centre => self.at.0 - width / 2.0,
            Align::Right => self.at.0 - width,
        };
        Rect::sized((left, self.at.1 - self.font.size / 2.0), width, self.font.size)
    }

    /// The label, moved sideways as little as keeps it between two edges.
    pub fn kept_between(mut self, left: f64, right: f64) -> Self {
        let bounds = self.bounds();
        self.at.0 += (left - bounds.left).max(0.0) - (bounds.right - right).max(0.0);
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wraps_at_spaces_and_shortens_the_last_line() {
        let name = "Newfoundland and Labrador";
        assert_eq!(Font::TICK.wrap(name, 100.0, 2), ["Newfoundland", "and Labrador"]);
        assert_eq!(Font::TICK.wrap(name, 100.0, 1), ["Newfoundland…"]);
    }
}
