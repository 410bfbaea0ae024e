//! Amounts of money, in a unit that suits a sentence.

use figures::{Axis, Cell};
use methods::cost::Distribution;
use methods::numerics::sample;
use study::cost::{Forecast, Multiple, Unit};
use words::{Language, Words, say};

/// Totals of this size and above are shown in millions.
const MILLIONS_FROM: f64 = 1e7;

/// Writes amounts that are given in the cost table's unit and the base year's money.
#[derive(Clone, Copy)]
pub(super) struct Money<'a> {
    pub words: &'a Words,
    currency: &'a str,
    multiple: Multiple,
    /// The year whose prices are shown, where that is known.
    price_year: Option<i32>,
    /// The number shown for an amount of one.
    pub factor: f64,
    /// Whether sentences and axes give thousands of millions as billions.
    is_in_billions: bool,
}

/// The multiple that amounts are shown in, and the number shown for one of the table's units.
pub(super) fn shown_unit(forecast: &Forecast) -> (Multiple, f64) {
    let sizes = forecast.record.regions.iter().map(|region| {
        sample::mean(&region.costs.values().map(|cost| cost.abs()).collect::<Vec<_>>())
    });
    unit_for(sizes.sum(), forecast.unit.multiple)
}

/// Spanish counts on in millions, since its billion is a million of them.
fn fits_billions(shown: f64, multiple: Multiple, words: &Words) -> bool {
    multiple == Multiple::Millions && shown >= 1000.0 && words.language == Language::English
}

fn unit_for(amount: f64, own: Multiple) -> (Multiple, f64) {
    let is_large = amount * own.size() >= MILLIONS_FROM;
    let shown = if is_large && own != Multiple::Billions { Multiple::Millions } else { own };
    (shown, own.size() / shown.size())
}

impl<'a> Money<'a> {
    /// At the prices of the base year.
    pub fn real(forecast: &'a Forecast, words: &'a Words) -> Self {
        let (multiple, factor) = shown_unit(forecast);
        let (currency, price_year) = (&forecast.unit.currency, forecast.base_year);
        let is_in_billions = fits_billions(forecast.total.mean() * factor, multiple, words);
        Self { words, currency, multiple, price_year, factor, is_in_billions }
    }

    /// As a file has it, in a unit that suits this amount.
    pub fn as_written(unit: &'a Unit, amount: f64, words: &'a Words) -> Self {
        let (multiple, factor) = unit_for(amount, unit.multiple);
        let is_in_billions = fits_billions(amount * factor, multiple, words);
        Self { words, currency: &unit.currency, multiple, price_year: None, factor, is_in_billions }
    }

    /// At the prices that the budget is in.
    pub fn of_budget(forecast: &'a Forecast, words: &'a Words) -> Self {
        let real = Self::real(forecast, words);
        forecast.nominal_factor.map_or(real, |growth| Self {
            price_year: Some(forecast.target.year),
            factor: real.factor * growth,
            ..real
        })
    }

    /// The number that stands for an amount on an axis.
    pub fn shown(&self, amount: f64) -> f64 {
        amount * self.factor
    }

    /// The same money in the unit that suits a sentence about this amount.
    fn spoken(&self, amount: f64) -> Self {
        if !fits_billions(self.shown(amount).abs(), self.multiple, self.words) {
            return *self;
        }
        Self { multiple: Multiple::Billions, factor: self.factor / 1000.0, ..*self }
    }

    /// "$2.51 billion"
    pub fn text(&self, amount: f64) -> String {
        let money = self.spoken(amount);
        money.with_multiple(money.signed(amount, 3))
    }

    /// An amount that someone typed, without rounding it.
    pub fn exact(&self, amount: f64) -> String {
        let money = self.spoken(amount);
        money.with_multiple(money.signed(amount, 7))
    }

    /// "$1.85 to $4.24 billion"
    pub fn range(&self, low: f64, high: f64) -> String {
        say!(self.words, "cost-range", low = self.low_end(low, high), high = self.text(high))
    }

    /// The low end of a range names its multiple only if the high end has another.
    fn low_end(&self, low: f64, high: f64) -> String {
        let money = self.spoken(low);
        if money.multiple == self.spoken(high).multiple {
            money.signed(low, 3)
        } else {
            self.text(low)
        }
    }

    /// "between $1.85 and $4.24 billion", for the 90% interval.
    pub fn likely(&self, distribution: &Distribution) -> String {
        let [low, high] = [0.05, 0.95].map(|probability| distribution.quantile(probability));
        self.between(low, high)
    }

    /// "between $1.85 and $4.24 billion"
    pub fn between(&self, low: f64, high: f64) -> String {
        say!(self.words, "cost-between", low = self.low_end(low, high), high = self.text(high))
    }

    fn signed(&self, amount: f64, digits: u8) -> String {
        let sign = if amount < 0.0 { "−" } else { "" };
        let space = if self.currency.ends_with(char::is_alphabetic) { " " } else { "" };
        let size = self.words.significant(self.shown(amount).abs(), digits);
        format!("{sign}{}{space}{size}", self.currency)
    }

    fn with_multiple(&self, amount: String) -> String {
        let multiple = multiple_key(self.multiple);
        say!(self.words, "cost-amount", amount = amount, multiple = multiple).trim().to_owned()
    }

    /// "$ million at 2023 prices", or nothing where the file states no unit.
    pub fn unit(&self) -> String {
        let (currency, multiple) = (self.currency, multiple_key(self.multiple));
        let unit = say!(self.words, "cost-unit", currency = currency, multiple = multiple);
        self.at_prices(unit).trim().to_owned()
    }

    /// An amount with the year of its prices, where that is known.
    pub fn at_prices(&self, text: String) -> String {
        match self.price_year {
            Some(year) => say!(self.words, "cost-at-prices", text = text, year = year),
            None => text,
        }
    }

    /// The words for a key, followed by the unit in brackets.
    pub fn label(&self, key: &str) -> String {
        self.label_with(say!(self.words, key))
    }

    /// Some words, followed by the unit in brackets.
    pub fn label_with(&self, text: String) -> String {
        let unit = self.unit();
        if unit.is_empty() { text } else { format!("{text} ({unit})") }
    }

    pub fn axis(&self, key: &str) -> Axis {
        let axis = |money: &Self| {
            Axis::linear(money.label(key))
                .unit(money.with_multiple(String::new()))
                .prefix(money.currency)
        };
        match self.is_in_billions {
            true => axis(&Self { multiple: Multiple::Billions, ..*self }).in_thousands(),
            false => axis(self),
        }
    }

    /// A cell with the decimals that suit the largest amount of its column.
    pub fn cell_beside(&self, amount: f64, largest: f64) -> Cell {
        let decimals = (2.0 - self.shown(largest).abs().log10().floor()).clamp(0.0, 6.0) as usize;
        Cell::number(self.shown(amount), self.words.number(self.shown(amount), decimals))
    }

    /// A cell under a caption that names the unit.
    pub fn cell(&self, amount: f64) -> Cell {
        Cell::number(self.shown(amount), self.words.rounded(self.shown(amount)))
    }
}

pub(super) fn multiple_key(multiple: Multiple) -> &'static str {
    match multiple {
        Multiple::Ones => "ones",
        Multiple::Thousands => "thousands",
        Multiple::Millions => "millions",
        Multiple::Billions => "billions",
    }
}
