//! Saved studies, examples and templates.

use std::path::Path;

use serde_json::Value;
use study::saved::{self, Bundle};

use crate::shell::{json, printed, refusal, run};

const OUTLOOKS: [&str; 4] = ["weather", "smoke", "cost", "area"];

/// Whether every value of `part` stands at the same place in `whole`.
fn is_within(part: &Value, whole: &Value) -> bool {
    match part {
        Value::Object(entries) => entries.iter().all(|(key, part)| is_within(part, &whole[key])),
        Value::Array(items) => items.iter().zip(0..).all(|(part, at)| is_within(part, &whole[at])),
        _ => part == whole,
    }
}

#[test]
fn studies_of_every_format_version_open_whole() {
    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/studies");
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let open = |name| Bundle::open(&std::fs::read(folder.join(name)).unwrap()).unwrap();
    for version in 1..=saved::VERSION {
        for outlook in OUTLOOKS {
            let file = kept.join(format!("version-{version}/{outlook}.fireoutlook"));
            std::fs::copy(file, folder.join("old")).unwrap();
            let numbers = json(folder, "run old --save new");
            assert_eq!(json(folder, "run new"), numbers, "{outlook}");

            let (old, new) = (open("old"), open("new"));
            assert!(old.files == new.files, "{outlook}");
            assert!(is_within(&old.manifest, &new.manifest), "{outlook}: {}", new.manifest);
        }
    }
}

#[test]
fn a_saved_study_keeps_its_flags_until_others_are_given() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let first = json(folder, "example cost --seed 9 --set /view/budget=2000 --save kept");
    assert_eq!(json(folder, "run kept"), first);
    assert_ne!(json(folder, "run kept --seed 1")["forecast"], first["forecast"]);
    assert_eq!(first["simulated"], true);
}

#[test]
fn an_example_is_its_files_read_like_any_others() {
    let folder = tempfile::tempdir().unwrap();
    let example = json(folder.path(), "example area mexico --bootstrap 0 --files .");
    let file = std::fs::read_dir(&folder).unwrap().next().unwrap().unwrap().file_name();
    let line = format!("area {} --bootstrap 0", file.display());
    assert_eq!(json(folder.path(), &line)["territories"], example["territories"]);
}

#[test]
fn every_template_is_a_table() {
    let folder = tempfile::tempdir().unwrap();
    for outlook in OUTLOOKS {
        let template = printed(&run(folder.path(), ["template", outlook]));
        std::fs::write(folder.path().join("template.csv"), template).unwrap();
        let table = printed(&run(folder.path(), ["table", "template.csv"]));
        assert!(table.lines().count() > 2, "{outlook}");
    }
}

#[test]
fn what_cannot_be_opened_is_named() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("notes"), "Not a study").unwrap();
    for (line, cause) in [
        ("run notes", "notes: This is not a saved"),
        ("run absent", "Cannot read absent"),
        ("example area atlantis", "us and mexico"),
        ("example area --set /inputs/7/name=x", "no setting at /inputs/7/name"),
        ("example area --set /options/seed=many", "cannot be used"),
    ] {
        let said = refusal(folder.path(), line);
        assert!(said.contains(cause), "{line}: {said}");
    }
}
