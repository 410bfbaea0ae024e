//! A figure on the page: its picture, its numbers and its downloads.

mod canvas;
mod pointer;

use document::FigureBlock;
use figures::{Figure, Style, Viewport};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use words::say;

pub use self::pointer::Gesture;
use self::pointer::Pointer;
use super::field::number;
use super::glossary::{explained, terms_in};
use super::keyed::part;
use super::menu::menu;
use super::table::{download_csv, table};
use crate::browser::files;
use crate::desk::Desk;
use crate::language::{locale, text, words};
use crate::pacing::Purpose;

/// A downloaded picture has the same size whatever the screen, and suits a page or a slide.
const EXPORT_WIDTH_PX: u32 = 900;

pub fn figure(desk: Desk, block: Memo<FigureBlock>) -> AnyView {
    let figure = part(block, |block| block.figure.clone());
    let title = part(figure, |figure| figure.title.clone());
    let viewport = RwSignal::new(Viewport::default());
    let write = Callback::new(move |gesture| {
        let (on_pick, on_drag) =
            block.with_untracked(|block| (block.on_pick.clone(), block.on_drag.clone()));
        match (gesture, on_pick, on_drag) {
            (Gesture::Pick(key), Some(path), _) => desk.set(&path, key.into()),
            (Gesture::Drag(value), _, Some(path)) => desk.set(&path, number(value)),
            _ => {}
        }
    });

    let numbers_shown = RwSignal::new(false);
    let numbers = move || {
        numbers_shown.get().then(|| table(part(figure, |figure| figure.table(locale())), None))
    };
    let download = move |format: &'static str, save: fn(Desk, &Figure, &Style)| {
        let pressed = move |_| {
            let style = Style { locale: locale(), viewport: viewport.get(), ..Style::default() };
            save(desk, &figure.read(), &style);
        };
        view! { <button type="button" on:click=pressed>{format}</button> }
    };
    let downloads = menu(
        "button quiet icon",
        view! { <span inner_html=include_str!("../../../www/pictures/download.svg") /> }.into_any(),
        Some(Signal::derive(move || say!(words(), "download-figure", title = title.get()))),
        [download("PNG", save_png), download("SVG", save_svg), download("CSV", save_csv)]
            .into_any(),
    );
    view! {
        <figure class:half=move || block.read().half_width data-id=figure.get_untracked().id>
            <h3>{explained(title)}</h3>
            {picture(block, figure, viewport, write)}
            <div class="tools">
                <button
                    type="button"
                    class="quiet"
                    aria-expanded=move || numbers_shown.get().to_string()
                    on:click=move |_| numbers_shown.update(|shown| *shown = !*shown)
                >
                    {text("show-numbers")}
                </button>
                {downloads}
            </div>
            {numbers}
            <figcaption>
                <p>{explained(part(figure, |figure| figure.caption.clone()))}</p>
                {terms_in(part(figure, Figure::labels), part(figure, |figure| format!("{}\n{}", figure.title, figure.caption)))}
            </figcaption>
        </figure>
    }
    .into_any()
}

/// The canvas of a block's figure, which answers to the pointer and the keys.
pub fn picture(
    block: Memo<FigureBlock>,
    figure: Memo<Figure>,
    viewport: RwSignal<Viewport>,
    on_gesture: Callback<Gesture>,
) -> AnyView {
    let (frame, surface) = (NodeRef::new(), NodeRef::new());
    let pointer = Pointer::new(
        on_gesture,
        block,
        canvas::keep_drawn(frame, surface, figure, viewport),
        viewport,
    );
    view! {
        <div class="picture" node_ref=frame>
            <canvas
                node_ref=surface
                role="img"
                height="0"
                aria-label=move || say!(words(), "figure-label", title = &figure.read().title)
                class=move || pointer.cursor()
                tabindex=move || figure.read().is_map().then_some("0")
                on:pointerdown=move |event| pointer.press(&event)
                on:pointermove=move |event| pointer.travel(&event)
                on:pointerup=move |event| pointer.release(&event)
                on:pointercancel=move |_| pointer.abandon()
                on:pointerleave=move |event| pointer.leave(&event)
                on:wheel=move |event| pointer.wheel(&event)
                on:keydown=move |event| pointer.key(&event)
            />
            {pointer.tooltip(frame)}
            <Show when=move || figure.read().is_map()>{pointer.zoom_buttons(frame)}</Show>
        </div>
    }
    .into_any()
}

fn save_png(desk: Desk, figure: &Figure, style: &Style) {
    let (drawing, scale) = (figure.lay_out(style, EXPORT_WIDTH_PX), style.scale);
    let name = desk.export_name(&figure.id, "png");
    spawn_local(async move {
        let painting = canvas::paint(&drawing, scale, EXPORT_WIDTH_PX, scale, Purpose::Drawing);
        if let Some(picture) = painting.await {
            let encoded = Closure::once_into_js(move |png: Option<Blob>| {
                png.iter().for_each(|png| files::download(&name, png));
            });
            let _ = picture.to_blob(encoded.unchecked_ref());
        }
    });
}

fn save_svg(desk: Desk, figure: &Figure, style: &Style) {
    let svg = files::text_blob(&figure.to_svg(style, EXPORT_WIDTH_PX));
    files::download(&desk.export_name(&figure.id, "svg"), &svg);
}

fn save_csv(desk: Desk, figure: &Figure, style: &Style) {
    download_csv(desk, &figure.table(style.locale));
}
