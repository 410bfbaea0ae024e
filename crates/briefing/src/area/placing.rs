//! The names that the map does not know, and the controls that place them.

use document::{Block, Field, Section, pointer_segment};
use study::area::{Geography, Territory};
use words::say;

use super::scene::Scene;
use crate::reading::first_few;

/// No more territories than this get a control at once.
const MOST_FIELDS: usize = 40;

pub fn section(scene: &Scene) -> Option<Section> {
    let Scene { report, words, .. } = scene;
    let title = say!(words, "area-section-placing");
    if matches!(report.geography, Geography::Unmapped) {
        let hint = vec![Block::Note(say!(words, "area-no-map"))];
        return (report.territories.len() > 1).then(|| Section::new("placing", title, hint));
    }
    let is_doubtful =
        |each: &&Territory| each.is_placed_by_hand || each.place.is_none_or(|place| place.is_guess);
    let doubtful = Vec::from_iter(report.territories.iter().filter(is_doubtful));
    if doubtful.is_empty() {
        return None;
    }

    let unplaced = doubtful.iter().filter(|each| each.place.is_none()).map(|each| &each.name);
    let unplaced = Vec::from_iter(unplaced);
    let (title, text) = match unplaced.len() {
        0 => (title, say!(words, "area-placing-check")),
        count => (
            say!(words, "area-section-unplaced", count = count),
            say!(words, "area-placing-missing", names = first_few(unplaced, words)),
        ),
    };
    let fields = doubtful.iter().take(MOST_FIELDS).map(|territory| field(territory, scene));
    let blocks = vec![Block::Text(text), Block::Controls(fields.collect())];
    Some(Section::new("placing", title, blocks).folded())
}

fn field(territory: &Territory, scene: &Scene) -> Field {
    let present = territory.place.map_or("", |place| scene.region_names[place.region]);
    let mut regions = scene.region_names.clone();
    regions.sort_by_cached_key(|name| tables::names::fold(name));
    let nowhere = ("", say!(scene.words, "area-off-the-map"));
    let offered = regions.into_iter().map(|name| (name, name.to_owned()));
    let path = format!("/settings/places/{}", pointer_segment(&territory.name));
    Field::one(path, territory.name.clone(), &present, [nowhere].into_iter().chain(offered))
}
