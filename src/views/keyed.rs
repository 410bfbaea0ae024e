//! Lists whose items keep their elements while their contents change.
//!
//! A worker sends a whole new briefing at each step of a drag. Matching its parts to the old ones
//! keeps the slider under the pointer, the focus where it was, and unchanged figures undrawn.

use std::collections::HashMap;

use leptos::prelude::*;

/// What can be an item, or a part of one.
pub trait Data: Clone + PartialEq + Send + Sync + 'static {}
impl<T: Clone + PartialEq + Send + Sync + 'static> Data for T {}

/// A view of each item. Items that share a key are told apart by their order.
pub fn keyed<Item: Data>(
    items: impl Fn() -> Vec<Item> + Send + Sync + 'static,
    key: fn(&Item) -> String,
    render: impl Fn(Memo<Item>) -> AnyView + Clone + Send + 'static,
) -> AnyView {
    let entries = Memo::new(move |_| {
        let mut counts = HashMap::new();
        let entry = |item| {
            let key = key(&item);
            let count = counts.entry(key.clone()).or_insert(0_usize);
            *count += 1;
            ((key, *count), item)
        };
        items().into_iter().map(entry).collect::<Vec<_>>()
    });
    let keys = move || entries.read().iter().map(|(key, _)| key.clone()).collect::<Vec<_>>();
    let child = move |key: (String, usize)| {
        let find = move || {
            entries.read().iter().find(|entry| entry.0 == key).map(|(_, item)| item.clone())
        };
        lasting(find).map(|item| untrack(|| render(item)))
    };
    view! { <For each=keys key=Clone::clone children=child /> }.into_any()
}

/// A view that is built when `value` becomes `Some`, and follows it until it is `None` again.
pub fn whenever<Item: Data>(
    value: impl Fn() -> Option<Item> + Send + Sync + 'static,
    render: impl Fn(Memo<Item>) -> AnyView + Clone + Send + 'static,
) -> AnyView {
    keyed(move || value().into_iter().collect(), |_| String::new(), render)
}

/// A part of a value, which notifies only when that part changes.
pub fn part<Whole: Data, Part: Data>(
    whole: Memo<Whole>,
    pick: impl Fn(&Whole) -> Part + Send + Sync + 'static,
) -> Memo<Part> {
    Memo::new(move |_| whole.with(&pick))
}

/// Follows a value that exists now. Once it is gone the last one stands, until its view goes too.
fn lasting<Item: Data>(
    value: impl Fn() -> Option<Item> + Send + Sync + 'static,
) -> Option<Memo<Item>> {
    let first = untrack(&value)?;
    Some(Memo::new(move |last| value().unwrap_or_else(|| last.unwrap_or(&first).clone())))
}
