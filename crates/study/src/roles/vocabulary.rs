//! The terms of the one vocabulary. Their words are data, in `vocabulary.txt`.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use tables::names;

/// One meaning, and the words that files have for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term(&'static str);

macro_rules! terms {
    ($($name:ident $meaning:literal)*) => {
        $(#[doc = $meaning] pub const $name: Term = Term(stringify!($name));)*
        #[cfg(test)]
        pub(super) const TERMS: &[Term] = &[$($name),*];
    };
}

pub(crate) mod weather;

terms! {
    AREA "A surface."
    AREA_UNIT "A unit of area."
    BURNED "What a fire reached."
    FIRES "Fires."
    ONE_FIRE "A single fire."
    COUNT "A number of things."
    GEOMETRY "What a GIS measures of a polygon."
    FOREST "Forest."
    OTHER_COVER "Land that is not forest."
    PRESCRIBED "A fire that was lit on purpose, under a plan."
    PRESCRIBED_MARK "Short for a prescribed burn, beside a word for wildfires."
    COMPLEX_MARK "Short for several fires that are managed as one."
    WILDFIRE "A fire that no plan allowed."
    YES "What a column of flags holds where it applies."
    ESCAPED "A prescribed burn that got away."
    CAUSE "A cause of fire, or the heading of causes."
    VALUE "A value."
    RATIO "A share or a rate."
    CUMULATIVE "A running total."
    THRESHOLD "What stands before a lower limit."
    OTHER_QUANTITY "A number that is no area."
    FILLER "What joins other words."
    ALL "All of a kind."
    WHOLE "The whole country or world."
    THOUSANDS "Thousands."
    MILLIONS "Millions."
    BILLIONS "Thousands of millions."
    THOUSANDS_MARK "Short for thousands."
    MILLIONS_MARK "Short for millions."
    BILLIONS_MARK "Short for thousands of millions."
    UNFINISHED "A period that is not over, or a figure that is not final."
    UP_TO "What stands before the date on which figures stop."
    NAME "A name."
    CODE "A code."
    SERIAL "The number that a thing is known by."
    REMARK "A column that comments on a row, and divides nothing."
    VARIABLE "A column that says what each row measures."
    CATEGORY "A column that divides a territory's year, or remarks on it."
    SOURCE "Where figures come from."
    STATE "A state or a province."
    REGION "A region or an agency."
    COUNTRY "A country."
    LOCALITY "A smaller place."
    COUNTRY_GROUP "A group of countries."
    YEAR "A year."
    DATE "A date or a time."
    TOTAL "A sum."
    FISCAL "Of the accounts' own year."
    CALENDAR_YEAR "January to December."
    BEGINNING "What stands before a year's first month."
    ENDING "What stands before a year's last month."
    WEEK "A week."
    FIRE_START "The start or discovery of a fire."
    FIRE_END "The end of a fire."
    UPKEEP "The day on which a row was loaded or changed."
    COST "A cost."
    ACTUAL "Money that was really spent."
    BUDGET "Money that was asked for or granted."
    ESTIMATE "An amount that was foreseen."
    AMOUNT "An amount of money."
    OUTCOME "What a season brought, beside its cost."
    RESOURCES "People, equipment and other things that are counted."
    BALANCE "A difference between two amounts."
    RECOVERY "Money that came back."
    LOSS "What fires destroyed."
    GROSS "Before recoveries."
    NET "After recoveries."
    REAL "At the prices of one year."
    PERHAPS_REAL "What may mean constant prices."
    NOMINAL "At each year's own prices."
    PRICES "A price index."
    ALL_PRICES "The headline series of a price index."
    PREVIOUS_PERIOD "The year or month before, as the base of an index."
    INFLATION "The rate at which prices rise."
    IBERIAN_MONEY "Money, in Spanish or Portuguese."
    REAIS "Brazil's currency."
    DOLLARS "A currency written with `$`."
    EUROS "Euros."
    EURO_AREA "The countries that use the euro, which are a place and not a unit."
    POUNDS "Pounds sterling."
    FIRE_ACTIVITY "A measure of fire or smoke."
    DETECTIONS "What a satellite saw of fires."
    RADIATIVE_POWER "The heat of a fire, as a satellite measures it."
    DETECTION_CLASS "A column that divides the fires of one place and time."
    CONCENTRATION "A measure of smoke that is averaged and never added up."
    LATITUDE "A latitude."
    LONGITUDE "A longitude."
    BOOKKEEPING "A column that describes a measurement."
    CLIMATE_INDEX "A well-known climate index."
    INDEX "What makes an index of a name that speaks of fire."
    GENERIC "A heading that says nothing of what a series is."
    WEATHER "A measure of weather."
    FORECAST "A forecast."
    NINO34 "Niño 3.4."
    NINO12 "Niño 1+2."
    NINO3 "Niño 3."
    NINO4 "Niño 4."
    ONI "The Oceanic Niño Index."
    MEI "The Multivariate ENSO Index."
    NINO "Any index of El Niño."
    SOI "The Southern Oscillation."
    PDO "The Pacific Decadal Oscillation."
    NAO "The North Atlantic Oscillation."
    AO "The Arctic Oscillation."
    AMO "The Atlantic Multidecadal Oscillation."
    PNA "The Pacific-North American pattern."
    DMI "The Indian Ocean Dipole."
    AAO "The Antarctic Oscillation."
    PHDI "Palmer's hydrological drought index."
    ZNDX "Palmer's Z index."
    PDSI "Palmer's drought severity index."
    SPEI "The standardised index of precipitation and evapotranspiration."
    SPI "The standardised index of precipitation."
    DROUGHT "Any index of drought."
    USUAL_SERIES "The series wanted from a file of several, the likeliest first."
}

/// Each term's phrases, folded. Those that must stand as whole words have a space at each end.
static PHRASES: LazyLock<HashMap<&str, Vec<String>>> = LazyLock::new(|| {
    let mut phrases: HashMap<&str, Vec<String>> = HashMap::new();
    // The table reader needs these too, and keeps their words.
    let shared =
        [(YEAR, names::YEAR), (WEEK, names::WEEK), (DATE, names::DATE), (TOTAL, names::TOTAL)];
    for (term, words) in shared {
        phrases.insert(term.0, words.iter().map(|word| format!(" {word} ")).collect());
    }
    let mut term = "";
    for line in concat!(include_str!("vocabulary.txt"), include_str!("vocabulary/weather.txt"))
        .lines()
        .filter(|line| !line.starts_with('#'))
    {
        if line.starts_with('[') {
            term = line.trim_matches(['[', ']']);
            continue;
        }
        for word in line.split_whitespace() {
            let edge = if word.starts_with('~') { "" } else { " " };
            phrases.entry(term).or_default().push(format!("{edge}{}{edge}", names::fold(word)));
        }
    }
    phrases
});

impl Term {
    fn padded(self) -> &'static [String] {
        PHRASES.get(self.0).map_or(&[], Vec::as_slice)
    }

    /// Its words and phrases, folded, in the order of the vocabulary.
    pub fn phrases(self) -> impl Iterator<Item = &'static str> {
        self.padded().iter().map(|phrase| phrase.trim())
    }

    /// Whether a folded word is one of its own.
    pub fn has(self, word: &str) -> bool {
        self.phrases().any(|phrase| phrase == word)
    }

    /// Whether some text has one of its words. To ask about several terms, make a [`Label`].
    pub fn occurs_in(self, text: &str) -> bool {
        Label::new(text).says(self)
    }
}

