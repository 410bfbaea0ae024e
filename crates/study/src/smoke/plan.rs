//! The stages of a smoke study: the answer, then its track record, then the paper's studies.

use std::collections::{BTreeSet, VecDeque};

use methods::smoke::forecast::Replay;
use methods::smoke::published::Grid;
use methods::smoke::{Calendar, FEWEST_SEASONS, Method};
use methods::verification::Verdict;

use super::job::Task;
use super::report::Report;
use super::subject::Subject;

/// Every track record has these leads, which are a week, a month, three months and six.
const STANDARD_LEADS_WEEKS: [u32; 4] = [1, 4, 13, 25];
/// The sweep takes every eighth lead at a time, so that its figures sharpen as it goes.
const SWEEP_PASSES: [u32; 8] = [0, 4, 2, 6, 1, 5, 3, 7];
/// The seasons in a job, where each is quick.
const SEASONS_A_JOB: usize = 10;
const OUTLOOKS_STAGE: &str = "smoke-stage-outlooks";
const LATER_OUTLOOKS_STAGE: &str = "smoke-stage-later";

/// The catalogue key of a stage's name, and its tasks.
pub(super) type Step = (&'static str, Vec<Task>);

pub(super) fn steps(subject: &Subject) -> VecDeque<Step> {
    let mut planner = Planner { subject, leads: BTreeSet::new() };
    let mut steps = VecDeque::from(planner.answer());
    if subject.options.hindcast {
        steps.extend(planner.season_record());
        steps.extend(planner.track_record());
    }
    if subject.settings.comparisons {
        steps.push_back(("smoke-stage-comparisons", planner.comparisons()));
    }
    if subject.settings.sweep {
        steps.extend(planner.sweep());
    }
    if subject.record.indices.is_empty() {
        steps.iter_mut().for_each(|(_, tasks)| tasks.retain(|task| !needs_indices(task)));
    }
    steps
}

/// Whether what has been found so far leaves a step worth doing. When the outlook should start to
/// know is asked only of one that does not know yet.
pub(super) fn is_needed((name, _): &Step, report: &Report) -> bool {
    let verdict = report.checks.season.as_ref().map(|record| record.track_record.verdict());
    match *name {
        OUTLOOKS_STAGE => {
            report.season_mean.is_some()
                && report.checks.usual.is_some_and(|usual| usual.has_thirds)
        }
        LATER_OUTLOOKS_STAGE => matches!(verdict, Some(Verdict::NoGain | Verdict::Worse)),
        _ => true,
    }
}

/// Without an index there is no published model, and the recommended method is persistence.
fn needs_indices(task: &Task) -> bool {
    match task {
        Task::Forecast { method, .. }
        | Task::Replay { method, .. }
        | Task::Hindcast { method, .. } => *method != Method::Recommended,
        Task::Drivers { .. } => false,
        Task::Persistence { .. }
        | Task::Analysis { .. }
        | Task::WithoutIndex { .. }
        | Task::Monthly { .. } => true,
    }
}

struct Planner<'a> {
    subject: &'a Subject,
    /// The leads that have been planned.
    leads: BTreeSet<u32>,
}

