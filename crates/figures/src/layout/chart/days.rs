//! The parts of a meteogram: days and their chances over boxes on a shaded backdrop.

use super::Plane;
use crate::Chart;
use crate::geometry::Rect;
use crate::layout::ruler::Ruler;
use crate::layout::sheet::{Pen, Sheet};
use crate::layout::text::{Align, Font, Label};
use crate::model::chart::Header;
use crate::model::layer::Interval;
use crate::palette::{Ink, faded, text_on};

const FADED_OPACITY: f64 = 0.38;
const WIDEST_BOX: f64 = 26.0;
const CHANCE_FONT: Font = Font { size: 14.0, bold: true };

fn slot_width(across: &Ruler) -> f64 {
    across.position(1.0) - across.position(0.0)
}

/// Sets the days and their chances at the cursor, and moves the cursor past them.
pub(super) fn header(sheet: &mut Sheet, chart: &Chart, header: &Header, across: &Ruler) {
    if !header.chances.is_empty() {
        sheet.paragraph(&header.label, Font::LABEL, sheet.theme.muted());
    }
    sheet.clear_stamp();
    sheet.cursor += 4.0;
    names(sheet, chart.x.category_names().unwrap_or_default(), across);
    if !header.chances.is_empty() {
        chances(sheet, chart, header, across);
    }
    sheet.cursor += 10.0;
}

/// Where days are narrow, weekdays shrink to a letter, and then only some days are named.
fn names(sheet: &mut Sheet, names: &[String], across: &Ruler) {
    let slot = slot_width(across);
    let parts = names.iter().map(|name| {
        let mut words = name.split(' ').map(str::to_owned);
        (words.next().unwrap_or_default(), words.next().unwrap_or_default())
    });
    let (mut weekdays, dates): (Vec<String>, Vec<String>) = parts.unzip();
    let stride = ((Font::STRONG.widest(&dates) + 1.0) / slot).ceil().max(1.0) as usize;
    if Font::TICK.widest(&weekdays) + 4.0 > slot * stride as f64 {
        weekdays
            .iter_mut()
            .for_each(|day| *day = day.chars().take(1).flat_map(char::to_uppercase).collect());
    }
    let rows =
        [(weekdays, Font::TICK, sheet.theme.muted()), (dates, Font::STRONG, sheet.theme.text())];
    for (texts, font, ink) in rows {
        for (day, text) in texts.iter().enumerate().step_by(stride) {
            let at = (across.position(day as f64), sheet.cursor + font.line_height() / 2.0);
            sheet.text(
                Label::new(text, at, Align::Centre, font, ink)
                    .kept_between(sheet.left, sheet.right),
            );
        }
        sheet.cursor += font.line_height();
    }
}

fn chances(sheet: &mut Sheet, chart: &Chart, header: &Header, across: &Ruler) {
    let (theme, slot) = (sheet.theme, slot_width(across));
    let (width, height) =
        ((slot - (slot / 12.0).min(4.0)).min(96.0), if slot < 36.0 { 26.0 } else { 34.0 });
    let full: Vec<String> =
        header.chances.iter().map(|&chance| sheet.locale.chance(chance)).collect();
    let bare =
        Vec::from_iter(full.iter().map(|text| text.trim_end_matches(['%', '\u{a0}']).to_owned()));
    let ways =
        [(&full, CHANCE_FONT), (&full, Font::STRONG), (&bare, Font::STRONG), (&bare, Font::SMALL)];
    let way = ways.into_iter().find(|(texts, font)| font.widest(*texts) + 2.0 <= width);
    for (day, &chance) in header.chances.iter().enumerate().filter(|(_, chance)| chance.is_finite())
    {
        let corner = (across.position(day as f64) - width / 2.0, sheet.cursor + 3.0);
        let cell = Rect::sized(corner, width, height);
        let passed = header.steps.iter().filter(|&&step| chance >= step).count();
        let (ground, ink) = match (chart.is_faded(day), theme.alarm(passed)) {
            (true, _) => (faded(theme.alarm(0), 0.5), theme.muted()),
            (false, ground) => (ground, text_on(ground)),
        };
        sheet.rounded(cell, 5.0, ground);
        if let Some((texts, font)) = way {
            let font = Font { bold: font.bold && !chart.is_faded(day), ..font };
            sheet.text(Label::new(&texts[day], cell.centre(), Align::Centre, font, ink));
        }
    }
    sheet.cursor += height + 3.0;
}

/// Brackets the faded days and says why they are, and moves the cursor past that.
pub(super) fn footer(sheet: &mut Sheet, chart: &Chart, plane: &Plane) {
    sheet.cursor += 10.0;
    let Some((first, reason)) = &chart.faded else { return };
    let left = plane.x.position(*first as f64 - 0.5) + 3.0;
    if left >= plane.frame.right {
        return;
    }
    let (right, font) = (plane.frame.right - 3.0, Font::TICK);
    sheet.hairline((left, sheet.cursor), (right, sheet.cursor), sheet.theme.axis());
    let at = (left.midpoint(right), sheet.cursor + 3.0 + font.line_height() / 2.0);
    sheet.lines(
        &[font.shorten(reason, sheet.width())],
        at,
        Align::Centre,
        font,
        sheet.theme.muted(),
    );
    sheet.cursor += font.line_height() + 6.0;
}

pub(super) fn boxes(
    sheet: &mut Sheet,
    chart: &Chart,
    plane: &Plane,
    boxes: &[(Interval, Interval, f64)],
    ink: Ink,
) {
    let reach = (0.42 * slot_width(&plane.x)).clamp(4.0, WIDEST_BOX) / 2.0;
    for (day, (whisker, half, median)) in
        boxes.iter().enumerate().filter(|(_, (.., y))| y.is_finite())
    {
        let ink = if chart.is_faded(day) { faded(ink, FADED_OPACITY) } else { ink };
        let x = plane.x.position(whisker.x);
        let [least, low, middle, high, most] =
            [whisker.low, half.low, *median, half.high, whisker.high]
                .map(|y| plane.y.position_within(y));
        // A single forecast has no spread, and must still be seen.
        let (low, high) = (low.max(middle + 2.0), high.min(middle - 2.0));
        for (from, to) in [(low, least.max(low)), (high, most.min(high))] {
            sheet.line(&[(x, from), (x, to)], Pen::solid(ink, 2.0));
        }
        sheet.rounded(Rect::spanning((x - reach, low), (x + reach, high)), 2.5, ink);
        if low - high > 6.0 {
            let across = [(x - reach, middle), (x + reach, middle)];
            sheet.line(&across, Pen::solid(sheet.theme.paper(), 2.0));
        }
    }
}

/// A block that is open above has a dashed line along its foot.
pub(super) fn blocks(sheet: &mut Sheet, plane: &Plane, blocks: &[Interval], ink: Ink, pen: Pen) {
    for run in blocks.split(|block| block.low.is_nan() || block.high.is_nan()) {
        let edge = |y: fn(&Interval) -> f64| {
            let ends = move |block: &Interval| {
                let y = plane.y.position_within(y(block));
                [-0.5, 0.5].map(|side| (plane.x.position(block.x + side), y))
            };
            run.iter().flat_map(ends).collect::<Vec<_>>()
        };
        let (foot, top) = (edge(|block| block.low), edge(|block| block.high));
        sheet.polygon(foot.iter().copied().chain(top.into_iter().rev()).collect(), ink);
        if run.first().is_some_and(|block| block.high.is_infinite()) {
            sheet.line(&foot, Pen { width: 1.1, dashed: true, ..pen });
        }
    }
}
