//! The cost outlook, from files to results.

mod layouts;
mod page;
mod reading;
mod real_files;
mod run;
mod track_record;
