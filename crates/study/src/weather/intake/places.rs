//! Decides which places of different files are the same.

use methods::weather::archive::Position;

use super::file::{Contents, InputFile};
use super::settings::typed_position;
use super::store::{Identity, Store, name_key};
use super::{Fault, Notice, Problem};
use crate::Input;

/// A station this far from a site still stands for it: about the reach of a 1° cell's corner.
const FARTHEST_STATION_KM: f64 = 100.0;
const EARTH_RADIUS_KM: f64 = 6371.0;

/// Applies the typed names and coordinates. A named line holds for that site in every file.
pub fn apply_corrections(files: &mut [Contents], inputs: &[InputFile]) -> Result<(), Problem> {
    for (file, InputFile { input, .. }) in files.iter_mut().zip(inputs) {
        if let ([place], Some(site)) = (&mut file.store.places[..], &input.settings.site) {
            place.identity.name = Some(site.trim().to_owned());
        }
    }
    for &InputFile { index: input, input: Input { settings, .. }, .. } in inputs {
        for line in &settings.coordinates {
            let fault = || Fault::BadCoordinates { line: line.clone() }.of(input);
            let (name, position) = typed_position(line).ok_or_else(fault)?;
            let (key, mut is_used) = (name_key(name), false);
            for file in &mut *files {
                let is_own_single = file.input == input && file.store.places.len() == 1;
                for identity in file.store.places.iter_mut().map(|place| &mut place.identity) {
                    if is_own_single && identity.name.is_none() && !name.is_empty() {
                        identity.name = Some(name.to_owned());
                    }
                    if if name.is_empty() { is_own_single } else { identity.key() == key } {
                        identity.position = Some(position);
                        is_used = true;
                    }
                }
            }
            if !is_used {
                return Err(fault());
            }
        }
    }
    Ok(())
}

/// For each of a file's places, the places of the archive that its values belong to.
///
/// Forecasts found new places. So do observations, but only where no file has forecasts.
pub fn assign(
    archive: &mut Store,
    file: &Contents,
    notices: &mut Vec<Notice>,
) -> Result<Vec<Vec<usize>>, Fault> {
    let identities: Vec<&Identity> =
        file.store.places.iter().map(|place| &place.identity).collect();
    let mut targets: Vec<Vec<usize>> =
        identities.iter().map(|identity| Vec::from_iter(archive.find(identity))).collect();
    let observes_sites = !file.has_forecasts && archive.has_forecasts();
    if let ([identity], true) = (&identities[..], targets[0].is_empty()) {
        let site = likely_site(archive, identity, &file.stem, observes_sites)?;
        if let Some(site) = site.and_then(|site| archive.places[site].identity.label()) {
            notices.push(Notice::SameSite { site });
        }
        targets[0].extend(site);
    }

    for (identity, targets) in identities.iter().zip(&mut targets) {
        match targets.first() {
            Some(&place) => archive.identify(place, identity),
            None if !observes_sites => targets.push(archive.place((*identity).clone())),
            None => {}
        }
    }
    if observes_sites {
        notices.extend(pair_by_distance(archive, &identities, &mut targets));
        let unmatched = identities.iter().zip(&targets).filter(|(_, targets)| targets.is_empty());
        let stations: Vec<String> =
            unmatched.filter_map(|(identity, _)| identity.label()).collect();
        if stations.len() == identities.len() {
            return Err(Fault::NoSharedPlace { stations, sites: labels(archive) });
        } else if !stations.is_empty() && identities.iter().any(|station| station.name.is_some()) {
            // Spare cells of an analysis grid are no news.
            notices.push(Notice::Unmatched { stations });
        }
    }
    Ok(targets)
}

/// The site meant by a file about one place that matches none by name or position.
fn likely_site(
    archive: &Store,
    identity: &Identity,
    file_stem: &str,
    observes_sites: bool,
) -> Result<Option<usize>, Fault> {
    if let [only] = &archive.places[..] {
        let both_placed = identity.position.and(only.identity.position).is_some();
        let both_named = identity.name.is_some() && only.identity.name.is_some();
        return Ok((!both_placed && (observes_sites || !both_named)).then_some(0));
    }
    let mut mentioned = (0..archive.places.len()).filter(|&site| {
        let name = archive.places[site].identity.name.as_deref().map(tables::names::fold);
        name.is_some_and(|name| {
            identity.name.is_none() && tables::names::mentions(file_stem, &[&name])
        })
    });
    match (mentioned.next(), mentioned.next()) {
        (Some(site), None) => Ok(Some(site)),
        _ if identity.label().is_none() && !archive.places.is_empty() => {
            Err(Fault::WhichSite { sites: labels(archive) })
        }
        _ => Ok(None),
    }
}

/// Gives each site that has no station yet the nearest one.
///
/// Where stations are fewer than sites, each serves its own nearest site alone: one station is not
/// the truth for all the cells around it.
fn pair_by_distance(
    archive: &Store,
    stations: &[&Identity],
    targets: &mut [Vec<usize>],
) -> Option<Notice> {
    let site_points = points(archive.places.iter().map(|place| &place.identity));
    let station_points = points(stations.iter().copied());
    let mut is_served = vec![false; archive.places.len()];
    targets.iter().flatten().for_each(|&site| is_served[site] = true);

    let mut pairs = Vec::new();
    for &(site, point) in site_points.iter().filter(|&&(site, _)| !is_served[site]) {
        let ((station, station_point), distance_km) = nearest(&station_points, point)?;
        let is_its_own =
            || nearest(&site_points, station_point).is_some_and(|((own, _), _)| own == site);
        if distance_km <= FARTHEST_STATION_KM
            && (stations.len() >= archive.places.len() || is_its_own())
        {
            // A station that was renamed goes on at the same position.
            let same = station_points.iter().filter(|&&(_, point)| point == station_point);
            same.for_each(|&(station, _)| targets[station].push(site));
            pairs.push((site, station, distance_km));
        }
    }
    let &(site, station, distance_km) = pairs.iter().max_by(|a, b| a.2.total_cmp(&b.2))?;
    Some(Notice::Paired {
        count: pairs.len(),
        site: archive.places[site].identity.label()?,
        station: stations[station].label()?,
        distance_km,
    })
}

/// The index of a place, and where it is on a sphere of radius one.
type Point = (usize, [f64; 3]);

fn points<'a>(identities: impl Iterator<Item = &'a Identity>) -> Vec<Point> {
    let on_sphere = |Position { latitude, longitude }| {
        let (north, east) = (f64::to_radians(latitude), f64::to_radians(longitude));
        [north.cos() * east.cos(), north.cos() * east.sin(), north.sin()]
    };
    let point =
        |(index, identity): (usize, &Identity)| Some((index, on_sphere(identity.position?)));
    identities.enumerate().filter_map(point).collect()
}

/// The nearest point and its distance in km. Over these distances a chord is as long as its arc.
fn nearest(points: &[Point], [x, y, z]: [f64; 3]) -> Option<(Point, f64)> {
    let squared =
        |&(_, [a, b, c]): &Point| (a - x) * (a - x) + (b - y) * (b - y) + (c - z) * (c - z);
    let nearest = points.iter().min_by(|a, b| squared(a).total_cmp(&squared(b)))?;
    Some((*nearest, EARTH_RADIUS_KM * squared(nearest).sqrt()))
}

fn labels(archive: &Store) -> Vec<String> {
    archive.places.iter().filter_map(|place| place.identity.label()).collect()
}
