//! Tables as the manual has them.

/// Prints a Markdown table under its title.
pub fn print(title: &str, headings: &[&str], rows: &[Vec<String>]) {
    println!("{title}\n\n| {} |\n|{}", headings.join(" | "), "---|".repeat(headings.len()));
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
    println!();
}

/// A number with a true minus sign, and none before a zero.
pub fn number(value: f64, decimals: usize) -> String {
    let size = format!("{:.decimals$}", value.abs());
    let is_zero = size.bytes().all(|digit| matches!(digit, b'0' | b'.'));
    if value < 0.0 && !is_zero { format!("−{size}") } else { size }
}

pub fn percent(share: f64, decimals: usize) -> String {
    format!("{}%", number(100.0 * share, decimals))
}
