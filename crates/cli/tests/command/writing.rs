//! What the command writes never costs the user what they had.

use std::fs;
use std::path::Path;

use tempfile::TempDir;

use crate::shell::{errors, json, printed, refusal, run};

/// A folder with a table of burned areas, and a study saved from it.
fn with_study() -> TempDir {
    let folder = TempDir::new().unwrap();
    let template = printed(&run(folder.path(), ["template", "area"]));
    fs::write(folder.path().join("burned.csv"), template).unwrap();
    json(folder.path(), "area burned.csv --save kept.fireoutlook");
    folder
}

fn contents(folder: &TempDir, name: impl AsRef<Path>) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}

#[test]
fn an_input_is_not_saved_over_however_it_is_spelt() {
    let folder = with_study();
    let table = contents(&folder, "burned.csv");
    for path in ["burned.csv", "./burned.csv"] {
        let cause = refusal(folder.path(), &format!("area burned.csv --save {path}"));
        assert!(cause.contains("one of the inputs"), "{cause}");
    }
    assert_eq!(contents(&folder, "burned.csv"), table);
}

#[test]
fn an_input_among_the_exports_is_kept_and_the_rest_are_written() {
    let folder = with_study();
    let table = contents(&folder, "burned.csv");
    fs::write(folder.path().join("report.json"), &table).unwrap();
    let output = run(folder.path(), ["area", "report.json", "--out", "."]);
    assert!(output.status.success() && errors(&output).contains("one of the inputs"));
    assert_eq!(contents(&folder, "report.json"), table);
    assert!(contents(&folder, "report.html").starts_with(b"<!doctype html>"));
}

#[test]
fn a_study_or_a_calibration_can_be_brought_up_to_date_in_place() {
    let folder = with_study();
    json(folder.path(), "run kept.fireoutlook --method published --save kept.fireoutlook");
    assert_eq!(json(folder.path(), "run kept.fireoutlook")["method"], "published");

    json(folder.path(), "example weather --files .");
    let [runs, observed] =
        ["forecasts", "observations"].map(|part| format!("simulated-western-us-{part}.csv"));
    let saving = "--save-calibration site.firecal";
    json(folder.path(), &format!("weather {runs} {observed} {saving}"));
    json(folder.path(), &format!("weather site.firecal {runs} {saving}"));
    assert!(contents(&folder, "site.firecal").starts_with(b"FireOutlook calibration"));
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::{Command, Output};

    use super::*;
    use crate::shell::PROGRAM;

    /// Saves a large study where no file may pass one block. Passing it kills the process, or
    /// with the signal ignored, fails the write as a full disk does.
    fn save_with_no_room(folder: &TempDir, first: &str) -> Output {
        let script =
            format!("{first}; ulimit -f 1; exec \"$0\" example area --save kept.fireoutlook");
        Command::new("sh").current_dir(folder).args(["-c", &script, PROGRAM]).output().unwrap()
    }

    #[test]
    fn a_full_disk_leaves_the_old_study_and_nothing_else() {
        let folder = with_study();
        let old = contents(&folder, "kept.fireoutlook");
        let output = save_with_no_room(&folder, "trap '' XFSZ");
        assert_eq!(output.status.code(), Some(2));
        assert!(errors(&output).contains("Cannot write kept.fireoutlook"));
        assert_eq!(contents(&folder, "kept.fireoutlook"), old);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    }

    #[test]
    fn a_kill_in_mid_write_leaves_the_old_study() {
        let folder = with_study();
        let old = contents(&folder, "kept.fireoutlook");
        assert_eq!(save_with_no_room(&folder, "ulimit -c 0").status.code(), None);
        assert_eq!(contents(&folder, "kept.fireoutlook"), old);
    }

    #[test]
    fn a_link_stays_a_link_and_a_file_keeps_its_permissions() {
        let folder = with_study();
        let [kept, link] = ["kept.fireoutlook", "link"].map(|name| folder.path().join(name));
        let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
        assert_eq!(mode(&kept), mode(&folder.path().join("burned.csv")));

        fs::set_permissions(&kept, fs::Permissions::from_mode(0o640)).unwrap();
        symlink(&kept, &link).unwrap();
        json(folder.path(), "area burned.csv --method published --save link");
        assert!(link.is_symlink() && mode(&kept) == 0o640);
        assert_eq!(json(folder.path(), "run kept.fireoutlook")["method"], "published");
    }
}
