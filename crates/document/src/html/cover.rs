//! The report's first page: the sentence, its picture and the verdict.

use words::{Words, say};

use super::markup::{Markup, tag};
use super::{blocks, facts, list, note, tone, track_record};
use crate::{Odds, OddsTable, TabbedBriefing, gathered};

pub(super) fn cover(
    TabbedBriefing { cover, briefing, .. }: &TabbedBriefing,
    words: &Words,
) -> Markup {
    let verdict = cover.verdict.iter().map(|plain| {
        note(tone(plain.verdict), plain.label.clone(), tag("p").around(&plain.sentence))
    });
    let mut pictures = cover.pictures.iter().map(|block| blocks::whole_width(&block.figure, words));
    let warnings = gathered(&briefing.warnings).into_iter().map(|group| group.join(" "));
    let detail =
        (!cover.detail.is_empty()).then(|| [" ".into(), tag("span").around(&cover.detail)]);
    let answer = [Markup::from(&cover.headline)].into_iter().chain(detail.into_iter().flatten());
    // With no plain verdict, the first page has the full one.
    let record = briefing.track_record.iter().filter(|_| cover.verdict.is_none());
    let first_page = [
        tag("p").class("note").around_any(&cover.subject),
        tag("p").class("simulated").around_any(briefing.simulated.as_deref().unwrap_or_default()),
        tag("h2").class("answer").around_any(Markup::from_iter(answer)),
        verdict.collect(),
        pictures.next().unwrap_or_default(),
        cover.odds.iter().map(odds).collect(),
        facts("highlights", &cover.facts),
        record.map(|record| track_record(record, words)).collect(),
        note("warnings", say!(words, "report-warnings"), list(&Vec::from_iter(warnings))),
    ];
    // The heading is in two parts, and programs look for the answer in one piece.
    let page = tag("section").class("cover").with("aria-label", &briefing.answer);
    Markup::from_iter([page.around_any(Markup::from_iter(first_page))].into_iter().chain(pictures))
}

fn odds(OddsTable { heading, classes, rows }: &OddsTable) -> Markup {
    let column = |class, name: &String| tag("th").with("scope", "col").class(class).around(name);
    let headings =
        [column("", heading)].into_iter().chain(classes.iter().map(|name| column("number", name)));
    let row = |Odds { label, percents, note }: &Odds| {
        let percents =
            percents.map_or([const { String::new() }; 3], |all| all.map(|each| format!("{each}%")));
        let cells = percents.into_iter().map(|percent| tag("td").class("number").around(percent));
        let label = tag("th").with("scope", "row").around(label);
        tag("tr").around_all([label].into_iter().chain(cells).chain([tag("td").around(note)]))
    };
    tag("table").class("odds").around_all([
        tag("thead").around(tag("tr").around_all(headings.chain([tag("td").around("")]))),
        tag("tbody").around_all(rows.iter().map(row)),
    ])
}
