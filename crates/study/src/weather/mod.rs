//! Fire weather: from ensemble runs and observations to calibrated outlooks.

pub mod example;
pub mod intake;

mod calibration;
mod findings;
mod job;
mod memory;
mod places;
mod plan;
mod problem;
mod report;
mod settings;
mod shard;
mod stages;
mod stored;

pub use self::findings::{Basis, Findings, PlaceFindings, TrainingNotes};
use self::intake::{Digests, InputFile};
use self::job::{Job, Output};
use self::memory::Memory;
pub use self::plan::{Reading, StoredFile};
pub use self::problem::{Observation, Problem};
pub use self::report::{RegionFindings, Report};
pub use self::settings::{BadSetting, MOST_BOOTSTRAP_SAMPLES, MOST_PERIODS, Region, Settings};
pub use self::shard::{Shard, ShardFault};
use self::stages::Stages;
pub use self::stored::StoredFault;
use crate::content::Content;
use crate::{Example, File, Files, Kind, Outlook, Stage, Study, heap};

/// Less than this is read sooner than it could be handed to other workers.
const FEWEST_DIGESTED_BYTES: u64 = 4_000_000;

/// The fire-weather outlook at work on one study.
pub struct Weather {
    stages: Stages,
    shard: Option<Shard>,
}

impl Weather {
    fn new(
        study: &Study<Self>,
        contents: &[Content],
        digests: Digests,
        mut memory: Option<&mut Memory>,
        reading: &mut Reading,
    ) -> Result<Self, Problem> {
        let (findings, sites) =
            plan::prepare(study, contents, digests, memory.as_deref_mut(), reading)?;
        let is_merged = !findings.places.is_empty();
        let fits = memory.filter(|_| !is_merged).map(|memory| memory.fits.clone());
        let shard = study.settings.shard.filter(|_| !is_merged);
        Ok(Self { stages: Stages::new(findings, sites, fits), shard })
    }
}

impl Outlook for Weather {
    const KIND: Kind = Kind::Weather;
    const STREAMS: bool = true;

    type Settings = Settings;
    type InputSettings = intake::InputSettings;
    type Reading = Reading;
    type Problem = Problem;
    type Job = Job;
    type Report = Report;

    fn prepare(study: &Study<Self>, reading: &mut Reading) -> Result<Self, Problem> {
        let held = study.inputs.iter().map(|input| Content::Held(&input.bytes));
        Self::new(study, &held.collect::<Vec<_>>(), Digests::new(), None, reading)
    }

    fn prepare_from(
        study: &Study<Self>,
        files: &mut Files,
        reading: &mut Reading,
    ) -> Result<Self, Problem> {
        let (handles, digests) = (files.handles().to_vec(), files.take_digests());
        let contents: Vec<_> = handles.iter().map(Content::Outside).collect();
        Self::new(study, &contents, digests, files.memory(), reading)
    }

    fn wants_digests(study: &Study<Self>, files: &Files) -> bool {
        // One file that is most of the work would only be delayed by its journey.
        let largest_bytes = files.handles().iter().map(|file| file.size_bytes()).max();
        let other_bytes = files.size_bytes() - largest_bytes.unwrap_or(0);
        other_bytes >= FEWEST_DIGESTED_BYTES.max(files.size_bytes() / 4)
            && study.settings.shard.is_none()
            && !files.recall().is_some_and(|memory: &Memory| memory.has_read(study))
    }

    fn digest(study: &Study<Self>, files: &Files) -> Vec<u8> {
        heap::widen_for(files);
        let contents: Vec<_> = files.handles().iter().map(Content::Outside).collect();
        match InputFile::all(&study.inputs, &contents, &study.settings.points)[..] {
            [file] if !stored::is_stored(file.content) => intake::digest::make(file),
            _ => Vec::new(),
        }
    }

    fn next_stage(&mut self) -> Result<Option<Stage>, Problem> {
        Ok(self.stages.open_next())
    }

    fn job(&self, index: usize) -> Job {
        self.stages.job(index)
    }

    fn accept(&mut self, index: usize, Output(found): Output) {
        self.stages.accept(index, found);
    }

    fn report(&self) -> Option<Report> {
        let findings = self.stages.findings()?;
        Some(Report::new(findings.clone(), self.shard, self.stages.are_done()))
    }

    fn examples() -> Vec<Example<Self>> {
        let build = || {
            // Nobody needs eight million simulated members.
            let settings = Settings { hindcast_members: Some(false), ..Settings::default() };
            Study { settings, ..Study::from_files(example::files()) }
        };
        vec![Example { name: "simulated", build }]
    }

    fn template() -> File {
        example::template()
    }
}
