//! Prints the manual's tables of skill on real records: `make skill`, or `make skill ONLY=smoke`.

mod area;
mod cost;
mod records;
mod smoke;
mod table;
mod weather;

use std::process::ExitCode;

use self::records::{Fault, Records};

type Printer = fn(&Records) -> Result<(), Fault>;

const OUTLOOKS: [(&str, Printer); 4] = [
    ("weather", weather::print),
    ("smoke", smoke::print),
    ("cost", cost::print),
    ("area", area::print),
];

fn main() -> ExitCode {
    match print_all() {
        Ok(()) => ExitCode::SUCCESS,
        Err(fault) => {
            eprintln!("{fault}");
            ExitCode::FAILURE
        }
    }
}

fn print_all() -> Result<(), Fault> {
    let mut arguments = std::env::args().skip(1);
    let records = Records::at(arguments.next().ok_or("usage: skill FOLDER [OUTLOOK]...")?)?;
    let chosen: Vec<String> = arguments.collect();
    if let Some(name) = chosen.iter().find(|name| OUTLOOKS.iter().all(|known| known.0 != *name)) {
        return Err(format!("There is no outlook named {name}.").into());
    }
    for (name, print) in OUTLOOKS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            println!("## {name}\n");
            print(&records)?;
        }
    }
    Ok(())
}
