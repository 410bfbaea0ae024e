//! A briefing as one self-contained HTML file, which reads on a phone and prints well.

mod blocks;
mod markup;
mod table;

use words::{Words, say};

use crate::{Briefing, Colophon, Fact, Section, TrackRecord, Verdict};
use markup::{Markup, tag};

/// The policy forbids scripts and requests, whatever the report may come to hold.
const HEAD: &str = r#"
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
"#;
const PRODUCT: &str = "Fire Outlook";

/// The report: the answer, the track record, every figure and table, and what they were made from.
pub fn report(briefing: &Briefing, colophon: &Colophon, words: &Words) -> String {
    let head = [
        Markup::trusted(HEAD),
        tag("title").around(format!("{} · {PRODUCT}", colophon.title)),
        tag("style").around(Markup::trusted(include_str!("report.css"))),
    ];
    let masthead =
        [tag("p").class("product").around(PRODUCT), tag("h1").around_any(&colophon.title)];
    let main = [
        opening(briefing, words),
        briefing.sections.iter().map(|part| section(part, words)).collect(),
        about(briefing, colophon, words),
    ];
    let body = [
        tag("header").around_all(masthead),
        tag("main").around_all(main),
        tag("footer").around_any(&colophon.made_with),
    ];
    let html = tag("html")
        .with("lang", words.language.code())
        .around_all([tag("head").around_all(head), tag("body").around_all(body)]);
    format!("<!doctype html>\n{}", html.into_string())
}

/// All that a reader in a hurry needs.
fn opening(briefing: &Briefing, words: &Words) -> Markup {
    let how_to_read = tag("p").around_any(&briefing.how_to_read);
    Markup::from_iter([
        tag("p").class("simulated").around_any(briefing.simulated.as_deref().unwrap_or_default()),
        tag("p").class("answer").around_any(&briefing.answer),
        facts("highlights", &briefing.highlights),
        briefing.track_record.iter().map(|record| track_record(record, words)).collect(),
        note("warnings", say!(words, "report-warnings"), list(&briefing.warnings)),
        note("guide", say!(words, "report-how-to-read"), how_to_read),
    ])
}

fn track_record(record: &TrackRecord, words: &Words) -> Markup {
    let (class, verdict) = match record.verdict {
        Verdict::Better => ("better", say!(words, "report-verdict-better")),
        Verdict::Unclear => ("unclear", say!(words, "report-verdict-unclear")),
        Verdict::Worse => ("worse", say!(words, "report-verdict-worse")),
    };
    let heading = format!("{} · {verdict}", say!(words, "report-track-record"));
    note(class, heading, tag("p").around(&record.sentence))
}

fn note(kind: &str, heading: String, content: Markup) -> Markup {
    let content = headed("h2", heading, content);
    tag("section").with("class", &format!("callout {kind}")).around_any(content)
}

fn section(section: &Section, words: &Words) -> Markup {
    tag("section").around_any(headed("h2", &section.title, blocks::all(&section.blocks, words)))
}

fn about(briefing: &Briefing, colophon: &Colophon, words: &Words) -> Markup {
    let parts = Markup::from_iter([
        headed("h3", say!(words, "report-sources"), facts("facts", &colophon.sources)),
        headed("h3", say!(words, "report-settings"), facts("facts", &colophon.settings)),
        headed("h3", say!(words, "report-credits"), list(&briefing.credits)),
    ]);
    tag("section").class("about").around_any(headed("h2", say!(words, "report-about"), parts))
}

/// Content under a heading, or nothing if there is no content.
fn headed(level: &'static str, heading: impl AsRef<str>, content: Markup) -> Markup {
    if content.is_empty() {
        return content;
    }
    Markup::from_iter([tag(level).around_any(heading), content])
}

fn facts(class: &'static str, facts: &[Fact]) -> Markup {
    let entry = |fact: &Fact| {
        tag("div").around_all([tag("dt").around(&fact.label), tag("dd").around(&fact.value)])
    };
    tag("dl").class(class).around_any(facts.iter().map(entry).collect::<Markup>())
}

fn list(items: &[String]) -> Markup {
    tag("ul").around_any(items.iter().map(|item| tag("li").around(item)).collect::<Markup>())
}
