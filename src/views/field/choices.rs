//! Controls that choose from a list, however long.

use document::{Choice, Control};
use leptos::prelude::*;
use web_sys::HtmlSelectElement;
use words::say;

use super::{Binding, Look, parse};
use crate::language::words;
use crate::views::keyed::{keyed, part};

/// Nobody scrolls through more, and a grid's ten thousand would hold up the page for a second.
const MOST_LISTED: usize = 250;
/// A row of buttons has room for this many letters.
const MOST_LETTERS_IN_A_ROW: usize = 52;
const MOST_ANSWERS: usize = 12;

impl Binding {
    /// A choice of one, as buttons where they suit and fit.
    pub(super) fn one(self) -> AnyView {
        let choices = self.choices();
        let fits = part(choices, move |choices| match self.look {
            Look::Toolbar => {
                let letters = choices.iter().map(|choice| choice.label.chars().count());
                letters.sum::<usize>() <= MOST_LETTERS_IN_A_ROW
                    && choices.len() <= 6
                    && choices.iter().all(|choice| choice.label.chars().count() < 20)
            }
            Look::Question => choices.len() <= MOST_ANSWERS,
            Look::Form | Look::Heading => false,
        });
        let control = move || match (fits.get(), self.look) {
            (true, Look::Question) => self.answers(choices),
            (true, _) => self.segments(choices),
            (false, _) => untrack(|| self.select()),
        };
        control.into_any()
    }

    fn segments(self, choices: Memo<Vec<Choice>>) -> AnyView {
        let segment = move |choice: Memo<Choice>| {
            view! {
                <label>
                    <input
                        type="radio"
                        name=self.id()
                        prop:checked=part(choice, |choice| choice.chosen)
                        on:change=move |_| self.write(parse(&choice.read_untracked().json))
                    />
                    {part(choice, |choice| choice.label.clone())}
                </label>
            }
            .into_any()
        };
        let segments = keyed(move || choices.get(), |choice| choice.json.clone(), segment);
        view! { <div class="segments" role="radiogroup" aria-label=self.label>{segments}</div> }
            .into_any()
    }

    /// Leaving the matter open is no answer, so that choice gets no button.
    fn answers(self, choices: Memo<Vec<Choice>>) -> AnyView {
        let answer = move |Choice { label, json, .. }: Choice| {
            let examples = self.examples(&json);
            view! { <button type="button" on:click=move |_| self.write(parse(&json))><span>{label}</span> {examples}</button> }
        };
        let is_answer = |choice: &Choice| !(choice.chosen && choice.json == "null");
        view! {
            <fieldset aria-describedby=self.help_id()>
                <legend>{self.label}</legend>
                <div class="answers">{move || choices.get().into_iter().filter(is_answer).map(answer).collect_view()}</div>
            </fieldset>
        }
        .into_any()
    }

    fn examples(self, json: &str) -> Option<AnyView> {
        let examples =
            self.hint.read().examples.get(json).cloned().filter(|_| self.look == Look::Question);
        examples.map(|examples| view! { <small>{examples}</small> }.into_any())
    }

    fn select(self) -> AnyView {
        let choices = self.choices();
        let changed = move |event| {
            self.write(parse(&event_target::<HtmlSelectElement>(&event).value()));
        };
        let (search_box, search) = self.search(choices);
        let options = move || {
            let (choices, search) = (choices.read(), search.read());
            let undecided = choices.iter().all(|choice| !choice.chosen);
            let option = |(_, Choice { label, json, chosen })| {
                let label = match self
                    .hint
                    .read()
                    .examples
                    .get(&json)
                    .filter(|_| self.look == Look::Question)
                {
                    Some(examples) => format!("{label} ({examples})"),
                    None => label,
                };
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
        let checkbox = move |(index, Choice { label, chosen, json }): (usize, Choice)| {
            let changed = move |event| {
                choices.update(|choices| choices[index].chosen = event_target_checked(&event));
                let chosen = choices.get_untracked().into_iter().filter(|choice| choice.chosen);
                self.write(chosen.map(|choice| parse(&choice.json)).collect());
            };
            view! {
                <label class="check">
                    <input type="checkbox" prop:checked=chosen on:change=changed /> {label} {self.examples(&json)}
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
