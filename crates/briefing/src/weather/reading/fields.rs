//! The controls that correct what a weather file means.

use document::{Control, Field, pointer_segment};
use methods::weather::archive::Depth;
use study::weather::intake::{
    ColumnReading, DetailedNotice, FileReading, Holds, InputSettings, NetworkNotice, Notice, Role,
    Unit,
};
use words::{Words, say};

use super::labels;

/// Unused columns beyond these are corrected by renaming them in the file.
const MOST_UNUSED_COLUMNS: usize = 60;

/// Makes the controls of one input.
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub index: usize,
    pub settings: &'a InputSettings,
    pub words: &'a Words,
}

impl Fields<'_> {
    /// Those that can matter for a file, the used columns before the others.
    pub fn all(self, file: &FileReading) -> Vec<Field> {
        let settings = self.settings;
        let assumes_issue =
            file.notices.iter().any(|notice| matches!(notice, Notice::IssueAssumed { .. }));
        let lacks_positions = file.places.iter().any(|(_, position)| position.is_none());
        let has_local_times = file.utc_offset_hours.is_some()
            || file.details.notices.iter().any(|notice| {
                matches!(notice, DetailedNotice::Network(NetworkNotice::StandardTime { .. }))
            });
        let optional = [
            (file.places.len() == 1 || settings.site.is_some()).then(|| self.site()),
            (lacks_positions || !settings.coordinates.is_empty()).then(|| self.coordinates()),
            (assumes_issue || settings.issued.is_some()).then(|| self.issued()),
            (has_local_times || settings.utc_offset_hours.is_some()).then(|| self.offset()),
            file.has_levels.then(|| self.depth(file.depth)),
        ];
        let mut fields =
            Vec::from_iter([self.holds()].into_iter().chain(optional.into_iter().flatten()));

        let (unused, used): (Vec<_>, Vec<_>) =
            file.columns.iter().partition(|column| column.role == Role::Ignored);
        for column in used.into_iter().chain(unused.into_iter().take(MOST_UNUSED_COLUMNS)) {
            fields.push(self.role(
                &column.name,
                labels::column_name(column, self.words),
                column.role,
            ));
            if !column.role.units().is_empty() {
                fields.push(self.unit(&column.name, column.role, column.unit));
            }
            fields.extend(self.column_holds(column).filter(|_| file.forecasts.is_some()));
        }
        fields
    }

    pub fn path(self, key: &str) -> String {
        format!("/inputs/{}/settings/{key}", self.index)
    }

    pub fn column_path(self, column: &str) -> String {
        self.path(&format!("columns/{}", pointer_segment(column)))
    }

    pub fn holds(self) -> Field {
        let words = self.words;
        let offered = [
            (None, say!(words, "weather-files-detect")),
            (Some(Holds::Forecasts), labels::holds(Holds::Forecasts, words)),
            (Some(Holds::Observations), labels::holds(Holds::Observations, words)),
        ];
        Field::one(
            self.path("holds"),
            say!(words, "weather-files-holds"),
            &self.settings.holds,
            offered,
        )
    }

    fn site(self) -> Field {
        let value = self.settings.site.clone().unwrap_or_default();
        let control = Control::Text { value, placeholder: String::new() };
        Field::new(self.path("site"), say!(self.words, "weather-files-site"), control)
            .help(say!(self.words, "weather-files-site-help"))
    }

    /// The choice of the site that a file about one place belongs to.
    pub fn site_among(self, sites: &[String]) -> Field {
        const MOST_SITES: usize = 500;
        let offered = sites.iter().take(MOST_SITES).map(|site| (Some(site), site.clone()));
        let offered = [(None, say!(self.words, "tables-choose"))].into_iter().chain(offered);
        Field::one(
            self.path("site"),
            say!(self.words, "weather-files-site"),
            &self.settings.site.as_ref(),
            offered,
        )
    }

    pub fn coordinates(self) -> Field {
        let lines = self.settings.coordinates.clone();
        let control = Control::Lines {
            lines,
            placeholder: say!(self.words, "weather-files-coordinates-example"),
        };
        Field::new(self.path("coordinates"), say!(self.words, "weather-files-coordinates"), control)
            .help(say!(self.words, "weather-files-coordinates-help"))
    }

    pub fn issued(self) -> Field {
        let value = self.settings.issued.clone().unwrap_or_default();
        let control = Control::Text { value, placeholder: "2024-08-01 00:00".to_owned() };
        Field::new(self.path("issued"), say!(self.words, "weather-files-heading-issued"), control)
    }

    pub fn offset(self) -> Field {
        let label = say!(self.words, "weather-files-offset");
        Field::number(self.path("utc_offset_hours"), label, self.settings.utc_offset_hours)
            .help(say!(self.words, "weather-files-offset-help"))
    }

    fn depth(self, present: Depth) -> Field {
        let label = |depth| {
            (depth, say!(self.words, &format!("weather-files-depth-{}", labels::spelling(depth))))
        };
        let offered = [Depth::Layer, Depth::Surface].map(label);
        Field::one(self.path("depth"), say!(self.words, "weather-files-depth"), &present, offered)
    }

    pub fn role_name(self, role: Role) -> String {
        labels::role(role, self.words)
    }

    pub fn role(self, column: &str, label: String, present: Role) -> Field {
        let offered = Role::all().map(|role| (role, labels::role(role, self.words)));
        Field::one(self.column_path(column) + "/role", label, &present, offered)
    }

    pub fn unit(self, column: &str, role: Role, present: Option<Unit>) -> Field {
        let unset = present.is_none().then(|| (None, say!(self.words, "weather-files-detect")));
        let offered = role.units().iter().map(|&unit| (Some(unit), labels::spelling(unit)));
        let label = say!(self.words, "weather-files-unit-of", column = column);
        Field::one(
            self.column_path(column) + "/unit",
            label,
            &present,
            unset.into_iter().chain(offered),
        )
    }

    fn column_holds(self, column: &ColumnReading) -> Option<Field> {
        let present = column.holds.filter(|_| column.count == 1)?;
        let offered = [Holds::Forecasts, Holds::Observations]
            .map(|holds| (holds, labels::holds(holds, self.words)));
        let label = say!(self.words, "weather-files-holds-of", column = &column.name);
        Some(Field::one(self.column_path(&column.name) + "/holds", label, &present, offered))
    }
}
