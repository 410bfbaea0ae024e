//! Writes the folder that `--out` asks for.

use std::path::Path;

use briefing::{Context, Session};
use document::{Block, Briefing};
use figures::Style;
use words::say;

use crate::terminal::{self, Failure};
use crate::writing;

const FIGURE_WIDTH_PX: u32 = 900;

/// Writes the report, the JSON, each figure with its numbers, each table and each download.
pub fn write_folder(
    folder: &Path,
    session: &dyn Session,
    briefing: &Briefing,
    context: Context,
) -> Result<(), Failure> {
    let words = context.words;
    let write = |name: String, bytes: &[u8]| {
        let path = folder.join(name);
        if writing::is_protected(&path) {
            let path = path.display().to_string();
            terminal::warn(&say!(words, "command-input-kept", path = path), words);
            return Ok(());
        }
        writing::write(&path, bytes, words)
    };
    let name = |id: &str, extension: &str| briefing.export_name(id, extension);

    write("report.html".to_owned(), session.html(context).unwrap_or_default().as_bytes())?;
    write(
        "report.json".to_owned(),
        format!("{:#}\n", session.json_in(context).unwrap_or_default()).as_bytes(),
    )?;
    for block in briefing.blocks() {
        match block {
            Block::Figure(block) => {
                let figure = &block.figure;
                let style = Style { locale: words.locale(), ..Style::default() };
                let svg = figure.to_svg(&style, FIGURE_WIDTH_PX);
                write(format!("figures/{}", name(&figure.id, "svg")), svg.as_bytes())?;
                let csv = figure.table(words.locale()).to_csv();
                write(format!("figures/{}", name(&figure.id, "csv")), csv.as_bytes())?;
            }
            Block::Table { table, .. } => {
                write(format!("tables/{}", name(&table.id, "csv")), table.to_csv().as_bytes())?;
            }
            Block::Download { id, .. } => {
                if let Some(file) = session.download(id) {
                    write(file.name, &file.bytes)?;
                }
            }
            Block::Text(_) | Block::Note(_) | Block::Controls(_) => {}
        }
    }
    Ok(())
}
