//! What headings, notes and cells say of money: its currency, its multiple and its prices.

use tables::names;

use crate::cost::Multiple;
use crate::roles::vocabulary::*;

/// Each multiple's words and its marks. Largest first, since "miles de millones" holds all three.
const MULTIPLES: [(Multiple, Term, Term); 3] = [
    (Multiple::Billions, BILLIONS, BILLIONS_MARK),
    (Multiple::Millions, MILLIONS, MILLIONS_MARK),
    (Multiple::Thousands, THOUSANDS, THOUSANDS_MARK),
];
const CURRENCIES: [(&str, Term); 4] = [("R$", REAIS), ("$", DOLLARS), ("€", EUROS), ("£", POUNDS)];
/// The token that stands for any currency.
const MONEY: &str = "$";

/// The sign of the currency that a heading or a note states.
pub fn currency(text: &str) -> Option<&'static str> {
    let label = Label::new(text);
    let found =
        CURRENCIES.iter().find(|(sign, term)| text.contains(sign) || label.says_currency(*term));
    found.map(|(sign, _)| *sign)
}

/// Folded words and numbers, with each bracket and each currency as a token of its own.
fn tokens(text: &str) -> Vec<String> {
    let mut tokens = Vec::new();
    for piece in text.split_inclusive(['$', '€', '£', '(', ')', '[', ']']) {
        for word in names::words(piece) {
            let is_currency = CURRENCIES.iter().any(|(_, term)| term.has(&word));
            let is_multiple = MULTIPLES.iter().any(|(_, term, _)| term.has(&word));
            let number = word.strip_prefix("fy").filter(|rest| !rest.is_empty()).unwrap_or(&word);
            tokens.push(if is_currency && !is_multiple { MONEY } else { number }.to_owned());
        }
        match piece.chars().next_back() {
            Some('$' | '€' | '£') => tokens.push(MONEY.to_owned()),
            Some('(' | '[') => tokens.push("(".to_owned()),
            Some(')' | ']') => tokens.push(")".to_owned()),
            _ => {}
        }
    }
    tokens
}

/// The token so far from a place, or nothing.
fn near(tokens: &[String], place: usize, by: isize) -> &str {
    place.checked_add_signed(by).and_then(|place| tokens.get(place)).map_or("", String::as_str)
}

fn year(token: &str) -> Option<i32> {
    token.parse().ok().filter(|year| (1900..2100).contains(year))
}

/// The multiple that a heading or a note states. In "fires over $1 million" there is none.
pub fn multiple(text: &str) -> Option<Multiple> {
    let mut tokens = tokens(text);
    let is_figure = |token: &str| token.parse::<u32>().is_ok() && year(token).is_none();
    let is_limit = text.contains(['>', '<', '≥']) || THRESHOLD.occurs_in(text);
    for place in (1..tokens.len()).rev() {
        if tokens[place - 1] == "1" && tokens[place] == "000" && !is_limit {
            tokens.remove(place - 1);
        } else if is_figure(&tokens[place - 1]) && tokens[place - 1] != "000" {
            tokens[place].clear();
        }
    }
    let label_text = tokens.join(" ");
    let label = Label::new(&label_text);
    if let Some((multiple, ..)) = MULTIPLES.iter().find(|(_, words, _)| label.says(*words)) {
        return Some(*multiple);
    }
    (0..tokens.len()).find_map(|place| {
        let (before, after) = (near(&tokens, place, -1), near(&tokens, place, 1));
        let is_bracketed = ["(", "x", "in", "en", "em"].contains(&before) && after == ")";
        (before == MONEY || after == MONEY || is_bracketed).then(|| mark(&tokens[place], text))?
    })
}

/// The multiple that an abbreviation stands for, in the text around it.
fn mark(word: &str, context: &str) -> Option<Multiple> {
    if word == "mil" {
        let is_iberian = context.contains("R$") || IBERIAN_MONEY.occurs_in(context);
        return Some(if is_iberian { Multiple::Thousands } else { Multiple::Millions });
    }
    MULTIPLES.iter().find(|(.., marks)| marks.has(word)).map(|(multiple, ..)| *multiple)
}

/// The prices that amounts are in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PriceBasis {
    /// Nothing is said.
    Unstated,
    /// Each year's own.
    Nominal,
    /// This text may mean constant prices.
    Doubtful(String),
    /// Those of one year, which may be named.
    Real(Option<i32>),
}

