//! Fiscal years, candidate windows and prices.

use approx::assert_relative_eq;
use chrono::NaiveDate;
use fire_outlook_methods::cost::*;

fn month(year: i32, month: u32) -> Month {
    Month::of(NaiveDate::from_ymd_opt(year, month, 1).expect("a date"))
}

fn calendar(first_month: u32) -> Calendar {
    Calendar::starting_in(first_month).expect("a month")
}

fn candidates(family: Family, lead: Lead) -> String {
    let names =
        calendar(10).candidates(family, lead, false).into_iter().map(|window| window.name(""));
    names.collect::<Vec<_>>().join(" ")
}

#[test]
fn candidates_are_those_of_table_1() {
    assert_eq!(candidates(Family::Nino, Lead::Fall), "_oct_feb_1 _mar_sep_1");
    assert_eq!(candidates(Family::Nino, Lead::Spring), "_oct_feb_0 _oct_feb_1 _mar_sep_1");
    assert_eq!(candidates(Family::Nino, Lead::YearAhead), "_oct_feb_2 _mar_sep_2");
    assert_eq!(candidates(Family::Decadal, Lead::Fall), "_nov_1 _feb_1 _may_1 _aug_1 _nov_2");
    assert_eq!(
        candidates(Family::Drought, Lead::Spring),
        "_dec_0 _mar_0 _dec_1 _mar_1 _jun_1 _sep_1"
    );
}

#[test]
fn windows_fall_in_the_right_calendar_years() {
    let months =
        |first_month, name| calendar(first_month).window(Window::parse(name).unwrap().1, 2023);
    assert_eq!(months(10, "x_oct_feb_1"), month(2021, 10)..=month(2022, 2));
    assert_eq!(months(10, "x_nov_2"), month(2020, 11)..=month(2020, 11));
    assert_eq!(months(1, "x_oct_feb_0"), month(2022, 10)..=month(2023, 2));
    assert_eq!(calendar(1).year(2023), month(2023, 1)..=month(2023, 12));
    assert_eq!(calendar(7).year(2023), month(2022, 7)..=month(2023, 6));
}

#[test]
fn a_fall_forecast_stops_at_the_last_september_before_the_year() {
    for (first_month, year) in [(10, 2022), (1, 2022), (4, 2021), (9, 2021), (11, 2022)] {
        let last_month = |lead| calendar(first_month).last_known_month(lead, 2023);
        assert_eq!(last_month(Lead::Fall), month(year, 9));
        assert_eq!(last_month(Lead::Spring), month(year + 1, 3));
        assert_eq!(last_month(Lead::YearAhead), month(year - 1, 9));
    }
}

#[test]
fn prices_are_averaged_over_the_year_and_projected_past_their_end() {
    let levels = |count| (0..count).map(|step| (month(2000, 1).plus(step), 1.002_f64.powi(step)));
    let prices = |count| Prices::new(Monthly::from_values(levels(count)), calendar(10)).unwrap();
    let expected = levels(21).skip(9).map(|(_, level)| level).sum::<f64>() / 12.0;
    assert_relative_eq!(prices(100).level(2001).unwrap(), expected, max_relative = 1e-12);
    assert_relative_eq!(
        prices(100).level(2010).unwrap(),
        prices(200).level(2010).unwrap(),
        max_relative = 1e-12
    );
    assert_eq!(prices(100).level(2000), None);
}
