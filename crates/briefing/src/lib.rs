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
mod finishing;
mod guidance;
mod indices;
mod kinds;
mod opening;
mod presenter;
pub mod reading;
mod recognition;
mod releases;
mod session;
mod settings;
mod smoke;
mod thirds;
mod track_record;
mod two_methods;
mod weather;
mod world_map;

pub use assets::Assets;
pub use catalogue::{explain_saved, words};
pub use kinds::Toolkit;
pub use opening::load as load_file;
pub use presenter::{Context, Presenter};
pub use recognition::{Suitability, recognise};
pub use session::{JobRunner, Session};
pub use settings::{label as setting_label, schema};
pub use weather::explain_grib;
pub use world_map::world_map;
