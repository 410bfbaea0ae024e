//! Random tables, written in random dialects and read back.

use chrono::{Datelike, Days, NaiveDate};
use fire_outlook_tables::{Options, read, series};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

const NAMES: &[&str] = &[
    "Córdoba",
    "Korea, Rep.",
    "British Columbia",
    "Val d'Oise",
    "El \"Chaco\"",
    "A;B",
    "Zone 7",
    "ND",
];

#[derive(Clone, Debug)]
struct Entry {
    name: &'static str,
    date: NaiveDate,
    cents: Vec<Option<i64>>,
}

#[derive(Clone, Copy, Debug)]
struct Dialect {
    /// A space stands for fixed width.
    separator: char,
    /// The decimal mark and the thousands mark.
    marks: (&'static str, &'static str),
    negative: &'static str,
    date: &'static str,
    missing: &'static str,
    ending: &'static str,
    encoding: &'static str,
    quotes_all: bool,
    has_titles: bool,
    has_blank_rows: bool,
    has_trailing_separator: bool,
}

fn entries() -> impl Strategy<Value = Vec<Entry>> {
    let amount = prop_oneof![-999_i64..999, -99_999_999_i64..999_999_999];
    let amount = amount.prop_filter("could be a code", |cents| !cents.to_string().contains("99"));
    (1_usize..6).prop_flat_map(move |columns| {
        let cents = prop::collection::vec(prop::option::weighted(0.85, amount.clone()), columns);
        let entry = (select(NAMES), 0_u64..20_000, cents).prop_map(|(name, days, cents)| {
            let date = NaiveDate::from_ymd_opt(1970, 1, 1).unwrap() + Days::new(days);
            Entry { name, date, cents }
        });
        prop::collection::vec(entry, 3..25)
    })
}

fn dialects() -> impl Strategy<Value = Dialect> {
    (
        select(&[',', ';', '\t', '|', ' '][..]),
        select(&[(".", ""), (".", ","), (",", ""), (",", "."), (",", "\u{a0}"), (".", "'")][..]),
        select(&["-#", "(#)", "−#"][..]),
        select(&["Y-M-D", "YMD", "D/M/Y", "M/D/Y", "D.M.Y", "D-N-Y", "Y/M/D", "S"][..]),
        select(&["", "NA", "NaN", "N/A", "-", "s/d"][..]),
        select(&["\n", "\r\n", "\r", "\n\r"][..]),
        select(&["utf-8", "utf-8 marked", "utf-16le", "utf-16be marked", "windows-1252"][..]),
        any::<[bool; 4]>(),
    )
        .prop_map(|(separator, marks, negative, date, missing, ending, encoding, flags)| {
            Dialect {
                separator,
                marks,
                negative: if encoding == "windows-1252" { "-#" } else { negative },
                date,
                missing,
                ending,
                encoding,
                quotes_all: flags[0],
                has_titles: flags[1],
                has_blank_rows: flags[2],
                has_trailing_separator: flags[3],
            }
        })
}

impl Dialect {
    fn number(self, cents: i64) -> String {
        let whole = (cents.abs() / 100).to_string();
        let groups: Vec<_> =
            whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        let size = format!("{}{}{:02}", groups.join(self.marks.1), self.marks.0, cents.abs() % 100);
        if cents < 0 { self.negative.replace('#', &size) } else { size }
    }

    fn date(self, date: NaiveDate) -> String {
        let months = "ene feb mar abr may jun jul ago sep oct nov dic";
        let part = |letter| match letter {
            'Y' => date.year().to_string(),
            'M' => format!("{:02}", date.month()),
            'D' => format!("{:02}", date.day()),
            'N' => months.split(' ').nth(date.month0() as usize).unwrap().to_owned(),
            'S' => (date - NaiveDate::from_ymd_opt(1899, 12, 30).unwrap()).num_days().to_string(),
            sign => sign.to_string(),
        };
        self.date.chars().map(part).collect()
    }

