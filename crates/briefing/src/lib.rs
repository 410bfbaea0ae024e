//! Puts a study's findings into words, figures and tables.
//!
//! Each outlook has a [`Presenter`]. A [`Session`] pairs it with a running study and hides which
//! outlook it is, so that the workers, the command and the library have one thing to drive.

mod area;
mod assets;
mod catalogue;
mod colophon;
mod cost;
mod file_lines;
mod kinds;
mod opening;
mod options;
mod presenter;
pub mod reading;
mod releases;
mod session;
mod smoke;
mod track_record;
mod weather;

pub use assets::Assets;
pub use catalogue::{explain_saved, words};
pub use kinds::Toolkit;
pub use opening::load as load_file;
pub use presenter::{Context, Presenter};
pub use session::{JobRunner, Session};
pub use weather::explain_grib;
