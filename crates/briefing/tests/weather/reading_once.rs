//! Files that stay where they are: a change redoes only what it touches, and gives a fresh run's
//! numbers.

use std::collections::BTreeSet;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use fire_outlook_briefing::{Session, Toolkit, words};
use serde_json::{Value, json};
use study::saved::Bundle;
use study::weather::{Weather, example};
use study::{File, Files, ReadAt, Study};
use words::Locale;

use crate::{archive, manifest, numbers, whole};

#[derive(Default)]
struct Disk {
    bytes_read: AtomicU64,
    longest_read_bytes: AtomicU64,
    has_failed: AtomicBool,
}

struct OnDisk(Vec<u8>, Arc<Disk>);

impl ReadAt for OnDisk {
    fn size_bytes(&self) -> u64 {
        self.0.size_bytes()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let disk = &self.1;
        disk.bytes_read.fetch_add(buffer.len() as u64, Relaxed);
        disk.longest_read_bytes.fetch_max(buffer.len() as u64, Relaxed);
        if disk.has_failed.load(Relaxed) {
            return Err(io::ErrorKind::NotFound.into());
        }
        self.0.read_exact_at(offset, buffer)
    }
}

fn on_disk(files: &[File]) -> (Files, Arc<Disk>) {
    let disk = Arc::<Disk>::default();
    let handle =
        |file: &File| Arc::new(OnDisk(file.bytes.clone(), disk.clone())) as Arc<dyn ReadAt>;
    (Files::new(files.iter().map(handle)).remembering(), disk)
}

/// A finished session, and the names of the stages that had jobs.
fn compute(manifest: Value, files: &mut Files) -> (Box<dyn Session>, BTreeSet<&'static str>) {
    let mut session =
        <dyn Session>::open_files(manifest, files, &words(Locale::ENGLISH)).expect("a study");
    let mut stages = BTreeSet::new();
    while let Some(progress) = session.progress() {
        stages.insert(progress.stage.name.trim_start_matches("weather-stage-"));
        let (index, job) = session.next_job().expect("a job of the open stage");
        let output = session.job_runner()(&job);
        session.accept(index, &output);
    }
    (session, stages)
}

fn grid(name: &str, points: usize, runs: usize) -> File {
    let mut bytes = Vec::new();
    example::write_grid(points, runs, &mut bytes).expect("room in memory");
    File { name: name.to_owned(), bytes }
}

#[test]
fn a_change_of_settings_redoes_only_what_it_touches() {
    let archive = archive(2);
    let earlier_run = archive.places[0].forecasts.runs().iter().rev().nth(3).expect("a run");
    let inputs = [whole(&archive)];
    for method in ["recommended", "published"] {
        let (mut files, disk) = on_disk(&inputs);
        let mut settings = vec![("/options/method", json!(method))];
        compute(manifest(&inputs, &settings), &mut files);
        let first_bytes = disk.bytes_read.swap(0, Relaxed);

        for (path, value, redone) in [
            ("/settings/extra_period", json!([3, 4]), "hindcast"),
            ("/settings/periods", json!([[1, 2]]), ""),
            ("/settings/periods", json!([[1, 3], [2, 4]]), "hindcast"),
            ("/options/bootstrap", json!(20), ""),
            ("/settings/region", json!(["site0", "site1"]), ""),
            ("/options/hindcast", json!(false), ""),
            ("/options/hindcast", json!(true), ""),
            ("/settings/issued", json!(earlier_run.date()), "forecast"),
            ("/settings/hindcast_members", json!(false), "hindcast"),
            ("/settings/midday_utc", json!(24), "forecast hindcast"),
            ("/options/seed", json!(7), "forecast hindcast"),
        ] {
            settings.push((path, value));
            let (session, mut stages) = compute(manifest(&inputs, &settings), &mut files);
            let calibrates = method == "published" && redone.contains("forecast");
            assert_eq!(stages.remove("calibrate"), calibrates, "{method} {path}");
            assert_eq!(Vec::from_iter(stages).join(" "), redone, "{method} {path}");
            let fresh = crate::finish(inputs.clone(), &settings);
            assert!(numbers(&*session) == numbers(&*fresh), "{method} {path}");
            assert!(session.download("calibration") == fresh.download("calibration"), "{path}");
        }
        assert!(disk.bytes_read.load(Relaxed) < first_bytes / 100, "the file was read again");
    }
}

