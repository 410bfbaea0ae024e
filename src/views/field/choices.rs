//! Controls that choose from a list, however long.

use document::{Choice, Control};
use leptos::prelude::*;
use web_sys::HtmlSelectElement;
use words::say;

use super::{Binding, parse};
use crate::language::words;
use crate::views::keyed::part;

/// Nobody scrolls through more, and a grid's ten thousand would hold up the page for a second.
const MOST_LISTED: usize = 250;

impl Binding {
    pub(super) fn select(self) -> AnyView {
        let choices = self.choices();
        let changed = move |event| {
            self.write(parse(&event_target::<HtmlSelectElement>(&event).value()));
        };
        let (search_box, search) = self.search(choices);
        let options = move || {
            let (choices, search) = (choices.read(), search.read());
            let undecided = choices.iter().all(|choice| !choice.chosen);
            let option = |(_, Choice { label, json, chosen })| {
                view! { <option value=json prop:selected=chosen>{label}</option> }
            };
            let prompt = || {
                view! { <option disabled prop:selected=true>{say!(words(), "choose")}</option> }
            };
            (undecided.then(prompt), listed(&choices, &search).map(option).collect_view())
        };
        view! {
            {self.caption()}
            {search_box}
            <select id=self.id() aria-describedby=self.help_id() on:change=changed>{options}</select>
        }
        .into_any()
    }

    pub(super) fn checkboxes(self) -> AnyView {
        // Ticks are kept here too, so that a second one need not wait for the worker's answer.
        let (offered, choices) = (self.choices(), RwSignal::new(Vec::new()));
        Effect::new(move || choices.set(offered.get()));
        let checkbox = move |(index, Choice { label, chosen, .. }): (usize, Choice)| {
            let changed = move |event| {
                choices.update(|choices| choices[index].chosen = event_target_checked(&event));
                let chosen = choices.get_untracked().into_iter().filter(|choice| choice.chosen);
                self.write(chosen.map(|choice| parse(&choice.json)).collect());
            };
            view! {
                <label class="check">
                    <input type="checkbox" prop:checked=chosen on:change=changed /> {label}
                </label>
            }
        };
        let (search_box, search) = self.search(offered);
        view! {
            <fieldset aria-describedby=self.help_id()>
                <legend>{self.label}</legend>
                {search_box}
                <div class="checks">
                    {move || listed(&choices.read(), &search.read()).map(checkbox).collect_view()}
                </div>
            </fieldset>
        }
        .into_any()
    }

    fn choices(self) -> Memo<Vec<Choice>> {
        part(self.field, |field| match &field.control {
            Control::One(choices) | Control::Several(choices) => choices.clone(),
            _ => Vec::new(),
        })
    }

    /// A box that narrows a list too long to show, and what has been typed in it.
    fn search(self, choices: Memo<Vec<Choice>>) -> (AnyView, Memo<String>) {
        let (typed, count) = (RwSignal::new(String::new()), part(choices, Vec::len));
        let is_long = move || count.get() > MOST_LISTED;
        let prompt = move || say!(words(), "search-choices");
        let search_box = view! {
            <Show when=is_long>
                <input
                    type="search"
                    autocomplete="off"
                    placeholder=prompt
                    aria-label=move || format!("{}: {}", self.label.get(), prompt())
                    prop:value=typed
                    on:input=move |event| typed.set(event_target_value(&event))
                />
            </Show>
        };
        let search = move |_: Option<&_>| if is_long() { typed.get() } else { String::new() };
        (search_box.into_any(), Memo::new(search))
    }
}

/// The chosen ones and the first that hold every word of the search, each with its index.
fn listed(choices: &[Choice], search: &str) -> impl Iterator<Item = (usize, Choice)> + use<> {
    let search = search.to_lowercase();
    let mut room = MOST_LISTED;
    let is_listed = |(_, choice): &(usize, &Choice)| {
        let matches = room > 0 && {
            let label = choice.label.to_lowercase();
            search.split_whitespace().all(|word| label.contains(word))
        };
        room -= usize::from(matches);
        matches || choice.chosen
    };
    let listed = choices.iter().enumerate().filter(is_listed);
    listed.map(|(index, choice)| (index, choice.clone())).collect::<Vec<_>>().into_iter()
}
