//! Formats that are tables in disguise, written out as CSV for the table reader.

mod csv;
mod records;
mod replies;
mod soundings;

use std::io::{BufReader, Read};

use tables::{DateOrder, DecimalMark, Limit, Options, Separator};

use super::draft::Draft;
use super::networks::{self, NETWORKS};
use super::packed::{self, Packing};
use super::{DetailedNotice, Fault, Format, NetworkNotice, table};
use crate::content::Content;
use records::RecordFormat;

/// Enough of a file to tell these formats by, and to reach a network's headings.
const OPENING_BYTES: usize = 8000;

/// Reads the file if its first bytes show such a format, and says whether they did.
pub fn read(
    head: &[u8],
    content: Content,
    options: &Options,
    draft: &mut Draft,
) -> Result<bool, Fault> {
    let packing = Packing::of(head);
    if packing == Packing::Zip {
        return Ok(false);
    }
    let opening = decode(&packed::opening(head, OPENING_BYTES));
    let file = packed::stream(content, packing);

    let csv = if let Some(service) = replies::Service::of(&opening) {
        draft.reading.format = service.format();
        service.transcribe(&whole_text(file)?)?
    } else if soundings::is_announced_in(&opening) {
        draft.reading.format = Format::Sounding;
        soundings::transcribe(&whole_text(file)?)?
    } else if let Some(format) = RecordFormat::of(&opening, draft.settings) {
        draft.reading.details.layout = Some(format.name.to_owned());
        records_as_csv(format, file, draft)?
    } else if let Some(options) = options_of_network(&opening, options) {
        return table::read(content, &options, draft).map(|()| true);
    } else {
        return Ok(false);
    };
    let options = Options {
        separator: Some(Separator::Comma),
        decimal: Some(DecimalMark::Point),
        header_rows: Some(1),
        ..Options::default()
    };
    table::read(Content::Held(csv.as_bytes()), &options, draft)?;
    // The table is of our own making, so there is nothing in it to correct.
    draft.reading.table = None;
    Ok(true)
}

fn whole_text(file: impl Read) -> Result<String, Fault> {
    /// Past this size, JSON would not fit in memory once parsed.
    const LIMIT: Limit = Limit { megabytes: 100 };
    let mut bytes = Vec::new();
    file.take(LIMIT.megabytes * 1_000_000 + 1).read_to_end(&mut bytes).map_err(Fault::unread)?;
    LIMIT.check(bytes.len() as u64)?;
    Ok(decode(&bytes))
}

fn records_as_csv(
    format: &RecordFormat,
    file: impl Read,
    draft: &mut Draft,
) -> Result<String, Fault> {
    let mut file = file.take(Limit::LARGE.megabytes * 1_000_000);
    let (csv, strays) = format.transcribe(BufReader::new(&mut file)).map_err(Fault::unread)?;
    if file.limit() == 0 {
        return Err(tables::Error::TooLarge { limit_megabytes: Limit::LARGE.megabytes }.into());
    }
    if let Some((count, first_line)) = strays {
        let notice = NetworkNotice::StrayLines { count, first_line };
        draft.detailed_notice(DetailedNotice::Network(notice));
    }
    Ok(csv)
}

/// What a network's line of headings settles, which a long preamble or a short record could leave
/// the table reader to guess.
fn options_of_network(opening: &str, chosen: &Options) -> Option<Options> {
    const SEPARATORS: [(char, Separator); 3] =
        [(',', Separator::Comma), (';', Separator::Semicolon), ('\t', Separator::Tab)];
    let is_wordy =
        |line: &&str| line.bytes().filter(u8::is_ascii_alphabetic).count() > line.len() / 3;
    let trials =
        opening.lines().filter(is_wordy).flat_map(|line| SEPARATORS.map(|each| (line, each)));
    trials.filter(|(line, (mark, _))| line.contains(*mark)).find_map(|(line, (mark, separator))| {
        let keys: Vec<String> = line.split(mark).map(networks::key).collect();
        let network = NETWORKS.iter().find(|network| network.is_among(&keys))?;
        let order = network.puts_month_first.then_some(DateOrder::MonthFirst);
        Some(Options {
            separator: chosen.separator.or(Some(separator)),
            date_order: chosen.date_order.or(order),
            ..chosen.clone()
        })
    })
}

/// These formats are UTF-8, until Windows PowerShell saves them as UTF-16.
fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => {
            let units = rest.as_chunks().0.iter().copied().map(u16::from_le_bytes);
            String::from_utf16_lossy(&Vec::from_iter(units)).into()
        }
        _ => String::from_utf8_lossy(bytes),
    };
    text.trim_start_matches('\u{feff}').trim_start().replace('\r', "\n").replace('\u{a0}', " ")
}
