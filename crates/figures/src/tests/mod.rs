//! Tests of whole figures. They live inside the crate, to see the shapes before they are painted.

mod colours;
mod exports;
mod gallery;
mod hovering;
mod legibility;
mod odd_data;

use crate::layout::{Label, Picture, Shape, lay_out};
use crate::{Figure, Style};

/// As the page shows a figure: without its title and caption.
fn on_page() -> Style {
    Style { titled: false, ..Style::default() }
}

fn picture(figure: &Figure, width: f64) -> Picture {
    lay_out(figure, &on_page(), width)
}

fn labels(picture: &Picture) -> Vec<&Label> {
    let labels = picture.shapes.iter().filter_map(|shape| match shape {
        Shape::Text(label) => Some(label),
        _ => None,
    });
    labels.collect()
}

fn texts(picture: &Picture) -> Vec<&str> {
    labels(picture).into_iter().map(|label| label.text.as_str()).collect()
}