impl Planner<'_> {
    fn published(&self, grid: Grid) -> Method {
        Method::Published(self.subject.tuning(), grid)
    }

    /// The method that makes the outlook, and then the other.
    fn methods(&self, grid: Grid) -> [Method; 2] {
        match self.subject.options.method {
            crate::Method::Recommended => [Method::Recommended, self.published(grid)],
            crate::Method::Published => [self.published(grid), Method::Recommended],
        }
    }

    /// The published forecast takes a search for each week, so its ladder is shown before it.
    fn answer(&self) -> Vec<Step> {
        let search = ("smoke-stage-search", vec![self.analysis(self.subject.lead)]);
        let [method, _] = self.methods(Grid::Full);
        let mut tasks = Vec::new();
        if let Some(target) = &self.subject.target {
            let task = |&period| Task::Forecast { method, target: target.clone(), period };
            tasks.extend(target.periods.iter().map(task));
        }
        if method != Method::Recommended {
            return vec![search, ("smoke-stage-forecast", tasks)];
        }
        let target = self.subject.target.clone();
        tasks.push(Task::Drivers { lead: self.subject.forecast_lead(), target });
        vec![("smoke-stage-forecast", tasks), search]
    }

    /// The headline's own track record, and then that of the outlooks still to come.
    fn season_record(&self) -> Vec<Step> {
        let Subject { record, target: Some(target), .. } = self.subject else { return Vec::new() };
        let [method, _] = self.methods(Grid::Coarse);
        let tasks = |replay: Replay| {
            let task = |lead| Task::Replay { method, replay: replay.clone(), lead };
            replay.leads(record).into_iter().map(task).collect()
        };
        vec![
            (OUTLOOKS_STAGE, tasks(Replay::of(record, target))),
            (LATER_OUTLOOKS_STAGE, tasks(Replay::later(record, target))),
        ]
    }

    fn track_record(&mut self) -> [Step; 3] {
        let (lead, forecast_lead) = (self.subject.lead, self.subject.forecast_lead());
        let calendar = self.subject.record.calendar;
        let [own, other] = self.methods(Grid::Full);
        let mut first = self.hindcast(own, lead, true);
        first.push(Task::Persistence { lead });
        let second = self.hindcast(other, lead, false);
        let mut third = Vec::new();
        self.leads.insert(lead);
        if self.leads.insert(forecast_lead) {
            let [own, other] = self.methods(Grid::Coarse);
            first.extend(self.hindcast(own, forecast_lead, false));
            first.push(Task::Persistence { lead: forecast_lead });
            third.extend(self.hindcast(other, forecast_lead, false));
            third.push(self.analysis(forecast_lead));
        }
        third.extend(self.at_leads(STANDARD_LEADS_WEEKS.map(|weeks| calendar.periods_in(weeks))));
        [
            ("smoke-stage-hindcast", first),
            ("smoke-stage-rival", second),
            ("smoke-stage-leads", third),
        ]
    }

    fn comparisons(&self) -> Vec<Task> {
        let Subject { record, lead, settings, .. } = self.subject;
        let tuning = self.subject.tuning();
        let without = |index| Task::WithoutIndex { index, lead: *lead, tuning };
        let mut tasks = Vec::new();
        if record.indices.len() > 1 {
            tasks.extend((0..record.indices.len()).map(without));
        }
        if record.calendar != Calendar::Monthly {
            tasks.push(Task::Monthly { lead_weeks: settings.lead_weeks, tuning });
        }
        tasks
    }

    fn sweep(&mut self) -> [Step; SWEEP_PASSES.len()] {
        let longest = self.subject.record.calendar.periods_a_year();
        SWEEP_PASSES.map(|offset| {
            ("smoke-stage-sweep", self.at_leads((1 + offset..=longest).step_by(SWEEP_PASSES.len())))
        })
    }

    /// Both methods' hindcasts, persistence and the published fit, at those of the leads that are new.
    fn at_leads(&mut self, leads: impl IntoIterator<Item = u32>) -> Vec<Task> {
        let mut tasks = Vec::new();
        for lead in leads {
            if self.leads.insert(lead) {
                let hindcast = |method| self.hindcast(method, lead, false);
                tasks.extend(self.methods(Grid::Coarse).into_iter().flat_map(hindcast));
                tasks.push(Task::Persistence { lead });
                tasks.extend((lead != self.subject.lead).then(|| self.analysis(lead)));
            }
        }
        tasks
    }

    fn analysis(&self, lead: u32) -> Task {
        Task::Analysis { lead, tuning: self.subject.tuning() }
    }

    fn hindcast(&self, method: Method, lead: u32, with_ranges: bool) -> Vec<Task> {
        let seasons = self.subject.record.seasons(lead);
        if seasons.len() < FEWEST_SEASONS - 1 {
            return Vec::new();
        }
        let is_slow = method == self.published(Grid::Full);
        let task =
            |seasons: &[i32]| Task::Hindcast { method, lead, seasons: seasons.into(), with_ranges };
        seasons.chunks(if is_slow { 1 } else { SEASONS_A_JOB }).map(task).collect()
    }
}
