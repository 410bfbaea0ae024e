//! Why there is no outlook, and what to do.

use document::{Field, Message, Severity};
use methods::weather::{LONGEST_HORIZON_DAYS, Variable};
use study::Study;
use study::weather::{
    BadSetting, MOST_BOOTSTRAP_SAMPLES, MOST_PERIODS, Problem, ShardFault, StoredFault, Weather,
};
use words::{Words, say};

use super::{labels, reading};
use crate::reading::first_few;
use crate::settings;

pub fn explain(problem: &Problem, study: &Study<Weather>, words: &Words) -> Message {
    let file = |input: usize| study.inputs[input].name.as_str();
    let unusable = |text| Message::new(Severity::Unusable, text);
    match problem {
        Problem::Files(problem) => reading::explain(problem, study, words),
        &Problem::Stored { input, fault: StoredFault::Damaged } => {
            unusable(say!(words, "weather-stored-damaged", file = file(input)))
        }
        &Problem::Stored { input, fault: StoredFault::Newer { version } } => {
            unusable(say!(words, "weather-stored-newer", file = file(input), version = version))
        }
        &Problem::Shards(ShardFault::Foreign { input }) => {
            unusable(say!(words, "weather-shard-foreign", file = file(input)))
        }
        Problem::Shards(ShardFault::Missing { indices, given, count }) => {
            let missing = indices.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
            let text = say!(
                words,
                "weather-shards-missing",
                given = *given,
                count = *count,
                missing = missing
            );
            Message::new(Severity::Incomplete, text)
        }
        &Problem::Setting(setting) => bad_setting(setting, study, words),
        Problem::NoForecasts { latest } => {
            let mut text = say!(words, "weather-no-forecasts");
            if let Some(latest) = latest {
                let variable = labels::variable(Variable::Hdw, latest.depth, words);
                let (date, amount) = (words.date(latest.date), words.number(latest.hdw.into(), 1));
                text = format!(
                    "{text} {}",
                    say!(
                        words,
                        "weather-latest",
                        variable = variable,
                        date = date,
                        amount = amount
                    )
                );
            }
            Message::new(Severity::Incomplete, text)
        }
        Problem::NoWholeDay => unusable(say!(words, "weather-no-whole-day"))
            .field(settings::field(study, "midday_utc", words)),
        Problem::NoSuchRun { date, nearest } => {
            let text = say!(
                words,
                "weather-no-such-run",
                date = date.to_string(),
                nearest = nearest.to_string()
            );
            let label = say!(words, "weather-show-run", date = words.date(*nearest));
            Message::new(Severity::Question, text)
                .field(Field::button("/settings/issued", label, nearest))
                .field(Field::button("/settings/issued", say!(words, "weather-newest-run"), ()))
        }
        Problem::NoSuchPlace { name, places } => {
            let text = say!(
                words,
                "weather-no-such-place",
                name = name,
                places = first_few(places, words)
            );
            Message::new(Severity::Question, text).field(Field::button(
                "/settings/region",
                say!(words, "weather-all-places"),
                (),
            ))
        }
    }
}

fn bad_setting(setting: BadSetting, study: &Study<Weather>, words: &Words) -> Message {
    let field = |key| settings::field(study, key, words);
    let (text, fields) = match setting {
        BadSetting::Issued => (say!(words, "weather-bad-issued"), vec![field("issued")]),
        BadSetting::Period => (
            say!(words, "weather-bad-period", days = LONGEST_HORIZON_DAYS, count = MOST_PERIODS),
            vec![field("extra_period")],
        ),
        BadSetting::RegionBounds => {
            (say!(words, "weather-bad-bounds"), vec![field("region_bounds")])
        }
        BadSetting::Midday => (say!(words, "weather-bad-midday"), vec![field("midday_utc")]),
        BadSetting::Shard => (say!(words, "weather-bad-shard"), Vec::new()),
        BadSetting::Bootstrap => (
            say!(
                words,
                "weather-bad-bootstrap",
                most = words.number(MOST_BOOTSTRAP_SAMPLES.into(), 0)
            ),
            Vec::new(),
        ),
    };
    Message { fields, ..Message::new(Severity::Unusable, text) }
}
