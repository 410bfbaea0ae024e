//! The result: the places' findings, and what follows from them together.

use methods::weather::verification::Verification;
use methods::weather::{Outlook, PeriodOutlook, regional_mean};

use super::calibration::Calibration;
use super::{Findings, Shard, stored};
use crate::File;

/// The result of a fire-weather study.
#[derive(Clone, Debug)]
pub struct Report {
    /// What was found for each place.
    pub findings: Findings,
    /// The mean over the region, if it holds two places or more.
    pub region: Option<RegionFindings>,
    /// The scores of all places together.
    pub verification: Verification,
    /// The share of the places that this report covers, unless it covers them all.
    pub shard: Option<Shard>,
    /// Whether all the work is done.
    pub is_complete: bool,
}

/// The forecast of the mean over a region.
#[derive(Clone, Debug)]
pub struct RegionFindings {
    /// How many places it holds.
    pub place_count: usize,
    /// Its forecast.
    pub outlook: Outlook,
    /// For each of the study's periods and each variable.
    pub periods: Vec<[Option<PeriodOutlook>; 3]>,
}

impl Report {
    pub(super) fn new(findings: Findings, shard: Option<Shard>, is_complete: bool) -> Self {
        let Findings { basis, places } = &findings;
        let members: Vec<&Outlook> = (places.iter())
            .filter(|place| {
                place.issued.is_some() && basis.region.holds(&place.name, place.position)
            })
            .map(|place| &*place.outlook)
            .collect();
        let region = regional_mean(&members).map(|(outlook, place_count)| RegionFindings {
            place_count,
            periods: outlook.periods(&basis.periods),
            outlook,
        });
        let mut verification = Verification::default();
        places.iter().for_each(|place| verification.add(&place.hindcast.verification));
        Self { findings, region, verification, shard, is_complete }
    }

    /// Whether [`Self::calibration_file`] has something new to give.
    pub fn has_new_calibration(&self) -> bool {
        let is_new = |place: &std::sync::Arc<super::PlaceFindings>| {
            place.training.saved_as.is_none() && !place.model.is_empty()
        };
        self.is_complete && self.findings.places.iter().any(is_new)
    }

    /// The calibration, as a file to give a later study beside its run.
    pub fn calibration_file(&self) -> Option<File> {
        let calibration =
            Calibration::from_findings(&self.findings).filter(|_| self.is_complete)?;
        let name = format!("calibration-{}.firecal", calibration.issued.civil());
        Some(File { name, bytes: stored::pack_calibration(&calibration) })
    }

    /// This shard's findings, as a file to give a later study beside those of the other shards.
    pub fn shard_file(&self) -> Option<File> {
        let shard = self.shard.filter(|_| self.is_complete)?;
        let name = format!("shard-{}-of-{}.fireshard", shard.index, shard.count);
        Some(File { name, bytes: stored::pack_shard(shard, &self.findings) })
    }
}
