//! The University of Wyoming's listings of soundings.

use chrono::NaiveDateTime;

use super::csv::line;
use crate::weather::intake::Fault;

const TITLE: &str = " Observations at ";
const COLUMN_WIDTH: usize = 7;

pub fn is_announced_in(opening: &str) -> bool {
    opening.contains(TITLE) && opening.contains("PRES")
}

/// Each listing is a title, a table in fixed columns with a row of units, and the station's facts.
pub fn transcribe(text: &str) -> Result<String, Fault> {
    let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty()).collect();
    let mut csv = String::new();
    for listing in lines.chunk_by(|_, next| !next.contains(TITLE)) {
        let Some((station, time)) = listing[0].split_once(TITLE) else { continue };
        // A saved web page keeps its tags around the title.
        let station = station.rsplit('>').next().unwrap_or(station).trim();
        let time = time.split('<').next().unwrap_or(time).trim();
        let time = NaiveDateTime::parse_from_str(&format!("00 {time}"), "%M %HZ %d %b %Y")
            .map_err(|_| Fault::NoTime)?;
        let fact = |label: &str| {
            let found = listing.iter().find_map(|line| line.trim().strip_prefix(label));
            found.unwrap_or_default().trim_matches([' ', '*']).to_owned()
        };
        let common = [
            station.to_owned(),
            fact("Station latitude:"),
            fact("Station longitude:"),
            format!("{}T{}Z", time.date(), time.time()),
        ];

        let mut rows = listing
            .iter()
            .map(|line| fixed_cells(line))
            .skip_while(|cells| cells.first() != Some(&"PRES"));
        let (names, units) = rows.next().zip(rows.next()).ok_or(Fault::NoWeather)?;
        if csv.is_empty() {
            let header = names.iter().zip(units).map(|(name, unit)| format!("{name} ({unit})"));
            csv = line(
                ["station", "latitude", "longitude", "time"]
                    .map(String::from)
                    .into_iter()
                    .chain(header),
            );
        }
        for mut cells in
            rows.filter(|cells| cells.first().is_some_and(|cell| cell.parse::<f64>().is_ok()))
        {
            cells.resize(names.len(), "");
            csv += &line(common.iter().cloned().chain(cells.into_iter().map(String::from)));
        }
    }
    Ok(csv)
}

fn fixed_cells(line: &str) -> Vec<&str> {
    let cells = line.trim_end().as_bytes().chunks(COLUMN_WIDTH);
    cells.map(|cell| str::from_utf8(cell).unwrap_or_default().trim()).collect()
}
