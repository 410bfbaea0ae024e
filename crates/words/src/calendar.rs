//! Dates as a reader expects them.

use chrono::{Datelike, NaiveDate};

use crate::{Language, Locale};

const ENGLISH_MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const SPANISH_MONTHS: [&str; 12] = [
    "enero",
    "febrero",
    "marzo",
    "abril",
    "mayo",
    "junio",
    "julio",
    "agosto",
    "septiembre",
    "octubre",
    "noviembre",
    "diciembre",
];

const ENGLISH_WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const SPANISH_WEEKDAYS: [&str; 7] =
    ["lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo"];

impl Locale {
    /// The name of a month, January being 1. Larger numbers run on into the next year.
    pub fn month(self, month: u32) -> &'static str {
        let names = match self.language {
            Language::English => ENGLISH_MONTHS,
            Language::Spanish => SPANISH_MONTHS,
        };
        names[(month % 12 + 11) as usize % 12]
    }

    /// A month's name in three letters.
    pub fn short_month(self, month: u32) -> &'static str {
        &self.month(month)[..3]
    }

    /// A date for a sentence: `14 October 2015`.
    pub fn date(self, date: NaiveDate) -> String {
        match self.language {
            Language::English => format!("{} {}", date.day(), self.month_and_year(date)),
            Language::Spanish => format!("{} de {}", date.day(), self.month_and_year(date)),
        }
    }

    /// A month for a sentence: `October 2015`.
    pub fn month_and_year(self, date: NaiveDate) -> String {
        match self.language {
            Language::English => format!("{} {}", self.month(date.month()), date.year()),
            Language::Spanish => format!("{} de {}", self.month(date.month()), date.year()),
        }
    }

    /// The day of the week: `Wednesday`.
    pub fn weekday(self, date: NaiveDate) -> &'static str {
        let names = match self.language {
            Language::English => ENGLISH_WEEKDAYS,
            Language::Spanish => SPANISH_WEEKDAYS,
        };
        names[date.weekday().num_days_from_monday() as usize]
    }

    /// A date for a strip of days: `Wed 14 Oct`.
    pub fn weekday_and_date(self, date: NaiveDate) -> String {
        format!("{:.3} {}", self.weekday(date), self.short_date(date))
    }

    /// A date for an axis: `14 Oct`.
    pub fn short_date(self, date: NaiveDate) -> String {
        format!("{} {}", date.day(), self.short_month(date.month()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spells_dates_in_each_language() {
        let date = NaiveDate::from_ymd_opt(2015, 12, 4).unwrap();
        assert_eq!(Locale::ENGLISH.date(date), "4 December 2015");
        assert_eq!(Locale::SPANISH.date(date), "4 de diciembre de 2015");
        assert_eq!(Locale::SPANISH.short_date(date), "4 dic");
        assert_eq!(Locale::ENGLISH.weekday_and_date(date), "Fri 4 Dec");
        assert_eq!(Locale::SPANISH.weekday_and_date(date - chrono::Days::new(2)), "mié 2 dic");
    }
}
