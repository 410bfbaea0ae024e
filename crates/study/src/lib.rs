//! Inputs plus settings: splits them into jobs, joins the results and saves them.
//!
//! A [`Study`] says what to compute. A [`Run`] hands out its [`Job`]s, takes their outputs back in
//! any order, and builds the report. The web workers, the command line and the JavaScript library
//! all drive the same `Run`, and so give the same numbers.

pub mod area;
pub mod cost;
pub mod roles;
pub mod saved;
pub mod schema;
pub mod smoke;
pub mod weather;

mod content;
mod definition;
mod files;
mod heap;
mod outlook;
mod run;

pub use definition::{Input, Kind, Method, Options, Study};
pub use files::Files;
pub use outlook::{Example, File, Job, Outlook, Stage};
pub use run::{Progress, Run};
pub use tables::ReadAt;