/// A heading, a cell, a note or a file's name, ready to be matched with terms.
#[derive(Clone, Debug)]
pub struct Label<'a> {
    /// The text as written.
    pub text: &'a str,
    /// Its folded words, split at capitals too.
    pub words: Vec<String>,
    /// Its words between spaces: first as written, and then split at capitals.
    spellings: String,
}

impl<'a> Label<'a> {
    /// Folds the text.
    pub fn new(text: &'a str) -> Self {
        let words = names::words(text);
        let spellings = format!(" {} | {} ", names::fold(text), words.join(" "));
        Self { text, words, spellings }
    }

    /// Folds a column's heading, in which two words may run together, as in `AREATOTAL`.
    pub(crate) fn heading(text: &'a str) -> Self {
        let mut label = Self::new(text);
        label.words = label.words.iter().flat_map(|word| parted(word)).collect();
        label.spellings += &format!("| {} ", label.words.join(" "));
        label
    }

    /// Whether it has one of a term's words.
    pub fn says(&self, term: Term) -> bool {
        term.padded().iter().any(|phrase| self.spellings.contains(phrase))
    }

    /// Whether it has a word of any of these terms.
    pub fn says_any(&self, terms: &[Term]) -> bool {
        terms.iter().any(|&term| self.says(term))
    }

    /// Whether it names a currency, as a unit.
    pub(crate) fn says_currency(&self, currency: Term) -> bool {
        self.says(currency) && !self.says(EURO_AREA)
    }

    /// The sum of the weights of the terms that it says.
    pub fn weigh(&self, weights: &[(Term, i32)]) -> i32 {
        weights.iter().filter(|(term, _)| self.says(*term)).map(|(_, weight)| weight).sum()
    }
}

/// A word as the two known words that it is made of, or else whole.
fn parted(word: &str) -> Vec<String> {
    /// Shorter words turn up inside others by chance.
    const FEWEST_LETTERS: usize = 4;
    static WORDS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| PHRASES.values().flatten().map(|phrase| phrase.trim()).collect());
    let is_part =
        |part: &str| WORDS.contains(part) && (part.len() >= FEWEST_LETTERS || part == "id");
    let mut halves = (1..word.len()).filter_map(|at| word.split_at_checked(at));
    match halves.find(|(first, second)| is_part(first) && is_part(second)) {
        Some((first, second)) if !WORDS.contains(word) => vec![first.into(), second.into()],
        _ => vec![word.into()],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_term_has_words_and_every_word_a_term() {
        for term in TERMS.iter().chain(weather::TERMS) {
            assert!(term.phrases().next().is_some(), "{term:?}");
            assert!(term.phrases().all(|phrase| !phrase.is_empty()), "{term:?}");
        }
        assert_eq!(PHRASES.len(), TERMS.len() + weather::TERMS.len());
    }

    #[test]
    fn only_a_heading_is_parted_into_known_words() {
        assert_eq!(Label::heading("AREATOTAL").words, ["area", "total"]);
        assert_eq!(Label::heading("Finland woodland").words, ["finland", "woodland"]);
        assert!(Label::heading("idprovincia").says(STATE) && !STATE.occurs_in("idprovincia"));
    }

    #[test]
    fn words_match_whole_unless_they_are_marked_as_parts() {
        assert!(AREA.occurs_in("Waldbrandfläche(ha)") && AREA.occurs_in("피해면적(ha)"));
        assert!(AREA.occurs_in("FireSize") && !AREA.occurs_in("supply"));
        assert!(RATIO.occurs_in("Cost per acre") && !RATIO.occurs_in("Acres per"));
    }
}
