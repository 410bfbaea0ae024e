//! How each file was read, and the settings.

use atlas::Sheet;
use document::{Fact, Field, FilePanel, Form, pointer_segment};
use serde::Serialize;
use study::Study;
use study::area::{
    Area, Category, Contents, FileReading, Finding, InputSettings, Layout, Month, Part, Role,
    Settings, Unit,
};
use tables::{Kind, Options};
use words::{Words, say};

use super::understanding;
use crate::reading::{Source, first_few};
use crate::settings::Controls;

/// A file with more names than this gets no list to tick.
const MOST_TICKED_NAMES: usize = 400;

/// The pointer of the setting that keeps an unfinished last year.
pub const KEEP_UNFINISHED_PATH: &str = "/settings/keep_unfinished_year";

const LAYOUTS: [(Layout, &str); 4] = [
    (Layout::Long, "area-layout-long"),
    (Layout::Fires, "area-layout-fires"),
    (Layout::YearsAcross, "area-layout-years"),
    (Layout::TerritoriesAcross, "area-layout-territories"),
];

pub fn form(study: &Study<Area>, readings: &[FileReading], words: &Words) -> Form {
    let settings = &study.settings;
    let unread = FileReading::default();
    let panel =
        |input| File::new(study, input, words).panel(readings.get(input).unwrap_or(&unread));
    let mut controls = Controls::of(study::Kind::Area, settings, words);
    controls.field("map").control = map_field(settings, words).control;
    controls.into_form((0..study.inputs.len()).map(panel).collect())
}

pub fn map_field(settings: &Settings, words: &Words) -> Field {
    let titled =
        |sheet: &'static Sheet| (Some(sheet.id), sheet.title(words.language.code()).into());
    let mut sheets: Vec<(_, String)> = Sheet::all().iter().map(titled).collect();
    sheets[1..].sort_by_cached_key(|(_, title)| tables::names::fold(title));
    let general = [
        (None, say!(words, "tables-automatic")),
        (Some(Settings::NO_MAP), say!(words, "area-map-none")),
    ];
    let offered = general.into_iter().chain(sheets);
    Field::one("/settings/map", say!(words, "area-setting-map"), &settings.map.as_deref(), offered)
}

/// One input, to describe and to correct.
pub struct File<'a> {
    position: usize,
    pub source: Source<'a>,
    settings: &'a InputSettings,
    year_starts: Option<Month>,
    words: &'a Words,
}

impl<'a> File<'a> {
    pub fn new(study: &'a Study<Area>, position: usize, words: &'a Words) -> Self {
        let input = &study.inputs[position];
        let (source, year_starts) = (Source::new(position, input), study.settings.year_starts);
        Self { position, source, settings: &input.settings, year_starts, words }
    }

    pub fn path(&self, key: &str) -> String {
        format!("/inputs/{}/settings/{key}", self.position)
    }

    fn panel(&self, reading: &FileReading) -> FilePanel {
        let words = self.words;
        let mut panel = match reading.role {
            Some(Role::Map) => FilePanel::default(),
            _ => self.source.panel(reading.table.as_ref(), words),
        };
        if let Some(role) = reading.role {
            panel.summary =
                understanding::summary(&self.role_name(role), reading, self.year_starts, words);
        }
        if let Some(Finding::SheetOfAreas(sheet)) = reading.findings.first() {
            // The table's own warning would give another reason for the sheet.
            let options = Options { sheet: Some(sheet.clone()), ..self.source.options.clone() };
            let source = Source { options: &options, ..self.source };
            panel.warnings = source.panel(reading.table.as_ref(), words).warnings;
        }
        panel.warnings.extend(understanding::warnings(reading, words));
        if reading.is_replaced {
            panel.warnings = vec![say!(words, "area-replaced")];
        }
        panel.facts.splice(..0, self.facts(reading));
        panel.fields.splice(..0, self.fields(reading));
        panel
    }

    fn role_name(&self, role: Role) -> String {
        let key = match role {
            Role::Burned => "area-burned",
            Role::Forest => "area-role-forest",
            Role::Map => "area-role-map",
        };
        say!(self.words, key)
    }

    fn facts(&self, reading: &FileReading) -> Vec<Fact> {
        let words = self.words;
        let mut facts = Vec::new();
        let mut add = |key: &str, value: Option<String>| {
            let value = value.filter(|value| !value.is_empty());
            facts.extend(value.map(|value| Fact::new(say!(words, key), value)));
        };
        if let Some(columns) = &reading.columns {
            let layout = LAYOUTS.iter().find(|(layout, _)| *layout == columns.layout);
            add("area-layout", layout.map(|(_, key)| say!(words, key)));
            add(part_key(Part::Territory), columns.territory.clone());
            add(part_key(Part::Year), columns.year.clone());
            add(part_key(Part::Area), Some(columns.area.clone()));
        }
        add("area-known-layout", reading.known_layout.map(str::to_owned));
        if let Some(contents) = &reading.contents {
            let count = |count: f64| words.number(count, 0);
            add("area-multiple", (contents.multiple > 1.0).then(|| count(contents.multiple)));
            let added = contents.added_values;
            add("area-added", (added > 0).then(|| count(added as f64)));
            add("area-set-aside", Some(first_few(&contents.set_aside, words)));
            for Category { column, values, kept } in &contents.categories {
                let rule = format!("{column}: {}", first_few(kept, words));
                add("area-only", (kept != values).then_some(rule));
            }
        }
        facts
    }

