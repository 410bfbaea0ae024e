//! Decides what each column is called and what it holds.

mod conventions;
mod evidence;
mod format;
mod headings;
mod kind;

pub(crate) use conventions::{decide, order_of};
pub(crate) use evidence::Evidence;
pub(crate) use format::{Format, is_total_label};
pub(crate) use headings::{headings, is_unit, make_distinct};
