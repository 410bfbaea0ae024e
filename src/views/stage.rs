//! The answer and its picture in large type, for a projector or an unattended stand.

use std::time::Duration;

use document::{Control, Cover, Field, gathered};
use leptos::ev;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::button;
use super::cover::cover;
use super::keyed::whenever;
use super::page::subject;
use super::welcome::examples;
use crate::desk::{Desk, Desks};
use crate::language::text;
use crate::outlook::Outlook;
use crate::route::Page;
use crate::workers;

/// Long enough to read the sentence and find it in the picture.
const SLIDE_TIME: Duration = Duration::from_secs(15);

/// Goes to the stage and fills the screen, which a browser allows only in answer to a click.
pub fn enter(page: Page) {
    if let Some(root) = document().document_element() {
        let _ = root.request_fullscreen();
    }
    page.visit();
}

#[derive(Clone, Copy)]
struct Stage {
    desks: Desks,
    page: Memo<Page>,
    /// The position of the tour among all the examples.
    slide: RwSignal<usize>,
    desk: RwSignal<Option<Desk>>,
}

pub fn stage(desks: Desks, page: Memo<Page>) -> AnyView {
    workers::warm_up();
    let stage = Stage { desks, page, slide: RwSignal::new(0), desk: RwSignal::new(None) };
    Effect::new(move || stage.desk.set(stage.find_desk()));
    let keys = window_event_listener(ev::keydown, move |event| stage.press(&event));
    let timer = set_interval_with_handle(move || stage.tick(), SLIDE_TIME);
    on_cleanup(move || {
        keys.remove();
        timer.iter().for_each(IntervalHandle::clear);
        if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    });
    let is_busy = move || stage.desk.get().is_none_or(|desk| desk.activity.read().is_busy());
    let is_touring = move || page.get() == Page::Tour;
    let toggle_tour = move |_| match stage.desk.get_untracked().filter(|_| untrack(is_touring)) {
        Some(desk) => Page::Present(desk.outlook).visit(),
        None => Page::Tour.visit(),
    };
    view! {
        <div class="stage" data-busy=move || is_busy().to_string()>
            {move || stage.desk.get().map(|desk| untrack(|| slide(desk)))}
            <div class="actions">
                <span>{text("stage-keys")}</span>
                <button type="button" class="icon" aria-label=text("previous") on:click=move |_| stage.step(-1)>"‹"</button>
                <button type="button" class="icon" aria-label=text("next") on:click=move |_| stage.step(1)>"›"</button>
                <button type="button" aria-pressed=move || is_touring().to_string() on:click=toggle_tour>{text("tour")}</button>
                {button("leave-stage", "", move || stage.leave())}
            </div>
        </div>
    }
    .into_any()
}

fn slide(desk: Desk) -> AnyView {
    let simulated = move || desk.briefing.read().as_ref()?.briefing.simulated.clone();
    let shown = move |result: Memo<std::sync::Arc<document::TabbedBriefing>>| {
        let first = move || {
            gathered(&result.read().briefing.warnings).first().map(|group| group[0].clone())
        };
        let caution =
            move || first().map(|warning| view! { <p class="caution"><span>{warning}</span></p> });
        cover(desk, result, caution.into_any())
    };
    let name = desk.outlook.name();
    view! {
        <div class="page-heading" data-outlook=name>
            <div><h1>{text(format!("title-{name}"))}</h1> <p>{subject(desk)}</p></div>
            {whenever(simulated, |notice| view! { <p class="simulated">{notice}</p> }.into_any())}
        </div>
        {move || desk.message.get().map(|message| view! { <div class="message" role="alert"><p>{message.text}</p></div> })}
        {whenever(move || desk.briefing.get().filter(|_| desk.message.read().is_none()), shown)}
    }
    .into_any()
}

fn all_examples() -> Vec<(Outlook, String)> {
    let of = |outlook| examples(outlook).into_iter().map(move |(name, _)| (outlook, name));
    Outlook::ALL.into_iter().flat_map(of).collect()
}

impl Stage {
    /// The user's own study where they have one, and otherwise an example.
    fn find_desk(self) -> Option<Desk> {
        match self.page.get() {
            Page::Present(outlook) => {
                let own = self.desks.get(outlook);
                let is_taken = !own.draft.read_untracked().is_empty()
                    || own.activity.read_untracked().is_busy();
                Some(if is_taken {
                    own
                } else {
                    untrack(|| self.desks.exhibit(outlook, outlook.examples()[0]))
                })
            }
            Page::Tour => {
                let (outlook, name) = all_examples().into_iter().nth(self.slide.get())?;
                Some(untrack(|| self.desks.exhibit(outlook, &name)))
            }
            _ => None,
        }
    }

    fn tick(self) {
        let is_ready =
            self.desk.get_untracked().is_some_and(|desk| !desk.activity.read_untracked().is_busy());
        if self.page.get_untracked() == Page::Tour && is_ready {
            self.step(1);
        }
    }

    fn press(self, event: &KeyboardEvent) {
        let has_modifier = event.ctrl_key() || event.alt_key() || event.meta_key();
        let is_in_dialog = document().query_selector("dialog[open]").ok().flatten().is_some();
        match event.key().as_str() {
            _ if has_modifier || is_in_dialog || event.default_prevented() => return,
            // A presenter's clicker sends Page Down and Page Up.
            "ArrowRight" | "PageDown" => self.step(1),
            "ArrowLeft" | "PageUp" => self.step(-1),
            "ArrowDown" => drop(self.choose(|cover| &cover.steps_down, 1)),
            "ArrowUp" => drop(self.choose(|cover| &cover.steps_down, -1)),
            "Escape" => self.leave(),
            _ => return,
        }
        event.prevent_default();
    }

    /// Moves to the next period or, past the last, to the next outlook.
    fn step(self, by: isize) {
        let around =
            |at: usize, count: usize| (at as isize + by).rem_euclid(count as isize) as usize;
        match self.page.get_untracked() {
            Page::Present(outlook) if self.choose(|cover| &cover.steps_across, by).is_none() => {
                Page::Present(Outlook::ALL[around(outlook as usize, Outlook::ALL.len())]).visit();
            }
            Page::Tour => self.slide.update(|slide| *slide = around(*slide, all_examples().len())),
            _ => {}
        }
    }

    /// Picks the choice next to the present one, if there is one.
    fn choose(self, field: fn(&Cover) -> &Option<Field>, by: isize) -> Option<()> {
        let desk = self.desk.get_untracked()?;
        let result = desk.briefing.get_untracked()?;
        let Field { path, control: Control::One(choices), .. } = field(&result.cover).as_ref()?
        else {
            return None;
        };
        // The draft may be ahead of the briefing, if keys come faster than answers.
        let written = desk.draft.read_untracked().manifest.pointer(path).map(ToString::to_string);
        let present = choices.iter().position(|choice| Some(&choice.json) == written.as_ref());
        let present = present.or_else(|| choices.iter().position(|choice| choice.chosen))?;
        let next = choices.get(present.checked_add_signed(by)?)?;
        desk.set(path, serde_json::from_str(&next.json).ok()?);
        Some(())
    }

    fn leave(self) {
        self.page.get_untracked().outlook().map_or(Page::Home, Page::of).visit();
    }
}
