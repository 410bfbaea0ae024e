//! The headline. Each bound in it comes with what its own track record allows.

use methods::area::{MIN_POSITIVE_YEARS, hindcast};
use methods::numerics::sample;
use methods::verification::Verdict;
use study::area::Territory;
use words::say;

use super::evidence::Evidences;
use super::scene::{Scene, reason};
use crate::track_record::Evidence;

pub fn answer(scene: &Scene, evidences: &Evidences) -> String {
    let Scene { report, words, .. } = scene;
    let Some((worst, area)) = scene.worst() else {
        return String::new();
    };
    let (name, area) = (scene.label(worst), scene.amount(area));
    let (odds, year) = (scene.odds(scene.probability()), report.coming_year());
    let count = report.territories.len();
    let Some((total, estimate)) = scene.total() else {
        return match worst.estimate {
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
    };

    let of_total = say!(
        words,
        "area-answer",
        odds = odds,
        year = year,
        area = scene.amount(estimate.bounds[scene.chance].area),
        count = words.number(count as f64, 0)
    );
    let of_worst = |key| say!(words, key, name = &name, area = &area);
    match evidences.leading_total() {
        Some(evidence) if worst.estimate.is_err() => supported(of_total, total, &evidence, scene),
        Some(evidence) => format!(
            "{} {}",
            supported(of_total, total, &evidence, scene),
            of_worst("area-answer-worst")
        ),
        None => {
            let of_total = say!(words, "area-answer-total-unchecked", answer = of_total);
            if worst.estimate.is_err() {
                return of_total;
            }
            let claim = of_worst("area-answer-worst-checked");
            format!("{of_total} {}", supported(claim, worst, &evidences.territories, scene))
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
