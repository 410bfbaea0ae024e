//! Decides what each column is called and what it holds.

mod conventions;
mod evidence;
mod format;
mod headings;
mod kind;

pub(crate) use conventions::{decide, order_of};
pub(crate) use evidence::Evidence;
pub(crate) use format::{Format, is_total_label};
pub(crate) use headings::{are_units, headings, make_distinct};
