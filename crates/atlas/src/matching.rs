//! Finds regions by their names and codes, as people write them.

use std::cmp::Reverse;
use std::collections::HashMap;

use tables::names::fold;

/// Words that a name may have or lack and stay the same, folded and between spaces.
const FILLER: &str = " the of and de del la le l el los las y e et do da di du d state estado \
    province provincia region regione regiao department departement departamento territory county \
    district distrito oblast prefecture comunidad c com foral principado autonoma ciudad ";

const COMPASS: &str = "north south east west centre center central northern southern eastern \
    western northeast northwest southeast southwest norte sur este oeste centro nord sud est ouest";

/// Bare numbers choose a map only when there are at least this many, and it alone fits best.
const FEWEST_BARE_CODES: usize = 10;

/// Where a place was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// The region's position in its map.
    pub region: usize,
    /// Whether the name was only similar, so that the user should check it.
    pub is_guess: bool,
}

/// Finds each place in a list of others, both given by their names and codes. [`Match::region`] is
/// then a position in that list.
pub fn locate_among(list: &[&[String]], places: &[&[String]]) -> Vec<Option<Match>> {
    Gazetteer::new(list).locate(places)
}

/// The names of one map's regions. A key that two regions share leads to `None`.
pub(crate) struct Gazetteer {
    by_key: HashMap<String, Option<usize>>,
    /// Every folded name, with its region.
    names: Vec<(String, usize)>,
    regions: usize,
}

impl Gazetteer {
    /// A region's first name outranks any other region's alias.
    pub fn new<Names: AsRef<[Name]>, Name: AsRef<str>>(regions: &[Names]) -> Self {
        let (mut by_key, mut by_first_name) = (HashMap::new(), HashMap::new());
        let mut names = Vec::new();
        for (region, own) in regions.iter().enumerate() {
            for (position, name) in own.as_ref().iter().enumerate() {
                let folded = fold(name.as_ref());
                let keys = if position == 0 { &mut by_first_name } else { &mut by_key };
                let owner = keys.entry(key(&folded)).or_insert(Some(region));
                *owner = owner.filter(|&owner| owner == region);
                names.push((folded, region));
            }
        }
        by_key.extend(by_first_name);
        by_key.remove("");
        Self { by_key, names, regions: regions.len() }
    }

    /// Exact names are settled first, so that a guess can only take a region that is left over.
    pub fn locate(&self, places: &[&[String]]) -> Vec<Option<Match>> {
        let mut matches = vec![None; places.len()];
        let mut taken = vec![false; self.regions];
        for (found, keys) in matches.iter_mut().zip(keys_of(places)) {
            if let Some((region, _)) = self.exact(&keys).filter(|&(region, _)| !taken[region]) {
                taken[region] = true;
                *found = Some(Match { region, is_guess: false });
            }
        }

        let free = self.names.iter().filter(|&&(_, region)| !taken[region]);
        let free = Vec::from_iter(free.map(|(name, region)| (essential_words(name), *region)));
        let guess_for = |(found, labels): (&Option<Match>, &&[String])| {
            let label = labels.first().filter(|_| found.is_none())?;
            guess(&fold(label), &free)
        };
        let guesses = Vec::from_iter(matches.iter().zip(places).map(guess_for));
        let mut claims = vec![0; self.regions];
        for &region in guesses.iter().flatten() {
            claims[region] += 1;
        }
        for (found, guess) in matches.iter_mut().zip(guesses) {
            if let Some(region) = guess.filter(|&region| claims[region] == 1) {
                *found = Some(Match { region, is_guess: true });
            }
        }
        matches
    }

    /// The region of the first key that is known, with that key.
    fn exact<'a>(&self, keys: &'a [String]) -> Option<(usize, &'a str)> {
        let known = |key: &'a String| Some(((*self.by_key.get(key)?)?, key.as_str()));
        keys.iter().find_map(known)
    }
}

/// The position of the gazetteer that knows most places, and at least half. Each comes with its
/// country's size. Of two that know as many, the likelier is the one with fewer regions left over
/// or, going by two-letter codes alone, the larger country.
pub(crate) fn best_gazetteer<'a>(
    gazetteers: impl Iterator<Item = (&'a Gazetteer, u32)>,
    places: &[&[String]],
) -> Option<usize> {
    let keys = keys_of(places);
    let score = |(position, (gazetteer, size)): (usize, (&'a Gazetteer, u32))| {
        let hits = Vec::from_iter(keys.iter().filter_map(|keys| gazetteer.exact(keys)));
        let has_names = hits.iter().any(|(_, key)| !is_bare_code(key));
        let size = if hits.iter().all(|(_, key)| key.len() <= 2) { size } else { 0 };
        (hits.len(), has_names, size, position, gazetteer)
    };
    let mut scores = Vec::from_iter(gazetteers.enumerate().map(score));
    scores.sort_by_key(|(hits, has_names, size, _, gazetteer)| {
        (Reverse((*hits, *has_names, *size)), gazetteer.regions)
    });
    let (hits, has_names, _, position, best) = scores.first()?;
    let stands_out = scores.get(1).is_none_or(|runner_up| runner_up.0 < *hits);
    let is_convincing = *has_names || (stands_out && *hits >= FEWEST_BARE_CODES);
    let located = best.locate(places).iter().flatten().count();
    (is_convincing && 2 * located >= places.len()).then_some(*position)
}

/// A number, a single letter or a compass point, which dozens of countries use for their regions.
fn is_bare_code(key: &str) -> bool {
    key.len() == 1
        || COMPASS.split(' ').any(|point| point == key)
        || key.bytes().all(|byte| byte.is_ascii_digit())
}

fn keys_of(places: &[&[String]]) -> Vec<Vec<String>> {
    let keys = |labels: &&[String]| labels.iter().map(|label| key(&fold(label))).collect();
    places.iter().map(keys).collect()
}

/// What is left to compare of a folded name. A spreadsheet drops the zero of `06`, so this does too.
fn key(folded: &str) -> String {
    let spelt_alike = folded.split(' ').map(|word| match word {
        "saint" => "st",
        "and" if folded != "and" => "",
        word => word,
    });
    String::from_iter(spelt_alike).trim_start_matches('0').to_owned()
}

fn essential_words(folded: &str) -> Vec<&str> {
    let is_filler = |word: &&str| FILLER.split(' ').any(|filler| filler == *word);
    folded.split(' ').filter(|word| !is_filler(word)).collect()
}

/// The only region whose name the label shortens, as "Friuli V. Giulia" and "Newfoundland" do.
fn guess(folded: &str, names: &[(Vec<&str>, usize)]) -> Option<usize> {
    let words = essential_words(folded);
    if words.concat().len() < 4 || is_bare_code(&words.concat()) {
        return None;
    }
    let only = |is_like: &dyn Fn(&[&str]) -> bool| {
        let mut regions = names.iter().filter(|(name, _)| is_like(name)).map(|name| name.1);
        regions.next().filter(|&first| regions.all(|other| other == first))
    };
    let abbreviates = |name: &[&str]| {
        let mut pairs = name.iter().zip(&words);
        name.len() == words.len()
            && pairs.clone().any(|(whole, short)| whole == short)
            && pairs.all(|(whole, short)| whole.starts_with(short))
    };
    only(&|name| name == words)
        .or_else(|| only(&abbreviates))
        .or_else(|| only(&|name| name.starts_with(&words)))
}