    /// A choice whose first entry leaves the matter to detection, and says what that found.
    fn choice<Value: Serialize + PartialEq>(
        &self,
        (key, label): (&str, &str),
        (set, found): (Option<Value>, Option<Value>),
        offered: impl IntoIterator<Item = (Value, String)>,
    ) -> Field {
        let words = self.words;
        let offered = Vec::from_iter(offered.into_iter().map(|(value, name)| (Some(value), name)));
        let detected = offered.iter().find(|(value, _)| set.is_none() && *value == found);
        let automatic = match detected {
            Some((_, name)) => say!(words, "tables-detected", name = name),
            None => say!(words, "tables-automatic"),
        };
        let offered = [(None, automatic)].into_iter().chain(offered);
        Field::one(self.path(key), say!(words, label), &set, offered)
    }

    pub fn role_field(&self, found: Option<Role>) -> Field {
        let roles =
            [Role::Burned, Role::Forest, Role::Map].map(|role| (role, self.role_name(role)));
        self.choice(("role", "area-role"), (self.settings.role, found), roles)
    }

    pub fn column_field<'b>(
        &'b self,
        part: Part,
        found: Option<&'b str>,
        columns: impl IntoIterator<Item = &'b String>,
    ) -> Field {
        let set = match part {
            Part::Territory => self.settings.territory.as_deref(),
            Part::Year => self.settings.year.as_deref(),
            Part::Area => self.settings.area.as_deref(),
        };
        let none = (part == Part::Territory).then(|| ("", say!(self.words, "area-one-territory")));
        let columns = columns.into_iter().map(|name| (name.as_str(), name.clone()));
        // A typed name may be only part of the heading that it found.
        let values = (set.map(|set| found.unwrap_or(set)), found);
        self.choice((part.key(), part_key(part)), values, columns.chain(none))
    }

    fn fields(&self, reading: &FileReading) -> Vec<Field> {
        let (words, settings) = (self.words, self.settings);
        let Some(table) = reading.table.as_ref().filter(|_| !reading.is_replaced) else {
            return vec![self.role_field(reading.role)];
        };
        let columns = reading.columns.as_ref();
        let layout = columns.map(|columns| columns.layout);
        let layouts = LAYOUTS.map(|(layout, key)| (layout, say!(words, key)));
        let mut fields = vec![
            self.role_field(reading.role),
            self.choice(("layout", "area-layout"), (settings.layout, layout), layouts),
        ];
        let filled = || table.columns.iter().filter(|heading| heading.kind != Kind::Empty);
        let names = || filled().map(|heading| &heading.name);
        if layout != Some(Layout::TerritoriesAcross) {
            let found = columns.and_then(|columns| columns.territory.as_deref());
            fields.push(self.column_field(Part::Territory, found, names()));
        }
        if layout != Some(Layout::YearsAcross) {
            let found = columns.and_then(|columns| columns.year.as_deref());
            fields.push(self.column_field(Part::Year, found, names()));
        }
        if let Some(columns) = columns.filter(|all| all.areas.len() > 1 || settings.area.is_some())
        {
            fields.push(self.column_field(Part::Area, Some(&columns.area), &columns.areas));
        }
        fields.extend(reading.contents.iter().flat_map(|contents| self.content_fields(contents)));
        fields
    }

    fn ticks(&self, key: &str, label: String, chosen: &[String], values: &[String]) -> Field {
        let offered = values.iter().map(|value| (value.clone(), value.clone()));
        Field::several(self.path(key), label, chosen, offered)
    }

    pub fn category_field(&self, Category { column, values, kept }: &Category) -> Field {
        let label = say!(self.words, "area-use-rows", column = column);
        self.ticks(&format!("only/{}", pointer_segment(column)), label, kept, values)
    }

    fn content_fields(&self, contents: &Contents) -> Vec<Field> {
        let words = self.words;
        let units = Unit::ALL.map(|unit| (unit, understanding::unit_name(unit, words)));
        let values = (self.settings.unit, Some(contents.unit));
        let mut fields = vec![self.choice(("unit", "area-unit"), values, units)];
        fields.extend(contents.categories.iter().map(|category| self.category_field(category)));
        if (2..=MOST_TICKED_NAMES).contains(&contents.names.len()) {
            let label = say!(words, "area-set-aside");
            fields.push(self.ticks("set_aside", label, &contents.set_aside, &contents.names));
        }
        fields
    }
}

fn part_key(part: Part) -> &'static str {
    match part {
        Part::Territory => "area-column-territory",
        Part::Year => "area-column-year",
        Part::Area => "area-column-area",
    }
}
