//! Tells what kind of file some bytes are, whatever its name says.

use crate::{Container, Error, Foreign};

const ARCHIVES: [&[u8]; 6] =
    [b"\x1f\x8b", b"PK\x05\x06", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd"];

/// A zip file counts as xlsx until its contents say otherwise.
pub fn container(bytes: &[u8]) -> Result<Container, Error> {
    match bytes {
        [b'P', b'K', 3, 4, ..] => Ok(Container::Xlsx),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Ok(Container::Xls),
        _ if bytes.starts_with(b"%PDF-") => Err(Error::NotATable { format: Foreign::Pdf }),
        _ if ARCHIVES.iter().any(|magic| bytes.starts_with(magic)) => {
            Err(Error::NotATable { format: Foreign::Archive })
        }
        _ => Ok(Container::Text),
    }
}

/// Refuses text that is empty, markup or JSON.
pub fn check_text(text: &str) -> Result<(), Error> {
    let start: String = text.trim_start().chars().take(4096).collect::<String>().to_lowercase();
    let after_bracket = start.get(1..).unwrap_or_default().trim_start();
    let is_markup = ["<!doctype", "<html", "<?xml", "<table", "<head", "<meta", "<!--", "<div"]
        .iter()
        .any(|tag| start.starts_with(tag));
    let format = match start.chars().next() {
        None => return Err(Error::Empty),
        // A page of preformatted text is a plain table between lines of markup.
        Some('<') if is_markup && !start.contains("<pre") => Foreign::Markup,
        Some('{' | '[') if after_bracket.starts_with(['"', '{', '[']) => Foreign::Json,
        _ => return Ok(()),
    };
    Err(Error::NotATable { format })
}
