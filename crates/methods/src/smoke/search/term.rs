//! The columns among which the search chooses.

/// A column of a model, by the numbers of its main effects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Main(usize),
    /// A square if the two are the same. The first is never the greater.
    Product(usize, usize),
}

impl Term {
    /// The main effects that are multiplied.
    pub fn parents(self) -> impl Iterator<Item = usize> {
        let (first, second) = match self {
            Self::Main(only) => (only, None),
            Self::Product(first, second) => (first, Some(second)),
        };
        std::iter::once(first).chain(second)
    }
}
