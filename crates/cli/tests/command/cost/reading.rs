//! Agency tables are read rightly, or the user is asked. Every table here is invented.

use approx::assert_relative_eq;

use super::run::{Folder, cost, monthly, number, table, two_regions, wobble};

fn north(year: i32) -> f64 {
    cost(year, 0).into()
}

fn south(year: i32) -> f64 {
    cost(year, 1).into()
}

fn both(year: i32) -> f64 {
    north(year) + south(year)
}

/// A price level that is one in 2019.
fn level(year: i32) -> f64 {
    1.03_f64.powi(year - 2019)
}

fn plain() -> String {
    table("Year,Cost", |year| north(year).to_string())
}

/// Checks the ten-year average of the costs as read, and gives what the command said.
#[track_caller]
fn reads(files: &[&str], flags: &[&str], expected: impl Fn(i32) -> f64) -> String {
    let names = &["a.csv", "b.csv"][..files.len()];
    let folder = Folder::with(&Vec::from_iter(names.iter().copied().zip(files.iter().copied())));
    let (json, said) = folder.result(&[names, flags, &["--draws", "1000"]].concat());
    assert_eq!(json["forecast"]["year"], 2020, "{said}");
    let average = (2010..2020).map(expected).sum::<f64>() / 10.0;
    assert_relative_eq!(number(&json, "/forecast/moving_average"), average, max_relative = 1e-6);
    said
}

#[test]
fn spending_is_told_from_budgets_and_estimates() {
    for other in ["Budgeted ($M)", "Enacted ($M)", "Estimate ($M)", "Presupuesto", "Recoveries"] {
        let text =
            table(&format!("Year,{other},Actual ($M)"), |y| format!("{},{}", south(y), north(y)));
        assert!(reads(&[&text], &[], north).contains(other));
    }
    let long = table("Year,Region,Budget,Actual", |y| {
        format!("North,{},{}\n{y},South,{},{}", cost(y, 2), north(y), cost(y, 3), south(y))
    });
    reads(&[&long], &[], both);
}

#[test]
fn gross_beside_net_is_a_question_that_a_flag_answers() {
    let text = table("Year,Gross cost,Net cost", |y| format!("{},{}", both(y), north(y)));
    let folder = Folder::with(&[("a.csv", &text)]);
    folder.refuses(&["a.csv"], &format!("“Net cost” ({}; ", north(1990)));
    folder.refuses(&["a.csv"], "--response");
    reads(&[&text], &["--response", "Net cost"], north);
}

#[test]
fn two_measures_of_the_whole_are_a_question_and_two_agencies_are_not() {
    let headed = |names| two_regions().replace("north,south", names);
    for names in ["Obligations,Outlays", "Liquidado,Pago", "Cost (CAD),Cost (USD)"] {
        Folder::with(&[("a.csv", &headed(names))]).refuses(&["a.csv"], "--response");
    }
    for names in ["Fire Service,N Rockies", "Cost (north),Cost (south)", "Cost 1,Cost 2"] {
        reads(&[&headed(names)], &[], both);
    }
    for names in ["Actual ($M),Allowance ($M)", "Projected final cost,Personnel"] {
        reads(&[&headed(names)], &[], north);
    }
}

#[test]
fn parts_are_added_once_and_match_the_files_total() {
    let subtotal = table("Year,R1,West,R2,East,Total", |y| {
        let east = f64::from(cost(y, 2));
        format!("{},{},{},{east},{}", north(y), both(y), south(y), both(y) + east)
    });
    let said = reads(&[&subtotal], &[], |year| both(year) + f64::from(cost(year, 2)));
    assert!(said.contains("“West” is the sum of R1 and R2"), "{said}");
    let one_part = table("Year,Aviation cost,Total cost", |y| format!("{},{}", north(y), both(y)));
    reads(&[&one_part], &[], both);
    let one_marked =
        table("Year,Forest Service suppression,Interior", |y| format!("{},{}", north(y), south(y)));
    reads(&[&one_marked], &[], both);
}

#[test]
fn nothing_is_deflated_twice() {
    let prices = table("Year,CPI", |year| (100.0 * level(year)).to_string());
    let real = plain().replace("Cost", "Cost (constant 2019 dollars)");
    let said = reads(&[&real, &prices], &[], north);
    assert!(said.contains("2019 prices already"), "{said}");
    let flags = ["--fiscal-year-start", "1", "--base-year", "2015"];
    reads(&[&real, &prices], &flags, |year| north(year) * level(2015));
    let flags = ["--fiscal-year-start", "1", "--constant-prices", "false"];
    reads(&[&real, &prices], &flags, |year| north(year) / level(year));
    let twins = table("Year,Cost,CPI,Constant Dollars", |y| {
        format!("{},{},{}", north(y) * level(y), 100.0 * level(y), north(y))
    });
    reads(&[&twins], &[], north);
}

