//! Brings a file's values to standard units, and blanks those that the air cannot have.

use super::columns::Column;
use super::store::Store;
use super::{Fault, Notice, Quantity, Role, Unit};

/// Above this share of impossible values, the unit or the role is wrong and not the values.
const MOST_IMPOSSIBLE: f64 = 0.1;

/// Converts every column, first giving a unit to those that state none.
pub fn to_standard_units(
    store: &mut Store,
    columns: &mut [Column],
    notices: &mut Vec<Notice>,
) -> Result<(), Fault> {
    for (index, column) in columns.iter_mut().enumerate() {
        let Some(quantity) = column.role().quantity() else { continue };
        let channels: Vec<usize> = (0..store.channels.len())
            .filter(|&channel| store.channels[channel].column == Some(index))
            .collect();
        let unit = match column.meaning.unit {
            Some(unit) => unit,
            None => {
                let Some(spread) = Spread::of(store, index) else { continue };
                let (unit, is_certain) = guess_unit(quantity, spread);
                if !is_certain {
                    notices.push(Notice::UnitAssumed { column: column.name.clone(), unit });
                }
                *column.meaning.unit.insert(unit)
            }
        };
        notices.extend(convert(store, &channels, &column.name, quantity, unit)?);
    }
    Ok(())
}

fn convert(
    store: &mut Store,
    channels: &[usize],
    column: &str,
    quantity: Quantity,
    unit: Unit,
) -> Result<Option<Notice>, Fault> {
    let possible = quantity.possible();
    let (mut kept, mut codes, mut wrong) = (0_usize, 0, 0);
    let (mut first, mut first_wrong) = (None, None);
    let mut largest = f32::NEG_INFINITY;
    for (place_index, place) in store.places.iter_mut().enumerate() {
        for &channel in channels {
            let Some(values) = place.channels.get_mut(channel) else { continue };
            for (slot, value) in values.iter_mut().enumerate().filter(|(_, value)| !value.is_nan())
            {
                let given = *value;
                *value = unit.convert(given.into()) as f32;
                let is_storm_code = quantity == Quantity::Wind && *value > 40.0 && is_code(given);
                if possible.contains(value) && !is_storm_code {
                    kept += 1;
                    largest = largest.max(*value);
                    continue;
                }
                *value = f32::NAN;
                first.get_or_insert((place_index, slot, given));
                if is_code(given) {
                    codes += 1;
                } else {
                    wrong += 1;
                    first_wrong.get_or_insert(given);
                }
            }
        }
    }

    let wrong_unit = |value: f32| Fault::WrongUnit {
        column: column.to_owned(),
        role: Role::Quantity(quantity),
        unit,
        value: value.into(),
    };
    if let Some(value) =
        first_wrong.filter(|_| wrong as f64 > MOST_IMPOSSIBLE * (kept + wrong) as f64)
    {
        return Err(wrong_unit(value));
    }
    if unit == Unit::Percent && kept > 1 && largest <= 1.0 {
        return Err(wrong_unit(largest));
    }
    Ok(first.and_then(|(place, slot, value)| {
        let place = &store.places[place];
        Some(Notice::Impossible {
            column: column.to_owned(),
            count: codes + wrong,
            value: value.into(),
            place: place.identity.label().unwrap_or_default(),
            time: place.slot_at(slot)?.valid.hour(),
        })
    }))
}

/// Whether a value has the look of a code for "missing".
fn is_code(value: f32) -> bool {
    const NINES: [f32; 9] = [99.0, 99.9, 99.99, 999.0, 999.9, 9999.0, 9999.9, 99_999.0, 32_767.0];
    value <= -99.0 || value >= 999_999.0 || NINES.contains(&value)
}

/// The sizes of a column's values, codes and strays apart.
#[derive(Clone, Copy)]
struct Spread {
    median: f32,
    /// The 99.5th percentile.
    high: f32,
    count: usize,
}

impl Spread {
    fn of(store: &Store, column: usize) -> Option<Self> {
        let mut sample: Vec<f32> = store.sample(column).filter(|&value| !is_code(value)).collect();
        if sample.is_empty() {
            // Nothing but codes: any unit will do to find them impossible.
            sample.extend(store.sample(column).next());
        }
        sample.sort_unstable_by(f32::total_cmp);
        let count = sample.len();
        Some(Self { median: *sample.get(count / 2)?, high: sample[count * 199 / 200], count })
    }
}

/// The likeliest unit of such values, and whether no other is possible.
fn guess_unit(quantity: Quantity, Spread { median, high, count }: Spread) -> (Unit, bool) {
    use {Quantity::*, Unit::*};
    match quantity {
        Wind | WindEast | WindNorth => (MetresPerSecond, false),
        Temperature | DewPoint if median > 150.0 => (Kelvin, true),
        Temperature if high > 55.0 => (Fahrenheit, true),
        DewPoint if high > 35.0 => (Fahrenheit, true),
        Temperature | DewPoint => (Celsius, false),
        RelativeHumidity if high <= 1.1 => (Fraction, true),
        RelativeHumidity => (Percent, true),
        SpecificHumidity | MixingRatio if high < 0.06 => (KilogramsPerKilogram, true),
        SpecificHumidity | MixingRatio => (GramsPerKilogram, true),
        Vpd if high > 150.0 => (Pascals, true),
        Vpd if high < 7.0 && count > 500 => (Kilopascals, false),
        Vpd => (Hectopascals, high > 15.0),
        SurfacePressure | Pressure if high > 2000.0 => (Pascals, true),
        SurfacePressure | Pressure if high < 35.0 => (InchesOfMercury, true),
        SurfacePressure | Pressure if high < 120.0 => (Kilopascals, true),
        SurfacePressure | Pressure => (Hectopascals, true),
        Height => (Metres, false),
    }
}
