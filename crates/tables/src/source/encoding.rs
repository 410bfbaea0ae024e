//! Turns bytes into text. UTF-8 is never copied.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, Foreign};

const SAMPLE_BYTES: usize = 1 << 16;

/// The text, and the name of its encoding. A byte order mark outranks the user's label.
pub fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
) -> Result<(Cow<'a, str>, &'static str), Error> {
    let chosen = label.map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| Error::UnknownEncoding { label: label.to_owned() })
    });
    let (known, bytes) = match (Encoding::for_bom(bytes), chosen.transpose()?) {
        (Some((encoding, length)), _) => (Some(encoding), &bytes[length..]),
        (None, chosen) => (chosen.or_else(|| unmarked_utf16(bytes)), bytes),
    };
    if let Some(encoding) = known.filter(|&encoding| encoding != UTF_8) {
        return Ok((transcode(bytes, encoding)?.into(), encoding.name()));
    }
    let bytes = unpadded(bytes);
    if is_binary(bytes) {
        return Err(Error::NotATable { format: Foreign::Binary });
    }
    match std::str::from_utf8(bytes) {
        Ok(text) => Ok((text.into(), UTF_8.name())),
        Err(fault) if label.is_some() => Err(wrong(UTF_8, &bytes[..fault.valid_up_to()])),
        Err(_) if is_mostly_utf8(bytes) => Ok((mend(bytes).into(), UTF_8.name())),
        Err(fault) => {
            let encoding = legacy(&bytes[fault.valid_up_to()..]);
            Ok((transcode(bytes, encoding)?.into(), encoding.name()))
        }
    }
}

/// Old programs end a file with a control-Z, or pad it with zeros.
pub fn unpadded(bytes: &[u8]) -> &[u8] {
    let last = bytes.iter().rposition(|byte| !matches!(byte, 0 | 0x1a));
    &bytes[..last.map_or(0, |last| last + 1)]
}

fn sample(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.len().min(SAMPLE_BYTES)]
}

/// Digits and separators in UTF-16 put a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = sample(bytes).chunks_exact(2);
    let is_mostly = |zero: usize| {
        let matching = pairs.clone().filter(|pair| pair[zero] == 0 && pair[1 - zero] >= b'\t');
        matching.count() * 3 > pairs.len() * 2
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(zero, _)| is_mostly(zero)).map(|pair| pair.1)
}

fn is_binary(bytes: &[u8]) -> bool {
    let sample = sample(bytes);
    let is_control = |byte: &&u8| **byte < b' ' && !byte.is_ascii_whitespace();
    sample.iter().filter(is_control).count() * 50 > sample.len()
}

/// Whether UTF-8 accents outnumber the stray bytes, as in files that were joined or cut short.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let balance = bytes.utf8_chunks().take(SAMPLE_BYTES).map(|chunk| {
        let accents = chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        accents as i64 - chunk.invalid().len() as i64
    });
    balance.sum::<i64>() >= 0
}

/// UTF-8, with the stray bytes read as Windows-1252.
fn mend(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 64);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// Detectors confuse the Latin code pages on a table's few accents, so only whole words in
/// another script are put to one.
fn legacy(bytes: &[u8]) -> &'static Encoding {
    let sample = sample(bytes);
    let runs = sample.split(u8::is_ascii).map(<[u8]>::len);
    let in_words: usize = runs.clone().filter(|&length| length >= 4).sum();
    if in_words * 2 <= runs.sum() {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Grows the text in steps, since room for the worst case would be three times the file.
fn transcode(mut bytes: &[u8], encoding: &'static Encoding) -> Result<String, Error> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let is_wide = encoding == UTF_16LE || encoding == UTF_16BE;
    let mut text = String::with_capacity(if is_wide { bytes.len() / 2 } else { bytes.len() });
    loop {
        text.reserve_exact(bytes.len() / 32 + 64);
        let (outcome, read) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
        bytes = &bytes[read..];
        match outcome {
            DecoderResult::InputEmpty => return Ok(text),
            DecoderResult::OutputFull => text.reserve_exact(text.len() / 8),
            DecoderResult::Malformed(..) => return Err(wrong(encoding, text.as_bytes())),
        }
    }
}

fn wrong(encoding: &'static Encoding, before: &[u8]) -> Error {
    let count = |byte| memchr::memchr_iter(byte, before).count();
    let row = count(b'\n').max(count(b'\r')) + 1;
    Error::WrongEncoding { encoding: encoding.name().to_owned(), row }
}