#[test]
fn rates_are_no_prices_and_a_short_gap_is_bridged() {
    let rates = table("Year,CPI", |year| (2.5 + 2.0 * wobble(year, 0)).to_string());
    Folder::with(&[("a.csv", &plain()), ("b.csv", &rates)])
        .refuses(&["a.csv", "b.csv"], "rate of inflation");
    let prices = monthly("date,CPI", (2019, 12), |month| match month {
        _ if month == 12 * 2015 + 4 => String::new(),
        _ => (100.0 * level((month + 3) / 12)).to_string(),
    });
    let said = reads(&[&plain(), &prices], &[], |year| north(year) / level(year));
    assert!(said.contains("lacks May 2015"), "{said}");
}

#[test]
fn fires_and_months_are_summed_by_fiscal_year() {
    let fires = table("Year,Fire,Acres,Cost", |y| {
        format!("Creek {y},900,{}\n{y},Ridge {y},500,{}", north(y), south(y))
    });
    reads(&[&fires], &[], both);
    let spent = |month: i32| match month % 12 {
        7 => north(month / 12),
        10 => south(month / 12 + 1),
        _ => 0.0,
    };
    let months = monthly("Month,Cost", (2019, 12), |month| spent(month).to_string());
    let said = reads(&[&months], &[], both);
    assert!(said.contains("2020 is unfinished") && said.contains("part of fiscal 1985"), "{said}");
    let running = monthly("Month,Cost", (2019, 9), |month| {
        (north((month + 3) / 12) * f64::from((month + 3) % 12 + 1) / 12.0).to_string()
    });
    reads(&[&running], &[], north);
}

#[test]
fn an_unfinished_or_empty_last_year_is_left_out_and_a_change_of_unit_is_named() {
    for (rows, phrase) in
        [("2020 (to date),8\n", "2020 is unfinished"), ("2020,0\n2021,0\n", "only zeros")]
    {
        assert!(reads(&[&(plain() + rows)], &[], north).contains(phrase));
    }
    let kept = Folder::with(&[("a.csv", &(plain() + "2020 (to date),8\n"))]);
    assert_eq!(kept.json(&["a.csv", "--keep-unfinished-year"])["forecast"]["year"], 2021);
    let step = table("Year,Cost", |y| (north(y) * if y < 2005 { 1e3 } else { 1.0 }).to_string());
    assert!(reads(&[&step], &[], north).contains("thousandfold in 2005"));
}

#[test]
fn the_files_own_fiscal_year_decides_what_an_index_knows() {
    let index = monthly("date,pdsi", (2019, 12), |month| wobble(month % 997, 0).to_string());
    let stated = plain().replace("Year", "Fiscal year (April to March)");
    let folder =
        Folder::with(&[("stated.csv", &stated), ("plain.csv", &plain()), ("pdsi.csv", &index)]);
    let terms =
        |arguments: &[&str]| folder.json(&[arguments, &["pdsi.csv"]].concat())["equations"].clone();
    assert_eq!(terms(&["stated.csv"]), terms(&["plain.csv", "--fiscal-year-start", "4"]));
    assert_eq!(terms(&["stated.csv", "--fiscal-year-start", "10"]), terms(&["plain.csv"]));
    assert_ne!(terms(&["stated.csv"]), terms(&["plain.csv"]));
}

#[test]
fn a_line_says_how_the_file_was_understood_and_acres_are_not_money() {
    let text = table("Year,Cost", |year| {
        if year == 2019 { "$1.1 billion" } else { "$100 million" }.to_owned()
    });
    let said = reads(&[&text], &[], |year| if year == 2019 { 1100.0 } else { 100.0 });
    assert!(said.contains("Costs of Cost, 1990–2019: $4 billion in all"), "{said}");
    let acres = format!("Acres burned by region\n{}", two_regions());
    Folder::with(&[("a.csv", &acres)]).refuses(&["a.csv"], "area at risk");
}

#[test]
fn decoys_the_order_of_columns_and_split_files_change_nothing() {
    let decoys: [(&str, &dyn Fn(i32) -> f64); 5] = [
        ("Budget", &|year| cost(year, 2).into()),
        ("Acres", &|year| cost(year, 3).into()),
        ("National", &both),
        ("Cost per acre", &|year| cost(year, 4).into()),
        ("10-year average", &|year| cost(year, 5).into()),
    ];
    for turn in 0..3 * decoys.len() {
        let mut columns: Vec<(&str, &dyn Fn(i32) -> f64)> =
            vec![("north", &north), ("south", &south)];
        columns.extend([decoys[turn % 5], decoys[(turn % 5 + 1 + turn / 5) % 5]]);
        columns.rotate_left(turn % 4);
        let header = Vec::from_iter(columns.iter().map(|(name, _)| *name)).join(",");
        let text = table(&format!("Year,{header}"), |year| {
            Vec::from_iter(columns.iter().map(|(_, value)| value(year).to_string())).join(",")
        });
        reads(&[&text], &[], both);
        let lines = Vec::from_iter(text.split_inclusive('\n'));
        let later = [&lines[..1], &lines[8 + turn..]].concat().concat();
        reads(&[&later, &lines[..8 + turn].concat()], &[], both);
    }
}
