//! A briefing as one self-contained HTML file, which reads on a phone and prints well.

mod blocks;
mod cover;
mod markup;
mod table;

use words::{Words, say};

use crate::{
    Briefing, Colophon, Fact, Glossary, Section, Tab, TabbedBriefing, TrackRecord, Verdict,
};
use markup::{Markup, tag};

/// The policy forbids scripts and requests, whatever the report may come to hold.
const HEAD: &str = r#"
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
"#;
const PRODUCT: &str = "Fire Outlook";

/// The report of a briefing that has no tabs. See [`tabbed_report`].
pub fn report(briefing: &Briefing, colophon: &Colophon, words: &Words) -> String {
    tabbed_report(&briefing.clone().into(), colophon, words)
}

/// The report: the answer on a page of its own, then each tab, and what it was all made from.
pub fn tabbed_report(tabbed: &TabbedBriefing, colophon: &Colophon, words: &Words) -> String {
    let head = [
        Markup::trusted(HEAD),
        tag("title").around(format!("{} · {PRODUCT}", colophon.title)),
        tag("style").around(Markup::trusted(include_str!("report.css"))),
    ];
    let masthead =
        [tag("p").class("product").around(PRODUCT), tag("h1").around_any(&colophon.title)];
    let findings = [cover::cover(tabbed, words)].into_iter();
    let findings = Markup::from_iter(findings.chain(Tab::ALL.map(|each| tab(tabbed, each, words))));
    let terms = glossary(&findings, words);
    let main = [findings, terms, about(&tabbed.briefing, colophon, words)];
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

fn tab(tabbed: &TabbedBriefing, tab: Tab, words: &Words) -> Markup {
    let Briefing { how_to_read, track_record: record, .. } = &tabbed.briefing;
    let opening = match tab {
        Tab::Outlook => {
            note("guide", say!(words, "report-how-to-read"), tag("p").around_any(how_to_read))
        }
        Tab::TrackRecord if tabbed.cover.verdict.is_some() => {
            record.iter().map(|record| track_record(record, words)).collect()
        }
        _ => Markup::default(),
    };
    let sections = tabbed.sections(tab).map(|part| section(part, words));
    let contents = Markup::from_iter([opening].into_iter().chain(sections));
    let title = say!(words, &format!("tab-{}", tab.name()));
    tag("section").class("tab").around_any(headed("h2", title, contents))
}

/// The entries of the terms that the report uses.
fn glossary(findings: &Markup, words: &Words) -> Markup {
    let glossary = Glossary::of(words.language);
    let text = findings.text();
    let used = glossary.find(&text).into_iter().map(|(_, term)| Fact::new(term.name, term.meaning));
    let mut entries = Vec::from_iter(used);
    entries.sort_by(|a, b| a.label.cmp(&b.label));
    tag("section").class("about").around_any(headed(
        "h2",
        say!(words, "glossary"),
        facts("facts terms", &entries),
    ))
}

fn tone(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Better => "better",
        Verdict::Unclear => "unclear",
        Verdict::Worse => "worse",
    }
}

fn track_record(record: &TrackRecord, words: &Words) -> Markup {
    let class = tone(record.verdict);
    let verdict = say!(words, &format!("report-verdict-{class}"));
    let heading = format!("{} · {verdict}", say!(words, "report-track-record"));
    note(class, heading, tag("p").around(&record.sentence))
}

fn note(kind: &str, heading: String, content: Markup) -> Markup {
    let content = headed("h3", heading, content);
    tag("section").with("class", &format!("callout {kind}")).around_any(content)
}

fn section(section: &Section, words: &Words) -> Markup {
    tag("section").around_any(headed("h3", &section.title, blocks::all(&section.blocks, words)))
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
