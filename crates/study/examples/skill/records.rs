//! The folder of real records, which are not ours to distribute.

use std::path::PathBuf;

use fire_outlook_study::{File, Outlook, Run, Study};

pub type Fault = Box<dyn std::error::Error>;

pub struct Records(PathBuf);

impl Records {
    pub fn at(folder: String) -> Result<Self, Fault> {
        let path = PathBuf::from(&folder);
        if !path.join("records").is_dir() {
            return Err(format!("{folder} holds no real records; see CONTRIBUTING.md.").into());
        }
        Ok(Self(path))
    }

    /// One file, such as `cost/prepared_table.csv`.
    pub fn file(&self, relative: &str) -> Result<File, Fault> {
        let bytes = std::fs::read(self.0.join(relative));
        let bytes = bytes.map_err(|cause| format!("Cannot read {relative}: {cause}"))?;
        Ok(File { name: relative.rsplit('/').next().unwrap_or(relative).to_owned(), bytes })
    }

    /// Every file of a folder, such as `records/area`, in order of name.
    pub fn files_in(&self, folder: &str) -> Result<Vec<File>, Fault> {
        let mut names = Vec::new();
        for entry in self.0.join(folder).read_dir()? {
            names.push(entry?.file_name().display().to_string());
        }
        names.sort();
        names.iter().map(|name| self.file(&format!("{folder}/{name}"))).collect()
    }
}

/// Computes a study whole.
pub fn complete<O: Outlook>(study: &Study<O>) -> Result<O::Report, Fault> {
    let name = study.inputs.first().map_or("", |input| &input.name);
    Run::complete(study).map_err(|problem| format!("{name}: {problem:?}").into())
}
