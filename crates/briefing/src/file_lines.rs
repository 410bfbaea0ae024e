//! What is said of each input, in lines that start with its name.

use std::collections::HashMap;

use document::FilePanel;
use words::{Words, say};

/// An ensemble can come as hundreds of files, whose lines would bury the answer.
const MOST_FILES_NAMED: usize = 24;
const FILES_NAMED_AMONG_MANY: usize = 4;

/// A warning that many files share is given once.
pub fn warnings(names: &[&str], panels: &[FilePanel], words: &Words) -> Vec<String> {
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for warning in panels.iter().flat_map(|panel| &panel.warnings) {
        *counts.entry(warning).or_default() += 1;
    }
    let mut lines = Vec::new();
    for (&name, panel) in names.iter().zip(panels) {
        for warning in &panel.warnings {
            match counts.get(warning.as_str()) {
                Some(&(..=FILES_NAMED_AMONG_MANY)) => lines.push(format!("{name}: {warning}")),
                Some(&count) => {
                    let files = say!(words, "file-and-others", file = name, count = count - 1);
                    lines.push(format!("{files}: {warning}"));
                    counts.remove(warning.as_str());
                }
                None => {}
            }
        }
    }
    lines
}

pub fn summaries(names: &[&str], panels: &[FilePanel], words: &Words) -> Vec<String> {
    let line = |(name, panel): (&&str, &FilePanel)| format!("{name}: {}", panel.summary);
    let lines = names.iter().zip(panels).map(line);
    if names.len() <= MOST_FILES_NAMED {
        return lines.collect();
    }
    let rest = say!(words, "further-files", count = names.len() - FILES_NAMED_AMONG_MANY);
    lines.take(FILES_NAMED_AMONG_MANY).chain([rest]).collect()
}

#[cfg(test)]
mod tests {
    use words::Locale;

    use super::*;

    #[test]
    fn many_files_take_few_lines_and_no_warning_is_lost() {
        let names: Vec<String> = (0..100).map(|index| format!("{index}.csv")).collect();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let panel = FilePanel { warnings: vec!["No unit.".into()], ..FilePanel::default() };
        let mut panels = vec![panel; names.len()];
        panels[70].warnings.push("A gap.".into());

        let words = crate::words(Locale::ENGLISH);
        let expected = ["0.csv and 99 more files: No unit.", "70.csv: A gap."];
        assert_eq!(warnings(&names, &panels, &words), expected);
        assert_eq!(summaries(&names, &panels, &words)[4..], ["96 more files were read."]);
        assert_eq!(
            warnings(&names[..2], &panels[..2], &words),
            ["0.csv: No unit.", "1.csv: No unit."]
        );
    }
}
