//! One file while it is being read.

use super::columns::Column;
use super::store::{Channel, Source, Store};
use super::{
    DetailedFault, DetailedNotice, Fault, FileReading, InputSettings, Notice, Quantity, Selection,
};

/// Above this share of repeated values, a column that tells them apart was missed.
const MOST_REPEATED: f64 = 0.05;

/// What is known of a file so far. Its values are still in its own units.
pub struct Draft<'a> {
    pub name: &'a str,
    pub settings: &'a InputSettings,
    pub selection: &'a Selection,
    pub reading: &'a mut FileReading,
    pub columns: Vec<Column>,
    pub store: Store,
    /// The hours by which the file's own calendar is ahead of UTC.
    pub utc_offset_hours: f64,
    /// Whether each value stands for a whole day, and is stamped with that day's start.
    pub is_daily: bool,
    repeats: Option<Repeats>,
}

struct Repeats {
    count: usize,
    first_row: Option<usize>,
    first_channel: usize,
}

/// Where a value goes in the store.
#[derive(Clone, Copy)]
pub struct Address {
    pub place: usize,
    pub slot: usize,
}

impl<'a> Draft<'a> {
    pub fn new(
        name: &'a str,
        settings: &'a InputSettings,
        selection: &'a Selection,
        reading: &'a mut FileReading,
    ) -> Self {
        Self {
            name,
            settings,
            selection,
            reading,
            columns: Vec::new(),
            store: Store::default(),
            utc_offset_hours: settings.utc_offset_hours.unwrap_or(0.0),
            is_daily: false,
            repeats: None,
        }
    }

    pub fn notice(&mut self, notice: Notice) {
        self.reading.notices.push(notice);
    }

    pub fn detailed_notice(&mut self, notice: DetailedNotice) {
        self.reading.details.notices.push(notice);
    }

    /// Keeps the exact cause of a fault, and gives back its kind.
    pub fn refuse(&mut self, cause: DetailedFault, kind: Fault) -> Fault {
        self.reading.details.fault = Some(cause);
        kind
    }

    /// The channel for one source's values in a column.
    pub fn channel(&mut self, column: usize, quantity: Quantity, source: Source) -> usize {
        self.store.channel(Channel { quantity, source, column: Some(column) })
    }

    /// The name of the column that feeds a channel.
    pub fn column_name(&self, channel: usize) -> String {
        let column = self.store.channels[channel].column;
        column.map(|index| self.columns[index].name.clone()).unwrap_or_default()
    }

    /// Keeps a value, or counts it as a repeat if another came first.
    #[inline]
    pub fn keep(
        &mut self,
        at: Address,
        channel: usize,
        value: f64,
        row: Option<usize>,
    ) -> Result<(), Fault> {
        /// Enough values to judge by, so that a large file is not read to its end in vain.
        const TELLING_REPEATS: usize = 10_000;
        if !self.store.set(at.place, channel, at.slot, value as f32)?
            || self.store.channels[channel].source == Source::Shared
        {
            return Ok(());
        }
        let first = Repeats { count: 0, first_row: row, first_channel: channel };
        let repeats = self.repeats.get_or_insert(first);
        repeats.count += 1;
        if repeats.count >= TELLING_REPEATS { self.check_repeats() } else { Ok(()) }
    }

    fn check_repeats(&self) -> Result<(), Fault> {
        match &self.repeats {
            Some(repeats) if repeats.count as f64 > MOST_REPEATED * self.store.offered() as f64 => {
                let column = self.column_name(repeats.first_channel);
                Err(Fault::Repeated { row: repeats.first_row, column })
            }
            _ => Ok(()),
        }
    }

    /// Refuses many repeats, and notes a few.
    pub fn settle_repeats(&mut self) -> Result<(), Fault> {
        self.check_repeats()?;
        if let Some(Repeats { count, first_row, .. }) = self.repeats.take() {
            self.notice(Notice::Repeats { count, first_row });
        }
        Ok(())
    }

    /// Forgets every value, to read them another way.
    pub fn start_over(&mut self) {
        self.store.clear();
        self.repeats = None;
        self.reading.notices.retain(|notice| !matches!(notice, Notice::NotNumbers { .. }));
    }
}
