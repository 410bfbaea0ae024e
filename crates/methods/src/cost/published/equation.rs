//! Equations, and the way they are typed: `log(interior) ~ year + nao_aug_1 + lag(3)`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// One term on the right of an equation, apart from the intercept.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Term {
    /// `year`
    Year,
    /// `log(year)`
    LogYear,
    /// A predictor, by name.
    Predictor(String),
    /// `lag(3)`: the equation's own left side, so many years before.
    Lag(u8),
    /// `dummy(1999)`: one in that year, and zero in the others.
    Dummy(i32),
}

/// One region's equation. It always has an intercept.
///
/// ```
/// use fire_outlook_methods::cost::{Equation, Term};
///
/// let equation: Equation = "log(Rest of service) ~ log(year) + lag(3)".parse()?;
/// assert!(equation.is_log);
/// assert_eq!(equation.terms, [Term::LogYear, Term::Lag(3)]);
/// assert_eq!(equation.to_string(), "log(Rest of service) ~ log(year) + lag(3)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Equation {
    /// The region's name.
    pub response: String,
    /// Whether the left side is the logarithm of the cost.
    pub is_log: bool,
    /// The terms.
    pub terms: Vec<Term>,
    /// Whether the paper's selection adds further terms. It is typed as a term `.`.
    pub selects: bool,
}

/// Why some text is not an equation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SyntaxError {
    /// It is not two sides with `~` between them.
    #[error("an equation is a cost, `~`, and terms joined by `+`")]
    Shape,
    /// This term is not understood.
    #[error("`{0}` is not a term")]
    Term(String),
}

impl Equation {
    /// An equation whose terms are all left to the selection.
    pub fn selecting(response: &str, is_log: bool) -> Self {
        Self { response: response.to_owned(), is_log, terms: Vec::new(), selects: true }
    }

    pub(super) fn has_trend(&self) -> bool {
        self.terms.iter().any(Term::is_trend)
    }
}

impl Term {
    pub(super) fn is_trend(&self) -> bool {
        matches!(self, Self::Year | Self::LogYear)
    }

    fn parse(text: &str, response: &str) -> Option<Self> {
        let is_year = |text: &str| text.eq_ignore_ascii_case("year");
        if let Some(inner) = logarithm(text) {
            is_year(inner).then_some(Self::LogYear)
        } else if let Some(inner) = argument(text, "dummy") {
            inner.parse().ok().map(Self::Dummy)
        } else if let Some(inner) = argument(text, "lag") {
            // R's users write `lag(y, 3)`, which is accepted for the equation's own cost.
            let is_own = |cost: &str| unquoted(logarithm(cost).unwrap_or(cost)) == response;
            let years = match inner.rsplit_once(',') {
                _ if is_own(inner) => "1",
                Some((cost, years)) if is_own(cost.trim()) => years.trim(),
                _ => inner,
            };
            years.parse().ok().filter(|&years| years > 0).map(Self::Lag)
        } else if is_year(text) {
            Some(Self::Year)
        } else {
            Some(Self::Predictor(unquoted(text).to_owned()))
        }
    }
}

impl FromStr for Equation {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        let [left, right] = split(text, '~')[..] else {
            return Err(SyntaxError::Shape);
        };
        let response = unquoted(logarithm(left).unwrap_or(left));
        let mut equation = Self::selecting(response, logarithm(left).is_some());
        equation.selects = false;
        for text in split(right, '+') {
            match text {
                _ if text.is_empty() || response.is_empty() => return Err(SyntaxError::Shape),
                "1" => {}
                "." => equation.selects = true,
                _ => match Term::parse(text, response) {
                    Some(term) if equation.terms.contains(&term) => {}
                    Some(term) => equation.terms.push(term),
                    None => return Err(SyntaxError::Term(text.to_owned())),
                },
            }
        }
        Ok(equation)
    }
}

/// The trimmed parts between separators that are outside backticks.
fn split(text: &str, separator: char) -> Vec<&str> {
    let mut is_quoted = false;
    let is_separator = |letter| {
        is_quoted ^= letter == '`';
        letter == separator && !is_quoted
    };
    text.split(is_separator).map(str::trim).collect()
}

/// What is between the brackets of `function(…)`.
fn argument<'a>(text: &'a str, function: &str) -> Option<&'a str> {
    let (name, inner) = text.strip_suffix(')')?.split_once('(')?;
    name.trim().eq_ignore_ascii_case(function).then(|| inner.trim())
}

fn logarithm(text: &str) -> Option<&str> {
    argument(text, "log").or_else(|| argument(text, "ln"))
}

fn unquoted(name: &str) -> &str {
    name.trim_matches(['`', '"', '\''])
}

fn quoted(name: &str) -> String {
    if name.contains(['+', '~', '(']) { format!("`{name}`") } else { name.to_owned() }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Year => write!(out, "year"),
            Self::LogYear => write!(out, "log(year)"),
            Self::Predictor(name) => write!(out, "{name}"),
            Self::Lag(years) => write!(out, "lag({years})"),
            Self::Dummy(year) => write!(out, "dummy({year})"),
        }
    }
}

impl fmt::Display for Equation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = |term: &Term| match term {
            Term::Predictor(name) => quoted(name),
            _ => term.to_string(),
        };
        let terms = self.terms.iter().map(text).chain(self.selects.then(|| ".".to_owned()));
        let terms = terms.collect::<Vec<_>>().join(" + ");
        let right = if terms.is_empty() { "1" } else { &terms };
        let response = quoted(&self.response);
        if self.is_log {
            write!(out, "log({response}) ~ {right}")
        } else {
            write!(out, "{response} ~ {right}")
        }
    }
}
