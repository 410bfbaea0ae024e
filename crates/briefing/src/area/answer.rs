//! The headline. Each bound in it comes with what its own track record allows.

use document::Cover;
use methods::area::{MIN_POSITIVE_YEARS, hindcast};
use methods::numerics::sample;
use methods::verification::Verdict;
use study::area::Territory;
use words::say;

use super::evidence::Evidences;
use super::scene::{Scene, reason};
use crate::track_record::Evidence;

/// A cover that has its headline and the detail under it.
pub fn sentences(scene: &Scene, evidences: &Evidences) -> Cover {
    let Scene { report, words, .. } = scene;
    let Some((worst, area)) = scene.worst() else {
        return Cover::default();
    };
    let (name, area) = (scene.label(worst), scene.amount(area));
    let (odds, year) = (scene.odds(scene.probability()), report.coming_year());
    let count = report.territories.len();
    let Some((total, estimate)) = scene.total() else {
        let headline = match worst.estimate {
            Ok(_) => {
                let claim = say!(
                    words,
                    "area-answer-one",
                    odds = odds,
                    year = year,
                    name = name,
                    area = area
                );
                supported(claim, worst, &evidences.territories, scene)
            }
            Err(unfit) if count == 1 => {
                say!(words, "area-answer-unfit", name = name, reason = reason(unfit, words))
            }
            Err(_) => {
                say!(
                    words,
                    "area-answer-none",
                    needed = MIN_POSITIVE_YEARS,
                    name = name,
                    area = area
                )
            }
        };
        return Cover::new(headline, []);
    };
    let of_total = say!(
        words,
        "area-answer",
        odds = odds,
        year = year,
        area = scene.amount(estimate.bounds[scene.chance].area),
        count = words.number(count as f64, 0),
        division = scene.division(),
    );
    let of_worst = |key| say!(words, key, name = &name, area = &area);
    let has_worst = worst.estimate.is_ok();
    match evidences.leading_total() {
        Some(evidence) => {
            let detail = has_worst.then(|| of_worst("area-answer-worst"));
            Cover::new(supported(of_total, total, &evidence, scene), detail)
        }
        None => {
            let claim = has_worst.then(|| of_worst("area-answer-worst-checked"));
            let detail = claim.map(|claim| supported(claim, worst, &evidences.territories, scene));
            Cover::new(say!(words, "area-answer-total-unchecked", answer = of_total), detail)
        }
    }
}

/// A claim about a territory's bound. Where the outlook has shown no skill, the territory's own
/// record stands beside it.
fn supported(claim: String, territory: &Territory, evidence: &Evidence, scene: &Scene) -> String {
    let words = scene.words;
    let qualified = evidence.qualify(claim, words);
    if !evidence.has_no_skill() {
        return qualified;
    }
    let areas = sample::sorted(territory.record.areas());
    let is_worse = evidence.verdict() == Verdict::Worse;
    say!(
        words,
        if is_worse { "area-answer-worse" } else { "area-answer-no-gain" },
        answer = qualified,
        low = scene.amount(sample::quantile(&areas, 0.0)),
        high = scene.amount(sample::quantile(&areas, 1.0)),
        area = scene.amount(hindcast::benchmark(&territory.record, scene.probability())),
    )
}
