//! Finds what a table's columns mean, in one way for every outlook.
//!
//! The [`vocabulary`] says what words mean. A [`Survey`] scores each column for a [`ColumnRole`],
//! from its heading, its unit and its values. The [`checks`] need no words: they find totals,
//! twins and running sums in the numbers themselves. Weak or tied evidence is a [`Question`], and
//! whatever was left out or looks wrong is a [`Caution`].

pub mod checks;
pub mod vocabulary;

pub(crate) mod burns;
pub(crate) mod ending;
pub(crate) mod joining;

mod doubt;
mod role;
mod survey;

pub use doubt::{Caution, Choice, Question};
pub use role::{ColumnRole, Decision, territory_rank};
pub use survey::{Profile, Survey};
pub use vocabulary::{Label, Term};