    fn line(self, cells: Vec<String>) -> String {
        if self.separator == ' ' {
            let numbers: String = cells[1..].iter().map(|cell| format!("{cell:>18}")).collect();
            return format!("{:<20}{numbers}", cells[0]);
        }
        let quote = |cell: String| match self.quotes_all || cell.contains([self.separator, '"']) {
            true => format!("\"{}\"", cell.replace('"', "\"\"")),
            false => cell,
        };
        let trailing = self.has_trailing_separator.then(String::new);
        let cells: Vec<String> = cells.into_iter().map(quote).chain(trailing).collect();
        cells.join(&self.separator.to_string())
    }

    fn write(self, header: Vec<String>, entries: &[Entry]) -> Vec<u8> {
        let mut lines = vec![self.line(header)];
        for (index, entry) in entries.iter().enumerate() {
            let number =
                |cents: &Option<i64>| cents.map_or(self.missing.into(), |cents| self.number(cents));
            let labels = [entry.name.to_owned(), self.date(entry.date)];
            lines.push(
                self.line(labels.into_iter().chain(entry.cents.iter().map(number)).collect()),
            );
            if self.has_blank_rows && index % 3 == 0 {
                lines.push(String::new());
            }
        }
        if self.has_titles {
            lines.splice(0..0, ["Simulated figures, 1970 to 2024".into(), "Units: ha".into()]);
            lines.extend([String::new(), "Source: made up; revised 3 May 2024".into()]);
        }
        let mark = if self.encoding.ends_with("marked") { "\u{feff}" } else { "" };
        let text = format!("{mark}{}{}", lines.join(self.ending), self.ending);
        match self.encoding {
            "utf-16le" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "utf-16be marked" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            "windows-1252" => text.chars().map(|letter| letter as u8).collect(),
            _ => text.into_bytes(),
        }
    }
}

fn seeded() -> Config {
    Config {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_table_reads_back_from_any_dialect(mut entries in entries(), dialect in dialects()) {
        // One date settles the order, and one name shows that `ND` is a place.
        let last = entries.len() - 1;
        entries[last].date = entries[last].date.with_day(25).unwrap();
        entries[last].name = NAMES[0];
        let columns = (0..entries[0].cents.len()).map(|column| format!("área_{column}"));
        let header: Vec<String> = ["región".into(), "fecha".into()].into_iter().chain(columns).collect();
        let bytes = dialect.write(header.clone(), &entries);

        let line = |entry: &Entry| {
            let number = |cents: &Option<i64>| cents.map_or(String::new(), |cents| (cents as f64 / 100.0).to_string());
            let numbers: Vec<String> = entry.cents.iter().map(number).collect();
            format!("{}|{}|{}", entry.name, entry.date, numbers.join("|"))
        };
        let expected: Vec<String> = [header.join("|")].into_iter().chain(entries.iter().map(line)).collect();
        let found = read(&bytes, &Options::default()).map(|table| crate::lines(&table));
        prop_assert_eq!(found, Ok(expected), "\n{}", String::from_utf8_lossy(&bytes));
    }

    #[test]
    fn no_jumble_of_cells_panics(pieces in prop::collection::vec(select(JUMBLE), 0..60)) {
        let text = pieces.concat();
        if let Ok(table) = read(text.as_bytes(), &Options::default()) {
            prop_assert_eq!(table.data_rows().count(), table.summary.rows);
        }
        if let Ok(file) = series(text.as_bytes(), &Options::default()) {
            let is_ordered = |points: &[(NaiveDate, f64)]| points.is_sorted_by(|left, right| left.0 < right.0);
            prop_assert!(file.series.iter().all(|series| is_ordered(&series.points)));
        }
    }
}

const JUMBLE: &[&str] = &[
    "\n", "\n", "\n", "\r", ",", ",", ";", "\t", " ", "  ", "\"", "-", ".", "#", "2001", "2002",
    "1", "12", "-99.99", "1,234", "Year", "Jan", "DJF", "Total", "é", "NA", "(ha)", "01/02/03",
    "12:30",
];
