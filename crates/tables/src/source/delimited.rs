//! Splits a row at a separator, as RFC 4180 does, but forgiving spaces and stray quotation marks.

use super::{Field, Form, MOST_FIELDS};

#[inline]
pub fn split<'a>(line: &'a str, separator: u8, fields: &mut Vec<Field<'a>>) {
    let bytes = line.as_bytes();
    let next_separator = |from: usize| {
        bytes[from..].iter().position(|&byte| byte == separator).map_or(bytes.len(), |at| from + at)
    };
    let mut start = 0;
    while start <= bytes.len() && fields.len() <= MOST_FIELDS {
        while bytes.get(start) == Some(&b' ') {
            start += 1;
        }
        let quoted = (bytes.get(start) == Some(&b'"')).then(|| closing_quote(&bytes[start + 1..]));
        let end = if let Some((length, form)) = quoted.flatten() {
            let close = start + 1 + length;
            let end = next_separator(close + 1);
            let is_whole = bytes[close + 1..end].iter().all(|&byte| byte == b' ');
            fields.push(if is_whole {
                Field { form, ..Field::plain(&line[start + 1..close]) }
            } else {
                Field::plain(&line[start..end])
            });
            end
        } else {
            let end = next_separator(start);
            fields.push(Field::plain(&line[start..end]));
            end
        };
        start = end + 1;
    }
}

/// Where the text after an opening quotation mark ends, and whether it holds doubled marks.
#[inline]
pub fn closing_quote(rest: &[u8]) -> Option<(usize, Form)> {
    let (mut at, mut form) = (0, Form::Plain);
    loop {
        at += rest[at..].iter().position(|&byte| byte == b'"')?;
        if rest.get(at + 1) != Some(&b'"') {
            return Some((at, form));
        }
        (at, form) = (at + 2, Form::Escaped);
    }
}
