//! Skill of the area outlook.

use crate::records::{Fault, Records};

pub fn print(_records: &Records) -> Result<(), Fault> {
    Ok(())
}
