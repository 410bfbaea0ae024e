//! The method of Prestemon, Abt and Gebert (2008): select each region's terms, estimate the
//! equations jointly, and simulate.

mod design;
mod equation;
mod fitted;
mod selection;
mod system;

pub use equation::{Equation, SyntaxError, Term};
pub use fitted::FittedEquation;
pub(super) use selection::select;
pub use system::{Estimation, System};
