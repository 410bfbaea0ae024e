//! The first screen: what this is, and the four questions.

use leptos::prelude::*;

use super::files::drop_zone;
use super::{button, questions, stage};
use crate::language::text;
use crate::outlook::Outlook;
use crate::route::Page;
use crate::{route, workers};

pub fn home() -> AnyView {
    let promise = |name: &str| {
        view! {
            <div>
                <h2>{text(format!("promise-{name}"))}</h2>
                <p>{text(format!("promise-{name}-detail"))}</p>
            </div>
        }
    };
    view! {
        <div class="home">
            {questions::unsorted(expect_context())}
            <div class="hero">
                <div>
                    <h1>{text("home-title")}</h1>
                    <p>{text("home-lead")}</p>
                    {button("tour", "link", || stage::enter(Page::Tour))}
                </div>
                {drop_zone(None)}
            </div>
            <div
                class="cards"
                on:pointerenter=|_| workers::warm_up()
                on:focusin=|_| workers::warm_up()
            >
                {Outlook::ALL.map(card)}
            </div>
            <div class="promises">{["record", "private", "field"].map(promise)}</div>
        </div>
    }
    .into_any()
}

fn card(outlook: Outlook) -> AnyView {
    let name = outlook.name();
    let example = route::example_address(outlook, outlook.examples()[0]);
    let heading = format!("question-{name}");
    view! {
        <article class="card">
            <div class="illustration" aria-hidden="true" inner_html=outlook.picture() />
            <p class="eyebrow">
                <strong>{text(format!("title-{name}"))}</strong>
                <span>{text(format!("horizon-{name}"))}</span>
            </p>
            <h2 id=heading.clone()>{text(&heading)}</h2>
            <div class="actions">
                <button
                    type="button"
                    class="primary"
                    aria-describedby=heading.clone()
                    on:click=move |_| route::go(&example)
                >
                    {text("try-example")}
                </button>
                <a href=Page::of(outlook).address() aria-describedby=heading.clone()>
                    {text("use-own-files")}
                </a>
            </div>
        </article>
    }
    .into_any()
}
