//! The Fire Outlook page.
//!
//! It computes nothing and knows no outlook's content. A [`desk::Desk`] for each outlook holds the
//! user's files and settings, has the [`workers`] turn them into a form and a briefing, and the
//! [`views`] render those.

mod browser;
mod chore;
mod desk;
mod language;
mod notices;
mod outlook;
mod pacing;
mod route;
mod theme;
mod views;
mod workers;

fn main() {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(async {
        let (storage, work) = desk::restore().await;
        browser::host::clear_splash();
        leptos::mount::mount_to_body(move || views::app(desk::Desks::new(storage, work)));
    });
}
