//! Results go to standard output; causes, warnings and progress go to standard error.

use std::io::{ErrorKind, IsTerminal, Write};
use std::process::ExitCode;

use document::Message;
use words::{Words, say};

const BAD_INPUT: u8 = 2;

/// Why the command stops, in the user's language.
#[derive(Debug)]
pub struct Failure(pub String);

impl Failure {
    /// The message's cause, and the flag that settles it.
    pub fn from_message(Message { text, flag, .. }: Message, words: &Words) -> Self {
        match flag {
            Some(flag) => Self(format!("{text} {}", say!(words, "command-flag", flag = flag))),
            None => Self(text),
        }
    }

    /// Prints the cause and gives the exit code.
    pub fn report(self) -> ExitCode {
        note(&self.0);
        ExitCode::from(BAD_INPUT)
    }
}

/// Writes to standard output. A reader that stops early, such as `head`, is no failure.
pub fn print(bytes: &[u8], words: &Words) -> Result<(), Failure> {
    let mut output = std::io::stdout().lock();
    match output.write_all(bytes).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure(say!(
            words,
            "command-cannot-write",
            path = "stdout",
            cause = error.to_string()
        ))),
        _ => Ok(()),
    }
}

/// Writes a warning to standard error.
pub fn warn(text: &str, words: &Words) {
    note(&say!(words, "command-warning", text = text));
}

/// Replaces the progress line, where someone is watching.
pub fn show_progress(text: &str) {
    let mut errors = std::io::stderr();
    if errors.is_terminal() {
        let _ = write!(errors, "\r\x1b[2K{}", printable(text));
    }
}

/// Text from a file must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\n', " ")
}

/// JSON with the control characters that it allows in strings escaped too.
pub fn printable_json(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for character in json.chars() {
        if ('\u{7f}'..='\u{9f}').contains(&character) {
            escaped.push_str(&format!("\\u{:04x}", u32::from(character)));
        } else {
            escaped.push(character);
        }
    }
    escaped
}

/// Writes a line to standard error.
pub fn note(text: &str) {
    let _ = writeln!(std::io::stderr(), "{}", printable(text));
}