impl PriceBasis {
    /// What a heading or a note says.
    pub fn of(text: &str) -> Self {
        let (label, tokens) = (Label::new(text), tokens(text));
        let is_money = |token: &str| {
            token == MONEY || [PRICES, REAL, PERHAPS_REAL].iter().any(|term| term.has(token))
        };
        let is_price_year = |&place: &usize| {
            let near = |by| near(&tokens, place, by);
            let is_span = [-2, -1, 1, 2].into_iter().any(|by| year(near(by)).is_some());
            let is_link = FILLER.has(near(-1)) || FISCAL.has(near(-1));
            !is_span && (is_money(near(1)) || is_money(near(-1)) || (is_link && is_money(near(-2))))
        };
        let years = (0..tokens.len()).filter(|&place| year(&tokens[place]).is_some());
        match years.into_iter().find(is_price_year) {
            Some(place) => Self::Real(year(&tokens[place])),
            None if label.says(NOMINAL) => Self::Nominal,
            None if label.says(REAL) => Self::Real(None),
            None if label.says(PERHAPS_REAL) => Self::Doubtful(text.trim().to_owned()),
            None => Self::Unstated,
        }
    }

    pub fn is_real(&self) -> bool {
        matches!(self, Self::Real(_))
    }

    pub fn year(&self) -> Option<i32> {
        if let Self::Real(year) = self { *year } else { None }
    }
}

/// `$1.2 billion` as its figure and its multiple; `None` for text that is no amount.
pub fn split_amount<'a>(text: &'a str, heading: &str) -> Option<(&'a str, Option<Multiple>)> {
    let start = text.find(|letter: char| letter.is_ascii_digit() || letter == '-')?;
    let end = text.rfind(|letter: char| letter.is_ascii_digit())? + 1;
    let (before, figure, after) = (&text[..start], text.get(start..end)?, &text[end..]);
    let is_sign = before.trim().is_empty() || currency(before).is_some();
    if !is_sign || figure.contains(char::is_alphabetic) {
        return None;
    }
    let words = tokens(after);
    let Some(word) = words.iter().find(|word| *word != MONEY) else {
        return Some((figure, None));
    };
    let multiple = multiple(after).or_else(|| mark(word, &format!("{text} {heading}")))?;
    Some((figure, Some(multiple)))
}

/// The usual word for a multiple.
pub fn word_for(multiple: Multiple) -> &'static str {
    let found = MULTIPLES.iter().find(|(other, ..)| *other == multiple);
    found.and_then(|(_, words, _)| words.phrases().next()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn multiples_are_read_as_accounts_write_them() {
        use Multiple::{Billions, Millions, Thousands};
        for text in ["($'000)", "Cost ($1,000)", "(000)", "R$ mil", "k€", "Miles de pesos", "$000s"]
        {
            assert_eq!(multiple(text), Some(Thousands), "{text}");
        }
        for text in ["($ MM)", "$M", "($ mil.)", "MUSD", "R$ mi", "Millions of 2021 dollars"] {
            assert_eq!(multiple(text), Some(Millions), "{text}");
        }
        for text in ["$B", "Miles de millones de pesos", "£bn"] {
            assert_eq!(multiple(text), Some(Billions), "{text}");
        }
        for text in ["Fires over $1 million", "Fires over 1,000 acres ($)", "Region B"] {
            assert_eq!(multiple(text), None, "{text}");
        }
    }

    #[test]
    fn the_euro_area_is_not_a_currency() {
        assert_eq!(["Euro area", "Zona euro"].map(currency), [None; 2]);
        assert_eq!(["Importo (euro)", "Euro area (€)"].map(currency), [Some("€"); 2]);
    }

    #[test]
    fn a_year_of_prices_is_told_from_the_years_covered() {
        for text in ["Cost (2021 $)", "Millones de pesos de 2021", "FY2021 dollars", "2021 prices"]
        {
            assert_eq!(PriceBasis::of(text), PriceBasis::Real(Some(2021)), "{text}");
        }
        for text in ["Costs, 1985-2021 ($)", "Dollars, 1985 to 2021", "Report 2021 ($ million)"] {
            assert_eq!(PriceBasis::of(text), PriceBasis::Unstated, "{text}");
        }
        assert_eq!(PriceBasis::of("Not adjusted for inflation"), PriceBasis::Nominal);
        assert!(!PriceBasis::of("Gasto real").is_real());
    }
}
