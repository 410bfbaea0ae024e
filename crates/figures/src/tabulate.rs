//! The numbers behind a figure.

use std::collections::HashMap;

use words::{Locale, Words, say};

use crate::format::{labelled, phrases};
use crate::model::layer::{Datum, Mark};
use crate::model::shading::Scheme;
use crate::{
    Axis, Cell, Chart, Content, Figure, HeatMap, Layer, Map, Reading, Row, Shading, Table,
};

impl Figure {
    /// The figure's numbers: its author's table, or else one with a row for each `x` or place.
    pub fn table(&self, locale: Locale) -> Table {
        let words = phrases(locale);
        let table = self.numbers.clone().unwrap_or_else(|| match &self.content {
            Content::Chart(chart) => of_charts(std::slice::from_ref(chart), &words),
            Content::Panels(panels) => of_charts(&panels.charts, &words),
            Content::HeatMap(heat_map) => of_heat_map(heat_map, &words),
            Content::Map(map) => of_map(map, &words),
        });
        let (id, caption, stamp) = (self.id.clone(), self.title.clone(), self.stamp.clone());
        let mut table = Table { id, caption, stamp, ..table };
        table.even_out(locale);
        table
    }
}

fn table(columns: Vec<String>, rows: impl Iterator<Item = Row>) -> Table {
    Table { columns, rows: rows.collect(), ..Table::default() }
}

/// Values that are to be lined up with others by their `x`.
struct Column<'a> {
    heading: String,
    axis: &'a Axis,
    values: Vec<(f64, f64)>,
    names: &'a [String],
}

fn columns_of<'a>(layer: &'a Layer, axis: &'a Axis, words: &Words) -> Vec<Column<'a>> {
    if layer.is_decoration {
        return Vec::new();
    }
    let heading = match (axis.label.as_str(), layer.label.as_str()) {
        ("", "") => say!(words, "figure-value"),
        (quantity, name) if name.is_empty() || name == quantity => quantity.to_owned(),
        (quantity, name) => labelled(quantity, name),
    };
    let is_members = matches!(layer.mark, Mark::Members(_));
    let mut columns = Vec::new();
    for (index, series) in layer.mark.series().iter().enumerate() {
        let mut add = |heading: String, value: fn(&Datum) -> f64| {
            let values: Vec<_> = series.iter().map(|datum| (datum.x, value(datum))).collect();
            let names = if is_members { &[] } else { layer.item_names.as_slice() };
            if values.iter().any(|(_, value)| value.is_finite()) {
                columns.push(Column { heading, axis, values, names });
            }
        };
        if is_members {
            let name =
                layer.item_names.get(index).cloned().unwrap_or_else(|| (index + 1).to_string());
            add(format!("{heading}, {name}"), |datum| datum.y);
        } else {
            add(heading.clone(), |datum| datum.y);
            add(say!(words, "figure-low", name = heading.as_str()), |datum| datum.low);
            add(say!(words, "figure-high", name = heading.as_str()), |datum| datum.high);
        }
    }
    columns
}

/// A row in the making.
struct Entry<'a> {
    x: f64,
    name: &'a str,
    values: Vec<f64>,
}

/// Joins the columns on `x` and name. Where a column repeats them, each repeat gets its own row.
fn line_up<'a>(columns: &[Column<'a>]) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    let mut rows = HashMap::new();
    for (index, column) in columns.iter().enumerate() {
        let mut repeats = HashMap::new();
        for (item, &(x, value)) in column.values.iter().enumerate() {
            if !(x.is_finite() && value.is_finite()) {
                continue;
            }
            let name = column.names.get(item).map_or("", String::as_str);
            let repeat = repeats.entry((x.to_bits(), name)).or_insert(0_usize);
            *repeat += 1;
            let row = *rows.entry((x.to_bits(), name, *repeat)).or_insert_with(|| {
                entries.push(Entry { x, name, values: vec![f64::NAN; columns.len()] });
                entries.len() - 1
            });
            entries[row].values[index] = value;
        }
    }
    entries.sort_by(|first, second| first.x.total_cmp(&second.x));
    entries
}

fn of_charts(charts: &[Chart], words: &Words) -> Table {
    let Some(first) = charts.first() else {
        return Table::default();
    };
    let columns: Vec<Column> = charts
        .iter()
        .flat_map(|chart| chart.layers.iter().flat_map(|layer| columns_of(layer, &chart.y, words)))
        .collect();
    let is_named = columns.iter().any(|column| !column.names.is_empty());

    let mut headings = Vec::from_iter(is_named.then(|| say!(words, "figure-name")));
    headings.push(first.x.label.clone());
    headings.extend(columns.iter().map(|column| column.heading.clone()));
    let rows = line_up(&columns).into_iter().map(|entry| {
        let mut cells = Vec::from_iter(is_named.then(|| Cell::text(entry.name)));
        cells.push(first.x.cell(entry.x, words.locale()));
        let values = columns.iter().zip(entry.values);
        cells.extend(values.map(|(column, value)| column.axis.cell(value, words.locale())));
        Row { cells, key: first.keys.get(entry.x as usize).cloned() }
    });
    table(headings, rows)
}

fn of_heat_map(heat_map: &HeatMap, words: &Words) -> Table {
    let HeatMap { rows, columns, readings, shading } = heat_map;
    let mut headings = vec![rows.label.clone(), columns.label.clone()];
    headings.extend(shading.headings(words));
    let rows = rows.names.iter().zip(readings).flat_map(|(row, readings)| {
        columns.names.iter().zip(readings).map(move |(column, &reading)| {
            let names = [Cell::text(row), Cell::text(column)];
            Row::new(names.into_iter().chain(shading.cells(reading, words.locale())))
        })
    });
    table(headings, rows)
}

fn of_map(map: &Map, words: &Words) -> Table {
    let mut headings = vec![say!(words, "figure-place")];
    headings.extend(map.shading.headings(words));
    let rows = map.features.iter().map(|feature| {
        let mut cells = vec![Cell::text(&feature.name)];
        cells.extend(map.shading.cells(feature.reading, words.locale()));
        Row { cells, key: feature.key.clone() }
    });
    table(headings, rows)
}

impl Shading {
    fn headings(&self, words: &Words) -> Vec<String> {
        match &self.scheme {
            Scheme::Terciles(labels) => vec![
                say!(words, "figure-favoured"),
                labels.below.clone(),
                labels.normal.clone(),
                labels.above.clone(),
            ],
            _ => vec![self.label.clone()],
        }
    }

    /// A cell for each of the [`headings`](Self::headings).
    fn cells(&self, reading: Reading, locale: Locale) -> Vec<Cell> {
        match (&self.scheme, reading) {
            (Scheme::Terciles(labels), Reading::Terciles { below, normal, above, favoured }) => {
                let chances = [below, normal, above]
                    .map(|chance| Cell::number(chance, locale.chance(chance)));
                [Cell::text(labels.of(favoured))].into_iter().chain(chances).collect()
            }
            (Scheme::Terciles(_), _) => vec![Cell::empty(); 4],
            (Scheme::Categories(classes), Reading::Category(index)) => {
                vec![classes.get(index).map(|(name, _)| Cell::text(name)).unwrap_or_default()]
            }
            (Scheme::Ordered(_, names), Reading::Category(index)) => {
                vec![names.get(index).map(Cell::text).unwrap_or_default()]
            }
            (_, Reading::Number(number)) => {
                vec![Cell::number(number, self.format.bare(number, locale))]
            }
            _ => vec![Cell::empty()],
        }
    }
}
