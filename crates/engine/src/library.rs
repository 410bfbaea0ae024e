//! What the JavaScript library calls. `www/library/` gives it its public shape.

use std::sync::Arc;

use briefing::{Assets, Context, Session, Toolkit};
use document::{Message, Severity};
use js_sys::{Array, Float64Array, Uint8Array};
use study::saved::{self, Bundle};
use study::weather::intake::{self, GribField};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};
use words::{Locale, Words, say};

use crate::parse_manifest;

/// A study that is computed on the caller's thread, one job at a time.
#[wasm_bindgen]
pub struct Computation {
    session: Box<dyn Session>,
    assets: Assets,
    words: Words,
}

#[wasm_bindgen]
impl Computation {
    /// Starts a study from its JSON and its files.
    pub fn describe(manifest: &str, files: Vec<Uint8Array>, tag: &str) -> Result<Self, JsValue> {
        let files = files.iter().map(Uint8Array::to_vec).collect();
        let bundle = parse_manifest(manifest).map(|manifest| Bundle { manifest, files });
        Self::start(bundle, words(tag))
    }

    /// Starts a saved study.
    pub fn open(saved: &[u8], tag: &str) -> Result<Self, JsValue> {
        Self::start(Bundle::open(saved), words(tag))
    }

    /// Starts a study that ships with the app.
    pub fn example(outlook: &str, name: Option<String>, tag: &str) -> Result<Self, JsValue> {
        let words = words(tag);
        let kind = outlook.parse().map_err(|error| explain(&error, &words))?;
        let bundle = Toolkit::of(kind).example(name.as_deref(), &words).map_err(fault)?;
        Self::start(Ok(bundle), words)
    }

    /// Does one job, and says whether there was one to do.
    pub fn step(&mut self) -> Result<bool, JsValue> {
        let Some((index, job)) = self.session.next_job() else {
            return self.session.message(&self.words).map_or(Ok(false), |why| Err(fault(why)));
        };
        let output = self.session.job_runner()(&job);
        self.session.accept(index, &output);
        Ok(true)
    }

    /// The JSON of how far the open stage has come, or of `null`.
    pub fn progress(&self) -> String {
        let progress = self.session.progress().map(|progress| {
            let stage = say!(self.words, progress.stage.name);
            serde_json::json!({ "stage": stage, "share": progress.share() })
        });
        progress.unwrap_or_default().to_string()
    }

    /// The JSON of the result in words, with its numbers.
    pub fn result(&self) -> String {
        let briefing = self.session.briefing(self.context()).unwrap_or_default();
        let warnings = [self.session.file_warnings(&self.words), briefing.warnings].concat();
        let result = serde_json::json!({
            "answer": briefing.answer,
            "trackRecord": briefing.track_record.map(|record| record.sentence),
            "warnings": warnings,
            "numbers": self.session.json_in(self.context()),
        });
        result.to_string()
    }

    /// The self-contained HTML report.
    pub fn report(&self) -> Option<String> {
        self.session.html(self.context())
    }

    /// The study as a file.
    pub fn save(&self) -> Vec<u8> {
        self.session.save()
    }

    /// The base maps that the last result or report went without.
    pub fn missing_assets(&self) -> Vec<String> {
        self.assets.take_missing()
    }

    /// Makes a base map available.
    pub fn supply(&mut self, path: String, bytes: Vec<u8>) {
        self.assets.insert(path, bytes);
    }
}

impl Computation {
    fn start(bundle: Result<Bundle, saved::Error>, words: Words) -> Result<Self, JsValue> {
        let session = bundle.and_then(<dyn Session>::open).map_err(|why| explain(&why, &words))?;
        Ok(Self { session, assets: Assets::default(), words })
    }

    fn context(&self) -> Context<'_> {
        Context { words: &self.words, assets: &self.assets }
    }
}

/// Each field of a GRIB file as `[JSON, latitudes, longitudes, values]`, at the selected points.
#[wasm_bindgen]
pub fn read_grib(bytes: &[u8], selection: &str, tag: &str) -> Result<Vec<Array>, JsValue> {
    let unusable = |text| fault(Message::new(Severity::Unusable, text));
    let selection = serde_json::from_str(selection).map_err(|why| unusable(why.to_string()))?;
    let fields = intake::read_grib(bytes, &selection)
        .map_err(|why| fault(briefing::explain_grib(&why, &words(tag))))?;

    let mut listed = Vec::new();
    for on_one_grid in fields.chunk_by(|one, other| Arc::ptr_eq(&one.points, &other.points)) {
        let points = on_one_grid[0].points.iter();
        let (north, east): (Vec<_>, Vec<_>) = points.map(|at| (at.latitude, at.longitude)).unzip();
        let [latitudes, longitudes] = [north, east].map(|degrees| Float64Array::from(&*degrees));
        for field in on_one_grid {
            let values = Float64Array::from(&*field.values);
            listed.push(Array::of4(&describe(field).into(), &latitudes, &longitudes, &values));
        }
    }
    Ok(listed)
}

fn describe(field: &GribField) -> String {
    let description = serde_json::json!({
        "parameter": field.parameter,
        "level": field.level.map(|(kind, value)| serde_json::json!({ "kind": kind, "value": value })),
        "issued": format!("{:?}Z", field.issued),
        "leadHours": field.lead_hours,
        "member": field.member,
        "isStatistic": field.is_statistic,
    });
    description.to_string()
}

fn words(tag: &str) -> Words {
    briefing::words(Locale::from_tag(tag))
}

fn explain(error: &saved::Error, words: &Words) -> JsValue {
    fault(briefing::explain_saved(error, words))
}

/// Thrown as `[kind, text]`, which tells it from a crash.
fn fault(Message { severity, text, .. }: Message) -> JsValue {
    let kind = match severity {
        Severity::Incomplete => "incomplete",
        Severity::Question => "ambiguous",
        Severity::Unusable => "unusable",
    };
    Array::of2(&kind.into(), &text.into()).into()
}
