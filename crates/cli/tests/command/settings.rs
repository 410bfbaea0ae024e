//! What follows from a setting's declaration: its flag, its bounds and the files made from it.

use std::path::Path;

use tempfile::TempDir;

use crate::shell::{errors, json, printed, refusal, run};

/// A folder with an outlook's template in it, as `given.csv`.
fn with_template(outlook: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    let template = printed(&run(folder.path(), ["template", outlook]));
    std::fs::write(folder.path().join("given.csv"), template).unwrap();
    folder
}

#[test]
fn the_derived_files_are_up_to_date() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    for (form, path) in [
        ("markdown", "docs/settings.md"),
        ("json", "www/library/study.schema.json"),
        ("typescript", "www/library/settings.d.ts"),
    ] {
        let kept = std::fs::read_to_string(root.join(path)).unwrap();
        let derived = printed(&run(&root, ["schema", "--as", form]));
        assert!(kept == derived, "{path} is out of date. Run `make settings`.");
    }
}

#[test]
fn an_unknown_key_names_the_nearest_and_changes_nothing() {
    let folder = with_template("smoke");
    let plain = json(folder.path(), "smoke given.csv");
    for (mistaken, nearest) in [
        ("/settings/lead_week", "/settings/lead_weeks"),
        ("/options/seeds", "/options/seed"),
        ("/inputs/0/settings/responce", "/inputs/0/settings/response"),
        ("/view/seasons", "/view/season"),
    ] {
        let line = format!("smoke given.csv --set {mistaken}=4");
        let warned = errors(&run(folder.path(), line.split(' ')));
        let rest = warned.split_once(mistaken).map(|(_, rest)| rest);
        assert!(rest.is_some_and(|rest| rest.contains(nearest)), "{warned}");
        assert_eq!(json(folder.path(), &line)["answer"], plain["answer"]);
    }
}

#[test]
fn a_known_key_gets_no_warning_and_equals_its_flag() {
    let folder = with_template("area");
    let by_key = json(folder.path(), "area given.csv --set /settings/other_chances_percent=[2,10]");
    assert_eq!(by_key, json(folder.path(), "area given.csv --chance 2 --chance 10"));
    assert_ne!(by_key, json(folder.path(), "area given.csv"));
}

#[test]
fn a_value_out_of_bounds_is_refused_with_the_bounds_however_it_is_given() {
    let folder = with_template("smoke");
    for given in ["--lead 105", "--set /settings/lead_weeks=105", "--lead 0"] {
        let cause = refusal(folder.path(), &format!("smoke given.csv {given}"));
        assert!(cause.contains("1 to 104"), "{cause}");
    }
}
