//! Help for someone who has no files yet: examples, what to bring, and where to find it.

use leptos::prelude::*;

use super::button;
use crate::browser::host;
use crate::desk::Desk;
use crate::language::text;
use crate::outlook::Outlook;

/// An outlook's page before it has any files.
pub fn welcome(desk: Desk) -> AnyView {
    let main_example = move || desk.open_example(desk.outlook.examples()[0].to_owned());
    view! {
        <div class="welcome">
            <section class="panel">
                <div class="illustration" aria-hidden="true" inner_html=desk.outlook.picture() />
                <h2>{text("no-files-yet")}</h2>
                <div class="actions">
                    {button("try-example", "primary", main_example)} {example_buttons(desk, 1)}
                </div>
            </section>
            <section class="panel">
                <h2>{text("what-to-bring")}</h2>
                {what_to_bring(desk)}
            </section>
        </div>
    }
    .into_any()
}

/// The files that an outlook needs, a template, and where real data is published.
pub fn what_to_bring(desk: Desk) -> AnyView {
    let link = |&(key, address): &(&str, &'static str)| {
        view! { <li><a href=address target="_blank" rel="noopener noreferrer">{text(key)}</a></li> }
    };
    view! {
        <p>{text(format!("needs-{}", desk.outlook.name()))}</p>
        <div class="actions">{button("download-template", "", move || desk.download_template())}</div>
        <p>{text("published-at")}</p>
        <ul class="links">{desk.outlook.publishers().iter().map(link).collect_view()}</ul>
    }
    .into_any()
}

/// A button for each example after the first `skipped`.
pub fn example_buttons(desk: Desk, skipped: usize) -> AnyView {
    let offer = |(name, title): (String, Signal<String>)| {
        view! { <button type="button" on:click=move |_| desk.open_example(name.clone())>{title}</button> }
    };
    examples(desk.outlook).into_iter().skip(skipped).map(offer).collect_view().into_any()
}

/// The name and title of each example: the engine's, then any that the host added.
pub fn examples(outlook: Outlook) -> Vec<(String, Signal<String>)> {
    let own = outlook.examples().iter();
    let own =
        own.map(|name| (name.to_string(), text(format!("example-{}-{name}", outlook.name()))));
    let added = host::added_studies().into_iter().filter(|study| study.outlook == outlook.name());
    own.chain(added.map(|study| (study.name.clone(), study.name.into()))).collect()
}