#[test]
fn a_bad_setting_does_not_lose_the_archive_and_a_correction_reads_it_again() {
    let inputs = [whole(&archive(1))];
    let (mut files, disk) = on_disk(&inputs);
    let (refused, _) =
        compute(manifest(&inputs, &[("/settings/issued", json!("soon"))]), &mut files);
    assert!(refused.json().is_none());
    let size_bytes = disk.bytes_read.swap(0, Relaxed);
    let plain = numbers(&*compute(manifest(&inputs, &[]), &mut files).0);
    assert!(disk.bytes_read.load(Relaxed) < size_bytes / 100);

    let correction = [("/inputs/0/table/missing", json!("3.00"))];
    let corrected = numbers(&*compute(manifest(&inputs, &correction), &mut files).0);
    assert!(corrected != plain && corrected == numbers(&*crate::finish(inputs, &correction)));
}

#[test]
fn a_large_table_is_read_and_saved_in_parts() {
    let inputs = [grid("simulated-grid.csv", 25, 40)];
    let settings = [("/options/hindcast", json!(false))];
    let (mut files, disk) = on_disk(&inputs);
    let (session, _) = compute(manifest(&inputs, &settings), &mut files);
    assert!(numbers(&*session) == numbers(&*crate::finish(inputs.clone(), &settings)));
    assert!(Bundle::open(&session.save()).expect("a study").files == [inputs[0].bytes.clone()]);
    assert!(2 * disk.longest_read_bytes.load(Relaxed) < inputs[0].bytes.len() as u64);
}

#[test]
fn files_read_on_other_workers_give_the_same_study() {
    let whole = String::from_utf8(grid("", 40, 40).bytes).expect("text");
    let (header, rows) = whole.split_once('\n').expect("a header");
    let rows: Vec<&str> = rows.lines().collect();
    let part = |(index, rows): (usize, &[&str])| File {
        name: format!("simulated-{index}.csv"),
        bytes: format!("{header}\n{}\nThe end\n", rows.join("\n")).into(),
    };
    let mut inputs: Vec<File> = rows.chunks(rows.len() / 5 + 9).enumerate().map(part).collect();
    let settings = [("/options/hindcast", json!(false))];
    let read_ahead = |inputs: &[File]| {
        let (manifest, (mut files, disk)) = (manifest(inputs, &settings), on_disk(inputs));
        let toolkit = Toolkit::of_manifest(&manifest).expect("an outlook");
        let jobs = toolkit.reading_jobs(&manifest, &files);
        assert_eq!(jobs.len(), inputs.len());
        for (input, (job, file)) in jobs.iter().zip(inputs).enumerate() {
            files.accept_digest(input, toolkit.run_reading_job(job, Arc::new(file.bytes.clone())));
        }
        let (session, _) = compute(manifest.clone(), &mut files);
        assert!(toolkit.reading_jobs(&manifest, &files).is_empty());
        (session, disk.bytes_read.load(Relaxed))
    };
    let english = words(Locale::ENGLISH);

    let ((session, bytes_read), alone) =
        (read_ahead(&inputs), crate::finish(inputs.clone(), &settings));
    assert!(bytes_read < 1000, "the host read {bytes_read} bytes");
    assert!(
        numbers(&*session) == numbers(&*alone) && session.form(&english) == alone.form(&english)
    );

    inputs[3].bytes = b"year,area\n2020,15\n".to_vec();
    let message = read_ahead(&inputs).0.message(&english).expect("a fault");
    assert!(message.text.starts_with("simulated-3.csv"), "{}", message.text);
}

#[test]
fn a_file_that_is_gone_is_named_and_never_saved_in_part() {
    let inputs = [whole(&archive(1))];
    let english = words(Locale::ENGLISH);
    let (mut files, disk) = on_disk(&inputs);
    let (session, _) = compute(Study::<Weather>::from_files(inputs.clone()).manifest(), &mut files);
    disk.has_failed.store(true, Relaxed);

    let unsaved = session.try_save(&english).expect_err("a refusal");
    assert!(unsaved.text.starts_with("archive.csv can no longer be read"), "{}", unsaved.text);
    let corrected = manifest(&inputs, &[("/inputs/0/table/missing", json!("0"))]);
    assert_eq!(<dyn Session>::open_files(corrected, &mut files, &english).err(), Some(unsaved));
}
