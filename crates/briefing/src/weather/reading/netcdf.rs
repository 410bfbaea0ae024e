//! What a NetCDF file has to say, in words.

use document::Message;
use document::Severity::{Question, Unusable};
use study::weather::intake::{NetCdfFault, NetCdfNotice, Role};
use words::{Words, say};

use super::problems::Subject;

pub fn notice(notice: &NetCdfNotice, words: &Words) -> Option<String> {
    let NetCdfNotice::OutsideValidRange { variable } = notice else { return None };
    Some(say!(words, "weather-netcdf-outside-range", variable = variable))
}

pub fn fault(fault: &NetCdfFault, subject: &Subject) -> Option<Message> {
    let (words, fields) = (subject.words, subject.fields());
    Some(match fault {
        NetCdfFault::Compression { name } => {
            subject.message(Unusable, say!(words, "weather-netcdf-compression", name = name))
        }
        NetCdfFault::Calendar { variable, name } => subject.message(
            Unusable,
            say!(words, "weather-netcdf-calendar", variable = variable, name = name),
        ),
        NetCdfFault::Zone { variable, zone } => subject
            .message(Question, say!(words, "weather-netcdf-zone", variable = variable, zone = zone))
            .field(fields.offset())
            .flag(&format!("--set '{}=HOURS'", fields.path("utc_offset_hours"))),
        NetCdfFault::NoLatitudes { axes } => no_latitudes(axes, subject),
        NetCdfFault::NoMember => subject
            .message(Question, say!(words, "weather-netcdf-no-member"))
            .field(fields.holds())
            .flag(&format!("--set '{}=forecasts'", fields.path("holds"))),
        _ => return None,
    })
}

/// Offers to take the grid's axes as degrees, if they have values.
fn no_latitudes(axes: &[String; 2], subject: &Subject) -> Message {
    let (words, fields, [rows, columns]) = (subject.words, subject.fields(), axes);
    let cause = say!(words, "weather-netcdf-no-latitudes", rows = rows, columns = columns);
    let is_variable =
        |axis: &String| subject.file.columns.iter().any(|column| column.name == *axis);
    if !axes.iter().all(is_variable) {
        return subject.message(Unusable, cause);
    }
    let offer = say!(words, "weather-netcdf-axes-as-degrees");
    let set = |axis, role| format!("--set '{}/role={role}'", fields.column_path(axis));
    subject
        .message(Question, format!("{cause} {offer}"))
        .field(fields.role(rows, rows.clone(), Role::Ignored))
        .field(fields.role(columns, columns.clone(), Role::Ignored))
        .flag(&format!("{} {}", set(rows, "latitude"), set(columns, "longitude")))
}
