//! The terms of the trade, and where they occur in a text.

use std::ops::Range;

use words::Language;

/// A term and what it means.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// A name that is the same in every language.
    pub id: &'static str,
    /// The heading of its entry.
    pub name: &'static str,
    /// Its meaning, in plain sentences.
    pub meaning: &'static str,
    /// How it is written in a text. One with no capitals is found in any case.
    spellings: Vec<&'static str>,
}

/// Every term of one language.
#[derive(Clone, Debug)]
pub struct Glossary {
    terms: Vec<Term>,
}

impl Glossary {
    /// The glossary of a language. An entry in its file is three lines: the id and the name, the
    /// spellings, and the meaning.
    pub fn of(language: Language) -> Self {
        let source = match language {
            Language::English => include_str!("../../../www/glossary/en.txt"),
            Language::Spanish => include_str!("../../../www/glossary/es.txt"),
        };
        let term = |entry: &'static str| {
            let mut lines = entry.lines();
            let (id, name) = lines.next()?.split_once(": ")?;
            let spellings = lines.next()?.split("; ").collect();
            Some(Term { id, name, spellings, meaning: lines.next()? })
        };
        Self { terms: source.split("\n\n").filter_map(term).collect() }
    }

    /// Every term.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// The first place of each term in a text, in order. Of two that overlap, the longer stands.
    pub fn find(&self, text: &str) -> Vec<(Range<usize>, &Term)> {
        // Only ASCII is lowered, so that places in one text are places in the other.
        let lowered = text.to_ascii_lowercase();
        let mut places = Vec::new();
        for term in &self.terms {
            for spelling in &term.spellings {
                let searched = if spelling.contains(char::is_uppercase) { text } else { &lowered };
                let found = searched.match_indices(spelling).map(|(at, _)| at..at + spelling.len());
                places
                    .extend(found.filter(|place| is_whole(text, place)).map(|place| (place, term)));
            }
        }
        places.sort_by_key(|(place, _)| (place.start, usize::MAX - place.end));
        let (mut kept, mut free_from): (Vec<(Range<usize>, &Term)>, _) = (Vec::new(), 0);
        for (place, term) in places {
            if place.start >= free_from {
                free_from = place.end;
                if kept.iter().all(|(_, other)| other.id != term.id) {
                    kept.push((place, term));
                }
            }
        }
        kept
    }
}

fn is_whole(text: &str, place: &Range<usize>) -> bool {
    !text[..place.start].ends_with(char::is_alphanumeric)
        && !text[place.end..].starts_with(char::is_alphanumeric)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_languages_have_every_entry() {
        let [english, spanish] = [Language::English, Language::Spanish].map(|language| {
            Vec::from_iter(Glossary::of(language).terms.iter().map(|term| term.id))
        });
        let entries = include_str!("../../../www/glossary/en.txt").split("\n\n").count();
        assert_eq!((english.len(), &english), (entries, &spanish));
    }

    #[test]
    fn a_term_is_found_once_as_a_whole_word() {
        let text = "Climatology, not CRPSS: the CRPS beat climatology. A pit is no PIT.";
        let glossary = Glossary::of(Language::English);
        let found = glossary.find(text).into_iter().map(|(place, term)| (&text[place], term.id));
        assert_eq!(
            Vec::from_iter(found),
            [("Climatology", "climatology"), ("CRPS", "crps"), ("PIT", "rank-histogram")]
        );
    }
}
