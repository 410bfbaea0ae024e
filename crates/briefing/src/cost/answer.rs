//! The headline and the key figures, which say only what the track record supports.

use document::{Cover, Fact};
use methods::cost::UsualCosts;
use methods::verification::Verdict;
use study::cost::{Forecast, Report};
use words::say;

use super::budget::Budget;

pub(super) fn cover(report: &Report, budget: &Budget) -> Cover {
    let (forecast, words) = (&*report.forecast, budget.money.words);
    let (claim, details) = match &budget.usual {
        Some(usual) => too_early(report, usual, budget),
        None if budget.is_chosen => (chance_of_holding(forecast, budget), Vec::new()),
        None => (expected_cost(forecast, budget), Vec::new()),
    };
    let mut cover = Cover::new(budget.evidence.qualify(claim, words), details);
    let (year, count) = (forecast.target.year, forecast.regions.len());
    cover.subject = say!(words, "cost-subject", year = year, count = count);
    cover.facts = highlights(forecast, budget);
    cover.verdict = budget.evidence.plain(words);
    cover.controls = vec![budget.field()];
    cover.pictures = vec![budget.picture()];
    cover
}

fn expected_cost(Forecast { total, target, .. }: &Forecast, budget: &Budget) -> String {
    let (money, evidence) = (&budget.money, budget.evidence);
    let is_proven = evidence.verdict() == Verdict::Better && !budget.has_failed_ranges();
    say!(
        money.words,
        if is_proven { "cost-answer" } else { "cost-answer-unproven" },
        year = target.year,
        mean = money.at_prices(money.text(total.mean())),
        range = money.likely(total),
    )
}

fn chance_of_holding(forecast: &Forecast, budget: &Budget) -> String {
    let chance = budget.chance(&forecast.total);
    say!(
        budget.money.words,
        if budget.has_failed_ranges() {
            "cost-answer-budget-unsound"
        } else {
            "cost-answer-budget"
        },
        article = article(&chance),
        chance = chance,
        budget = budget.money.at_prices(budget.text()),
        year = forecast.target.year
    )
}

/// The English article for a chance: "an 8%", "an 11%", "a 24%".
fn article(chance: &str) -> &'static str {
    let digits = chance.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    if digits.starts_with('8') || ["11", "18"].contains(&digits) { "an" } else { "a" }
}

/// The claim, and the sentences that follow it.
fn too_early(report: &Report, usual: &UsualCosts, budget: &Budget) -> (String, Vec<String>) {
    let (money, (low, high)) = (&budget.money, usual.range());
    let key = if budget.is_chosen { "cost-answer-early-budget" } else { "cost-answer-early" };
    let claim = say!(money.words, key, year = report.forecast.target.year, budget = budget.text());
    let record = say!(
        money.words,
        &format!("{key}-record"),
        covered = usual.years_within(budget.amount),
        years = usual.totals().len(),
        range = money.at_prices(money.between(low, high)),
    );
    (claim, vec![record, when_it_knows(report, budget)])
}

fn when_it_knows(report: &Report, budget: &Budget) -> String {
    let (forecast, words) = (&*report.forecast, budget.money.words);
    let Some(later) = report.later_skill() else {
        return say!(words, "cost-knows-never");
    };
    let is_better = later.skill.track_record.verdict() == Verdict::Better;
    let verdict = if is_better { "better" } else { "perhaps" };
    if later.lead == forecast.lead {
        let year = forecast.target.year - later.years_ahead;
        return say!(words, "cost-knows-with-costs", verdict = verdict, year = year);
    }
    let month = forecast.calendar.last_known_month(later.lead, forecast.target.year).plus(1);
    let month = words.month_and_year(month.first_day());
    say!(words, "cost-knows-from", verdict = verdict, month = month)
}

pub(super) fn highlights(forecast: &Forecast, budget: &Budget) -> Vec<Fact> {
    let (Forecast { total, target, record, .. }, money) = (forecast, &budget.money);
    let words = money.words;
    let fact =
        |key, amount: f64| Fact::new(say!(words, key, year = target.year), money.text(amount));
    let observed = record.total(target.year).map(|cost| fact("cost-observed-in", cost));
    let average = forecast.moving_average().map(|cost| fact("cost-moving-average", cost));
    if let Some(usual) = &budget.usual {
        let (low, high) = usual.range();
        let label = say!(words, "cost-usual", years = usual.totals().len());
        let range = Fact::new(label, money.range(low, high));
        return [average, Some(range), observed].into_iter().flatten().collect();
    }
    let marked = |key, label: String| {
        if budget.has_failed_ranges() { say!(words, key, label = label) } else { label }
    };
    let needed = say!(words, "cost-needed", confidence = words.percent(budget.confidence, 0));
    let facts = [
        fact("cost-expected", total.mean()),
        Fact::new(
            marked("cost-marked-narrow", say!(words, "cost-likely-range")),
            money.range(total.quantile(0.05), total.quantile(0.95)),
        ),
        Fact::new(
            marked("cost-marked-unsound", needed),
            money.text(total.quantile(budget.confidence)),
        ),
    ];
    facts.into_iter().chain(observed.or(average)).collect()
}
