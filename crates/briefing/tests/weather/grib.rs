//! The question that a large grid gets, and the map that answers it.

use document::{Block, Severity};
use fire_outlook_briefing::{Assets, Context, words};
use serde_json::json;
use study::File;
use words::Locale;

use crate::{finish, refusal};

const ENSEMBLE: &[u8] =
    include_bytes!("../../../study/tests/weather_files/data/grib/ncep_members.grib2");

fn ensemble() -> [File; 1] {
    [File { name: "members.grib2".to_owned(), bytes: ENSEMBLE.to_vec() }]
}

#[test]
fn a_box_that_misses_the_grid_is_asked_for_again_with_a_map_whose_squares_set_it() {
    let session = finish(ensemble(), &[("/settings/points/box", json!([0, 10, 0, 10]))]);
    let message = refusal(&*session);
    assert_eq!(message.severity, Severity::Question);
    let paths = Vec::from_iter(message.fields.iter().map(|field| field.path.as_str()));
    assert_eq!(paths, ["/settings/points/box", "/settings/points/places"]);

    let words = words(Locale::ENGLISH);
    let aid = session.question_aid(Context { words: &words, assets: &Assets::default() });
    let Some(Block::Figure(map)) = aid.expect("a map").blocks.into_iter().next() else {
        panic!("the map comes first")
    };
    let square = "41 41.25 -121 -120.75";
    assert!(format!("{:?}", map.figure).contains(&format!("key: Some({square:?})")));

    let session = finish(ensemble(), &[(&map.on_pick.expect("a setting"), json!(square))]);
    assert!(session.form(&words).files[0].summary.contains("41N 121W"));
}
