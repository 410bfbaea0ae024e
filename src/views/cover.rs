//! The answer on one screen: the sentence, its picture and the verdict.

use std::sync::Arc;

use document::{Odds, OddsTable, PlainVerdict, Tab, TabbedBriefing};
use leptos::prelude::*;
use words::say;

use super::briefing::{facts, tone};
use super::field::{Look, fields_as};
use super::figure::figure;
use super::glossary::explained;
use super::keyed::{keyed, part, whenever};
use crate::desk::Desk;
use crate::language::{text, words};
use crate::route::Page;

/// A headline of more letters than each of these is set a size smaller.
const HEADLINE_LETTERS: [usize; 2] = [125, 200];
/// A narrower part of a bar has no room for its number.
const LEAST_LABELLED_PERCENT: u8 = 9;

/// `aside` goes under the verdict.
pub fn cover(desk: Desk, result: Memo<Arc<TabbedBriefing>>, aside: AnyView) -> AnyView {
    let headline = part(result, |result| result.cover.headline.clone());
    let length = move || {
        HEADLINE_LETTERS.iter().filter(|&&most| headline.read().chars().count() > most).count()
    };
    let pictures = keyed(
        move || result.read().cover.pictures.clone(),
        |block| block.figure.id.clone(),
        move |block| figure(desk, block),
    );
    view! {
        <section class="cover">
            <div class="panel words">
                <div class="answer" aria-live="polite" data-length=length>
                    <h2>{explained(headline)}</h2>
                    " "
                    <p>{explained(part(result, |result| result.cover.detail.clone()))}</p>
                </div>
                {whenever(move || result.read().cover.odds.clone(), odds)}
                {facts("highlights", move || result.read().cover.facts.clone())}
                <div class="standing">
                    {whenever(move || result.read().cover.verdict.clone(), move |shown| verdict(desk, shown))}
                    {aside}
                </div>
            </div>
            <div class="panel sight">
                <div class="pictures">{pictures}</div>
                {fields_as(Look::Toolbar, desk, move || result.read().cover.controls.clone())}
            </div>
        </section>
    }
    .into_any()
}

fn verdict(desk: Desk, plain: Memo<PlainVerdict>) -> AnyView {
    view! {
        <div class="verdict" data-verdict=part(plain, |plain| tone(plain.verdict))>
            <strong>{part(plain, |plain| plain.label.clone())}</strong>
            <p>
                {explained(part(plain, |plain| plain.sentence.clone()))} " "
                <a href=Page::Outlook(desk.outlook, Tab::TrackRecord).address()>{text("see-track-record")}</a>
            </p>
        </div>
    }
    .into_any()
}

fn odds(table: Memo<OddsTable>) -> AnyView {
    let contents = move || {
        let OddsTable { heading, classes, rows } = table.get();
        let keys = (0_u8..)
            .zip(classes.clone())
            .map(|(third, name)| view! { <span data-third=third>{name}</span> });
        let rows = rows.into_iter().map(|row| odds_row(row, &classes)).collect_view();
        view! {
            <p><strong>{heading}</strong> <span class="keys" aria-hidden="true">{keys.collect_view()}</span></p>
            <ul>{rows}</ul>
        }
    };
    view! { <div class="odds">{contents}</div> }.into_any()
}

fn odds_row(Odds { label, percents, note }: Odds, classes: &[String; 3]) -> AnyView {
    let bar = percents.map(|percents| {
        let spoken = |(name, percent): (&String, u8)| format!("{name} {}", words().percent(f64::from(percent) / 100.0, 0));
        let spoken = say!(words(), "odds-label", chances = words().list(classes.iter().zip(percents).map(spoken)));
        let part = |(third, percent): (u8, u8)| {
            let number = (percent >= LEAST_LABELLED_PERCENT).then_some(percent);
            view! { <span data-third=third style:flex-grow=percent.to_string()>{number}</span> }
        };
        view! { <span class="bar" role="img" aria-label=spoken>{(0..).zip(percents).map(part).collect_view()}</span> }
    });
    view! { <li><span>{label}</span> {bar} <span class="lean">{note}</span></li> }.into_any()
}
