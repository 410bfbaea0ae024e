//! A study as the page holds it: JSON that it edits, and files that it never opens.

use serde_json::{Value, json};
use web_sys::Blob;

use crate::browser::files::Upload;
use crate::browser::{preferences, random};
use crate::outlook::Outlook;

/// The manifest's key for the earlier release that first saved the study.
const FIRST_SAVED_BY: &str = "first_saved_by";

/// Where a view holds the units that the reader has picked.
const UNITS_PATH: &str = "/view/units";

/// A study's manifest and files. Cloning it copies no file.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub manifest: Value,
    /// The contents of each of the manifest's inputs.
    pub files: Vec<Blob>,
    /// Changes with the list of files, so that storage knows when to write them again.
    pub files_stamp: u32,
    /// The example that this is, if it is one.
    pub example: Option<String>,
}

impl Draft {
    pub fn new(manifest: Value, files: Vec<Blob>) -> Self {
        Self { manifest, files, files_stamp: random(), example: None }
    }

    pub fn empty(outlook: Outlook) -> Self {
        Self::new(json!({ "outlook": outlook.name(), "inputs": [] }), Vec::new())
    }

    pub fn outlook(&self) -> Option<Outlook> {
        Outlook::named(self.manifest["outlook"].as_str()?)
    }

    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    /// Whether it holds files that the user gave, which must not be thrown away unasked.
    pub fn is_own_work(&self) -> bool {
        !self.is_empty() && self.example.is_none()
    }

    pub fn file_names(&self) -> Vec<String> {
        let inputs = self.manifest["inputs"].as_array().into_iter().flatten();
        inputs.map(|input| input["name"].as_str().unwrap_or_default().to_owned()).collect()
    }

    /// Whether it has the same files as another draft, with the same corrections.
    pub fn reads_as(&self, other: &Self) -> bool {
        self.files == other.files && self.manifest["inputs"] == other.manifest["inputs"]
    }

    /// Whether it differs from another draft in its view alone.
    pub fn computes_as(&self, other: &Self) -> bool {
        let is_same = |key: &&str| self.manifest[*key] == other.manifest[*key];
        self.reads_as(other) && ["options", "settings"].iter().all(is_same)
    }

    /// Keeps the units that were picked for this outlook's next study, if `path` is one of them.
    pub fn note_preferred_units(&self, path: &str) {
        if let Some(units) =
            self.manifest.pointer(UNITS_PATH).filter(|_| path.starts_with(UNITS_PATH))
        {
            preferences::set(&self.units_preference(), &units.to_string());
        }
    }

    pub fn in_preferred_units(mut self) -> Self {
        let units = preferences::get(&self.units_preference());
        if let Some(units) = units.and_then(|units| serde_json::from_str(&units).ok()) {
            document::assign(&mut self.manifest, UNITS_PATH, units);
        }
        self
    }

    fn units_preference(&self) -> String {
        format!("units/{}", self.outlook().map_or("", Outlook::name))
    }

    /// How many of its files another draft lacks.
    pub fn files_beyond(&self, other: &Self) -> usize {
        self.files.iter().filter(|file| !other.files.contains(file)).count()
    }

    /// Adds files. One that has an earlier file's name takes its place, and keeps its corrections.
    pub fn add(&mut self, uploads: Vec<Upload>) {
        // Files that arrive together are distinct, even where they share a name.
        let mut earlier: Vec<_> = self.file_names().into_iter().map(Some).collect();
        for Upload { name, contents } in uploads {
            if let Some(index) = earlier.iter().position(|old| old.as_ref() == Some(&name)) {
                earlier[index] = None;
                self.files[index] = contents;
            } else if let Some(inputs) = self.manifest["inputs"].as_array_mut() {
                inputs.push(json!({ "name": name }));
                self.files.push(contents);
            }
        }
        self.note_new_files();
    }

    pub fn remove(&mut self, index: usize) {
        let inputs = self.manifest["inputs"].as_array_mut();
        if let Some(inputs) = inputs.filter(|inputs| index < inputs.len()) {
            inputs.remove(index);
            self.files.remove(index);
            self.note_new_files();
        }
    }

    pub fn mark_first_saved_by(&mut self, release: &str) {
        if let Some(entries) = self.manifest.as_object_mut() {
            entries.entry(FIRST_SAVED_BY).or_insert(release.into());
        }
    }

    /// With other files, there are no earlier numbers left to differ from.
    fn note_new_files(&mut self) {
        self.files_stamp = random();
        if let Some(entries) = self.manifest.as_object_mut() {
            entries.shift_remove(FIRST_SAVED_BY);
        }
    }
}
