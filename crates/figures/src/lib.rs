//! Descriptions of charts, maps and tables, and their drawing with plotters.
//!
//! A [`Figure`] is plain serialisable data whose labels are already translated, so a worker can
//! build one and the page can draw it. Colours are named by their role and resolved by the theme.
//! A value that is not finite is a gap, never an error.
//!
//! Drawing has two steps. The figure is laid out as shapes in CSS pixels, without a backend, and
//! the shapes are then painted on any plotters backend.
//!
//! ```
//! use figures::{Axis, Chart, Colour, Figure, Layer, Style};
//! # use fire_outlook_figures as figures;
//!
//! let chart = Chart::new(Axis::years("Year"), Axis::linear("Cost ($ million)").with_zero())
//!     .layer(Layer::band("90% interval", [(2021.0, 5.0, 9.0), (2022.0, 6.0, 11.0)]))
//!     .layer(Layer::line("Forecast", [(2021.0, 7.0), (2022.0, 8.0)]))
//!     .layer(Layer::points("Observed", [(2021.0, 7.7)]).colour(Colour::Observed))
//!     .layer(Layer::y_rule("Budget", 10.0).colour(Colour::Danger));
//! let figure = Figure::new("history", "Forecasts and what happened", chart)
//!     .caption("Each forecast was made without its own year.");
//!
//! let style = Style::default();
//! assert!(figure.to_svg(&style, 720).contains("90% interval"));
//! assert_eq!(figure.table(style.locale).rows.len(), 2);
//! ```

mod format;
mod geometry;
mod hover;
mod layout;
mod model;
mod paint;
mod palette;
mod precision;
mod style;
mod tabulate;
#[cfg(test)]
mod tests;

pub use hover::{Hit, Hits};
pub use model::axis::{Axis, day, moment};
pub use model::chart::{Chart, Panels};
pub use model::colour::Colour;
pub use model::figure::{Content, Figure};
pub use model::heat_map::HeatMap;
pub use model::layer::Layer;
pub use model::map::{Feature, Geometry, Map, Position};
pub use model::shading::{Ramp, Reading, Shading, Tercile, TercileLabels};
pub use model::table::{Cell, Row, Table};
pub use paint::Drawing;
pub use style::{Style, Theme, Viewport};
