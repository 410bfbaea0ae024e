//! What the reader sees.

use std::collections::BTreeSet;

use document::Verdict;
use serde_json::json;
use words::Locale;

use crate::{archive, briefing, finish, whole};

#[test]
fn every_figure_is_there_in_every_view_and_language() {
    let mut session = finish([whole(&archive(3))], &[("/options/method", json!("published"))]);
    let views = [
        json!(null),
        json!({"place": "", "variable": "vpd", "period": [2, 4]}),
        json!({"place": "site2", "variable": "wind", "day": 3}),
        json!({"place": "gone", "period": [30, 40], "day": 99}),
    ];
    let mut seen = BTreeSet::new();
    for view in views {
        session.set_view(view);
        for locale in [Locale::ENGLISH, Locale::SPANISH] {
            let briefing = briefing(&*session, locale);
            let ids: BTreeSet<String> =
                briefing.figures().map(|figure| figure.id.clone()).collect();
            assert_eq!(ids.len(), briefing.figures().count(), "ids must not repeat");
            seen.extend(ids);
        }
    }
    let expected = "chances climatology daily-chances day outlook-map pit plume power-vpd power-wind \
        powers ranks raw-skill-map-day-4 reliability skill skill-by-period \
        skill-by-season skill-map skill-map-days-1-2 skill-map-days-2-4 skill-over-places";
    assert_eq!(Vec::from_iter(seen).join(" "), expected);
}

#[test]
fn what_happened_appears_beside_a_past_outlook() {
    let archive = archive(2);
    let issued = archive.places[0].forecasts.runs()[70].date();
    let session = finish([whole(&archive)], &[("/settings/issued", json!(issued))]);
    let shown = briefing(&*session, Locale::ENGLISH);
    let ids = Vec::from_iter(shown.figures().take(3).map(|figure| &*figure.id));
    assert_eq!(ids, ["daily-chances", "outlook-map", "observed-map"]);
}

#[test]
fn the_track_record_tells_skill_from_none() {
    let verdict = |archive| {
        briefing(&*finish([whole(archive)], &[]), Locale::ENGLISH).track_record.unwrap().verdict
    };
    let skilful = archive(1);
    let mut blind = skilful.clone();
    for element in methods::weather::archive::Element::ALL {
        // A year's shift keeps the seasons and loses the weather.
        blind.places[0].observed.values_mut(element).rotate_left(3 * 365);
    }
    assert_eq!(verdict(&skilful), Verdict::Better);
    assert_ne!(verdict(&blind), Verdict::Better);
}
