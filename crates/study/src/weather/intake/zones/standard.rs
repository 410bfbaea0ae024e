//! A place's standard time, from its position.
//!
//! The networks that keep local standard time are North American, and there the zones lie well
//! west of their meridians: by its longitude alone, Calgary would keep Pacific time. So their
//! borders are drawn here, to about half a degree.

use methods::weather::archive::Position;

/// A zone's western border: from each latitude northwards, the longitude at which it runs.
type Border = &'static [(f64, f64)];

/// Each zone's offset and border, from east to west. Alaska lies beyond the last.
#[rustfmt::skip]
const ZONES: [(f64, Border); 6] = [
    (-3.5, &[(46.5, -59.5), (51.0, -57.1), (53.7, -50.0)]),
    (-4.0, &[(0.0, -66.9), (45.1, -67.7), (47.1, -68.4), (48.0, -62.0), (52.0, -67.0),
             (55.0, -64.0), (60.5, -60.0)]),
    (-5.0, &[(0.0, -85.1), (37.0, -85.8), (38.0, -86.7), (38.5, -87.5), (40.8, -86.6),
             (41.8, -87.0), (45.1, -87.5), (46.4, -89.5), (48.0, -90.0), (57.0, -85.0)]),
    (-6.0, &[(0.0, -107.5), (30.6, -104.9), (32.0, -103.05), (37.0, -102.05), (37.7, -101.5),
             (40.0, -101.1), (43.0, -100.6), (46.5, -102.1), (47.4, -104.05), (49.0, -110.0),
             (60.0, -102.0)]),
    (-7.0, &[(0.0, -114.55), (36.0, -114.04), (42.0, -118.2), (44.4, -116.8), (45.5, -114.5),
             (47.0, -115.5), (48.0, -116.05), (49.0, -116.7), (50.0, -117.1), (51.5, -118.3),
             (53.0, -119.5), (54.0, -120.0), (55.0, -123.0), (60.0, -127.0), (62.0, -130.5),
             (65.0, -135.5)]),
    (-8.0, &[(0.0, -135.0), (54.6, -130.5), (56.5, -132.5), (58.0, -134.0), (59.0, -135.0),
             (60.0, -141.0)]),
];

/// The hours by which standard time is ahead of UTC. Outside the United States and Canada, this
/// is that of the nearest meridian.
pub fn standard_offset_hours(position: Position) -> f64 {
    let Position { latitude, longitude } = position;
    let is_hawaiian = (18.0..24.0).contains(&latitude) && (-161.0..-154.0).contains(&longitude);
    if is_hawaiian {
        return -10.0;
    }
    if latitude < 24.0 || !(-170.0..-52.0).contains(&longitude) {
        return solar_offset_hours(position);
    }
    let is_east_of = |border: Border| {
        let step = border.iter().rfind(|&&(from_latitude, _)| from_latitude <= latitude);
        step.is_some_and(|&(_, border_longitude)| longitude >= border_longitude)
    };
    ZONES.iter().find(|(_, border)| is_east_of(border)).map_or(-9.0, |&(hours, _)| hours)
}

/// The whole hours by which the sun is ahead of UTC.
pub fn solar_offset_hours(position: Position) -> f64 {
    (position.longitude / 15.0).round()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn towns_far_from_their_meridians_keep_their_own_time() {
        for (town, latitude, longitude, hours) in [
            ("Reno", 39.5, -119.8, -8.0),
            ("Boise", 43.6, -116.2, -7.0),
            ("Missoula", 46.9, -114.1, -7.0),
            ("Calgary", 51.1, -114.0, -7.0),
            ("Fort St. John", 56.2, -120.7, -7.0),
            ("Saskatoon", 52.2, -106.7, -6.0),
            ("Amarillo", 35.2, -101.7, -6.0),
            ("Atlanta", 33.6, -84.4, -5.0),
            ("Thunder Bay", 48.4, -89.3, -5.0),
            ("Halifax", 44.9, -63.5, -4.0),
            ("Gander", 48.9, -54.6, -3.5),
            ("Fairbanks", 64.8, -147.9, -9.0),
            ("Juneau", 58.4, -134.6, -9.0),
            ("Lihue", 22.0, -159.3, -10.0),
            ("Canberra", -35.3, 149.2, 10.0),
        ] {
            assert_eq!(standard_offset_hours(Position { latitude, longitude }), hours, "{town}");
        }
    }
}
