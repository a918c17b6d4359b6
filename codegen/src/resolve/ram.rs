//! The `pixels`, `text` and `glass` sections.

use super::{Resolver, all};
use crate::model::{Characters, IconRow, Layout, Pixels, TextIcons, Variable, Wrap};
use crate::parse::spec;
use crate::source::Text;

/// What the driver's text buffer holds, of text and of glyph dots alike.
const TEXT_ADDRESSES: u8 = 128;

impl Resolver<'_> {
    pub(super) fn ram(&mut self, spec: &spec::Spec) {
        self.chip.pixels = spec.pixels.as_ref().and_then(|it| self.pixels(it));
        self.chip.text = spec.text.as_ref().and_then(|it| self.characters(it));
        if let (Some(pixels), Some(text)) = (&spec.pixels, &spec.text) {
            self.report
                .error(text.span, "a chip has `pixels` or `text`, not both")
                .also(pixels.span, "the other");
        }
        if let Some(glass) = &spec.glass {
            self.glass(glass);
        }
    }

    fn pixels(&mut self, spec: &spec::Pixels) -> Option<Pixels> {
        let wraps =
            [(Wrap::NextBank, "next_bank"), (Wrap::SameBank, "same_bank"), (Wrap::Stop, "stop")];
        let (columns, rows) =
            (self.number(&spec.columns, 1..=255), self.number(&spec.rows, 1..=248));
        let depth = self.optional(&spec.depth, |this, text| this.number(text, 1..=2));
        let (column, bank) = (self.register(&spec.column), self.register(&spec.bank));
        let wrap = self.keyword("way to wrap", &spec.wrap, &wraps);
        let stays_in_bank = self.optional(&spec.stays_in_bank, Self::condition);
        let [first_column, last_column, first_bank, last_bank] =
            [&spec.first_column, &spec.last_column, &spec.first_bank, &spec.last_bank]
                .map(|it| self.optional(it, Self::register));
        let icons = spec.icons.as_ref().map_or(Some(None), |it| self.icon_row(it).map(Some));
        if spec.vertical.len() > 1 {
            self.report.error(spec.vertical.span, "one field selects vertical addressing");
        }
        Some(Pixels {
            span: spec.span,
            vertical: self.values(&spec.vertical).pop(),
            columns: columns?,
            rows: rows?,
            depth: depth?.unwrap_or(1),
            column: column?,
            bank: bank?,
            wrap: wrap?,
            stays_in_bank: stays_in_bank?,
            first_column: first_column?,
            last_column: last_column?,
            first_bank: first_bank?,
            last_bank: last_bank?,
            icons: icons?,
        })
    }

    fn icon_row(&mut self, spec: &spec::IconRow) -> Option<IconRow> {
        let [bank, bit, output] = [(&spec.bank, 62), (&spec.bit, 7), (&spec.output, 254)]
            .map(|(text, max)| self.number(text, 0..=max));
        Some(IconRow {
            when: self.optional(&spec.when, Self::condition)?,
            bank: bank?,
            bit: bit?,
            output: output?,
        })
    }

    fn characters(&mut self, spec: &spec::Characters) -> Option<Characters> {
        let (cell_width, blank) =
            (self.number(&spec.cell_width, 1..=8), self.number(&spec.blank, 0..=255));
        let glyphs = self.number(&spec.glyphs, 1..=TEXT_ADDRESSES / 8);
        let layouts = all(spec.layouts.iter(), |(name, layout)| self.layout(name, layout));
        let [steps_right, shifts_on_write, cursor] =
            [&spec.steps_right, &spec.shifts_on_write, &spec.cursor].map(|it| self.condition(it));
        let (cell_width, glyphs) = (cell_width?, glyphs?);
        let icons = spec
            .icons
            .as_ref()
            .map_or(Some(None), |it| self.text_icons(it, cell_width, glyphs).map(Some));
        if spec.layouts.is_empty() {
            return self.report.fail(spec.span, "`text` needs `layouts`");
        }
        Some(Characters {
            span: spec.span,
            cell_width,
            glyphs,
            blank: blank?,
            layouts: layouts?,
            steps_right: steps_right?,
            shifts_on_write: shifts_on_write?,
            cursor: cursor?,
            icons: icons?,
        })
    }

    fn layout(&mut self, name: &Text, spec: &spec::Layout) -> Option<Layout> {
        let line_length = self.number(&spec.line_length, 1..=TEXT_ADDRESSES)?;
        let columns = self.number(&spec.columns, 1..=line_length);
        let lines = all(spec.lines.iter(), |it| self.number(it, 0..=TEXT_ADDRESSES - line_length))?;
        let rows = all(spec.rows.iter(), |text| {
            let start = self.number(text, 0..=TEXT_ADDRESSES - 1)?;
            let within = lines.iter().any(|&line| (line..line + line_length).contains(&start));
            within
                .then_some(start)
                .or_else(|| self.report.fail(text.span, "this address is in none of the `lines`"))
        })?;
        if lines.is_empty() || lines.windows(2).any(|pair| pair[0] + line_length > pair[1]) {
            return self
                .report
                .fail(spec.span, "a layout needs `lines`, in rising order, that do not overlap");
        }
        let rows = if rows.is_empty() { lines.clone() } else { rows };
        Some(Layout {
            set: self.values(&spec.set),
            name: self.name(name)?,
            columns: columns?,
            lines,
            line_length,
            rows,
        })
    }

    fn text_icons(
        &mut self,
        spec: &spec::TextIcons,
        cell_width: u8,
        glyphs: u8,
    ) -> Option<TextIcons> {
        let count = self.number(&spec.count, 1..=(cell_width * 8).saturating_mul(glyphs))?;
        let last_start = glyphs - count.div_ceil(cell_width * 8);
        let [glyph, blink_glyph] =
            [&spec.glyph, &spec.blink_glyph].map(|it| self.number(it, 0..=last_start));
        Some(TextIcons {
            count,
            blinking: self.condition(&spec.blinking)?,
            glyph: glyph?,
            blink_glyph: blink_glyph?,
        })
    }

    fn glass(&mut self, spec: &spec::Glass) {
        let blank = |(reason, when): &(Text, Text)| Some((reason.prose(), self.condition(when)?));
        self.chip.glass.blank = spec.blank.iter().filter_map(blank).collect();
        let conditions = [
            ("pump_on", &spec.pump_on),
            ("direct_drive", &spec.direct_drive),
            ("all_on", &spec.all_on),
            ("inverse", &spec.inverse),
            ("icons_only", &spec.icons_only),
            ("mirror_writes", &spec.mirror_writes),
            ("reverse_bits", &spec.reverse_bits),
            ("mirror_columns", &spec.mirror_columns),
        ];
        for (key, text) in conditions {
            let condition = text.as_ref().and_then(|text| self.condition(text));
            self.chip.glass.formulas.extend(condition.map(|expr| (key, expr, &[][..])));
        }
        let line: &[_] = &[Variable::Line];
        for (key, text, variables) in [
            ("lines", &spec.lines, &[][..]),
            ("ram_row", &spec.ram_row, line),
            ("output", &spec.output, line),
        ] {
            let formula = text.as_ref().and_then(|text| self.formula(text, variables));
            self.chip.glass.formulas.extend(formula.map(|expr| (key, expr, variables)));
        }
    }
}
