//! Skill of the cost outlook.

use crate::records::{Fault, Records};

pub fn print(_records: &Records) -> Result<(), Fault> {
    Ok(())
}
