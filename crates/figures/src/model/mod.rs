//! What a figure shows, as plain data. Nothing here knows of pixels.

pub(crate) mod axis;
pub(crate) mod chart;
pub(crate) mod colour;
pub(crate) mod figure;
pub(crate) mod heat_map;
pub(crate) mod layer;
pub(crate) mod map;
pub(crate) mod shading;
pub(crate) mod table;
