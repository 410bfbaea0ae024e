//! Settles which of a file's columns or variables are used, and for what.

use std::collections::HashMap;

use methods::weather::archive::Depth;

use super::names::{Meaning, NamedLevel};
use super::{ColumnReading, Fault, InputSettings, Quantity, Role, Unit};

/// A column or variable, or a set of member columns.
#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    pub meaning: Meaning,
    /// The index and member number of each column in the set.
    pub parts: Vec<(usize, Option<u32>)>,
    /// The unit as the file states it, where that is not one of the role's.
    pub strange_unit: Option<String>,
    /// Whether the user gave the role, which then yields to no rule.
    pub is_corrected: bool,
    /// Whether nothing in its own name says if it is forecast or observed.
    pub is_unmarked: bool,
}

impl Column {
    pub fn new(name: &str, meaning: Meaning, index: usize) -> Self {
        Self {
            name: name.to_owned(),
            meaning,
            parts: vec![(index, None)],
            strange_unit: None,
            is_corrected: false,
            is_unmarked: false,
        }
    }

    pub fn role(&self) -> Role {
        self.meaning.role
    }

    pub fn index(&self) -> usize {
        self.parts[0].0
    }

    pub fn has_members(&self) -> bool {
        self.parts.iter().any(|(_, member)| member.is_some())
    }

    /// Whether it holds wind, moisture or temperature.
    pub fn is_weather(&self) -> bool {
        self.role().quantity().is_some_and(|quantity| !quantity.locates())
    }

    /// The level in its name, unless that is the surface.
    pub fn level_aloft(&self) -> Option<NamedLevel> {
        self.meaning.level.filter(|&level| level != NamedLevel::Surface)
    }

    /// Gives it another role, unless the user chose the one it has.
    pub fn recast(&mut self, role: Role) {
        if !self.is_corrected {
            self.meaning.role = role;
        }
    }

    /// Takes the unit that the file states apart from the name.
    pub fn state_unit(&mut self, text: &str) {
        match Unit::spelled(text, self.role().units()) {
            Some(unit) => self.meaning.unit = Some(unit),
            None if text.trim().is_empty() || self.meaning.unit.is_some() => {}
            None => self.strange_unit = Some(text.to_owned()),
        }
    }

    /// Applies the user's corrections.
    pub fn correct(&mut self, settings: &InputSettings) {
        let Some(correction) = settings.columns.get(&self.name) else { return };
        if let Some(role) = correction.role {
            self.meaning.role = role;
            self.meaning.is_unqualified_time = false;
            self.is_corrected = true;
            if let Some(text) = self.strange_unit.take() {
                self.state_unit(&text);
            }
        }
        let offered = self.role().units();
        let fitting = |unit: Option<Unit>| unit.filter(|unit| offered.contains(unit));
        self.meaning.unit = fitting(correction.unit).or(fitting(self.meaning.unit));
        self.meaning.holds = correction.holds.or(self.meaning.holds);
    }

    /// Refuses a unit that is stated but not understood.
    pub fn check_unit(&self) -> Result<(), Fault> {
        match &self.strange_unit {
            Some(text) if self.meaning.unit.is_none() && !self.role().units().is_empty() => {
                Err(Fault::UnknownUnit {
                    column: self.name.clone(),
                    role: self.role(),
                    text: text.clone(),
                })
            }
            _ => Ok(()),
        }
    }

    pub fn reading(&self) -> ColumnReading {
        let role = self.role();
        ColumnReading {
            name: self.name.clone(),
            count: self.parts.len(),
            role,
            unit: self.meaning.unit.filter(|unit| role.units().contains(unit)),
            holds: self.meaning.holds.filter(|_| role.holds_values()),
        }
    }
}

/// The depth that the levels in the columns' names give. Those it does not need are set aside.
///
/// Winds at a turbine's height, with no humidity beside them, make no profile unless asked to.
pub fn choose_depth(columns: &mut [Column], wanted: Option<Depth>, has_levels: &mut bool) -> Depth {
    let is_aloft = |column: &Column| column.is_weather() && column.level_aloft().is_some();
    let mut aloft = columns.iter().filter(|column| is_aloft(column)).peekable();
    *has_levels = aloft.peek().is_some();
    let is_profile =
        aloft.any(|column| column.role().quantity().is_some_and(Quantity::is_moisture));
    if *has_levels && wanted.map_or(is_profile, |depth| depth == Depth::Layer) {
        return Depth::Layer;
    }
    for column in columns.iter_mut().filter(|column| is_aloft(column)) {
        // One that the user picked stands for the surface.
        column.recast(Role::Ignored);
        column.meaning.level = None;
    }
    Depth::Surface
}

/// Of the columns that compete for one use, keeps the best named, or the first of equals.
pub fn drop_rivals<Use: Eq + std::hash::Hash>(
    columns: &mut [Column],
    use_of: impl Fn(&Column) -> Use,
) {
    let standing =
        |column: &Column| (!column.is_corrected, !column.has_members(), column.meaning.doubt);
    let mut order: Vec<usize> = (0..columns.len()).collect();
    order.sort_by_key(|&index| standing(&columns[index]));
    let mut winners = HashMap::new();
    for index in order {
        if *winners.entry(use_of(&columns[index])).or_insert(index) != index {
            columns[index].meaning.role = Role::Ignored;
        }
    }
}

/// Refuses columns without weather, a unit that is not understood, and a stray correction.
pub fn check(columns: &[Column], settings: &InputSettings) -> Result<(), Fault> {
    let is_known = |name: &&String| columns.iter().any(|column| column.name == **name);
    if let Some(name) = settings.columns.keys().find(|name| !is_known(name)) {
        return Err(Fault::NoSuchColumn { column: name.clone() });
    }
    if !columns.iter().any(Column::is_weather) {
        return Err(Fault::NoWeather);
    }
    columns.iter().try_for_each(Column::check_unit)
}
