//! The RAM of a character chip, and its picture.

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::ascii::FONT_5X8;
use embedded_graphics::prelude::*;
use pcf_lcd_chips::model::{self, Effect, Text, TextLayout};

use crate::Glass;

const ADDRESSES: usize = 128;
const CELL_HEIGHT: usize = 8;
const HALF_BLINK_NS: u64 = 500_000_000;

#[derive(Clone, Debug)]
pub struct TextRam {
    model: &'static Text,
    codes: [u8; ADDRESSES],
    dots: Vec<u8>,
    dots_written: [bool; ADDRESSES],
    pub address: u8,
    in_glyphs: bool,
    /// How far the text is shifted to the left.
    shift: i32,
    /// The data register, which only setting an address and reading load.
    fetched: u8,
}

impl TextRam {
    pub fn new(model: &'static Text) -> Self {
        let (codes, dots) = ([model.blank; ADDRESSES], super::noise(ADDRESSES));
        Self {
            model,
            codes,
            dots,
            dots_written: [false; ADDRESSES],
            address: 0,
            in_glyphs: false,
            shift: 0,
            fetched: 0,
        }
    }

    /// Text is cleared by a reset, so only icons can show noise.
    pub fn holds_noise(&self) -> bool {
        self.model.icons.is_some_and(|icons| {
            (0..icons.count).any(|icon| !self.dots_written[self.icon_dot(icons.glyph, icon).0])
        })
    }

    fn layout(&self, image: &[u8]) -> &'static TextLayout {
        &self.model.layouts[(self.model.layout)(image) as usize]
    }

    pub fn execute(&mut self, effect: Effect, image: &[u8]) {
        match effect {
            Effect::Clear => {
                self.codes.fill(self.model.blank);
                self.execute(Effect::Home, image);
            }
            Effect::Home => (self.address, self.in_glyphs, self.shift) = (0, false, 0),
            Effect::Shift(0, right) => self.step(right == 1, image),
            Effect::Shift(_, right) => self.shift_by(if right == 1 { -1 } else { 1 }, image),
            Effect::TextAddress(address) => self.point_at(address, false),
            Effect::GlyphAddress(low) => {
                self.point_at(self.address & !self.model.glyph_address_mask | low, true)
            }
            _ => {}
        }
    }

    fn shift_by(&mut self, columns: i32, image: &[u8]) {
        self.shift = (self.shift + columns).rem_euclid(self.layout(image).line_length.into());
    }

    fn point_at(&mut self, address: u8, in_glyphs: bool) {
        (self.address, self.in_glyphs) = (address % ADDRESSES as u8, in_glyphs);
        self.fetched = *self.cell();
    }

    fn cell(&mut self) -> &mut u8 {
        let address = usize::from(self.address);
        if self.in_glyphs { &mut self.dots[address] } else { &mut self.codes[address] }
    }

    /// From the end of one line of text, the address goes to the start of the next.
    fn step(&mut self, right: bool, image: &[u8]) {
        let TextLayout { lines, line_length, .. } = *self.layout(image);
        let ends: Vec<_> = lines.iter().map(|start| start + line_length - 1).collect();
        let (from, to, turn) =
            if right { (&ends[..], lines, 1) } else { (lines, &ends[..], lines.len() - 1) };
        self.address = match from.iter().position(|&edge| edge == self.address) {
            Some(line) if !self.in_glyphs => to[(line + turn) % lines.len()],
            _ => self.address.wrapping_add_signed(if right { 1 } else { -1 }) % ADDRESSES as u8,
        };
    }

    pub fn write(&mut self, byte: u8, image: &[u8]) {
        let right = (self.model.steps_right)(image);
        *self.cell() = byte;
        self.dots_written[usize::from(self.address)] |= self.in_glyphs;
        if !self.in_glyphs && (self.model.shifts_on_write)(image) {
            self.shift_by(if right { 1 } else { -1 }, image);
        }
        self.step(right, image);
    }

    pub fn read(&mut self, image: &[u8]) -> u8 {
        let byte = self.fetched;
        self.step((self.model.steps_right)(image), image);
        self.point_at(self.address, self.in_glyphs);
        byte
    }

    /// The address of every visible cell, row by row.
    pub fn visible(&self, image: &[u8]) -> Vec<Vec<u8>> {
        let layout = self.layout(image);
        let row = |&start: &u8| {
            let line = layout.lines.iter().copied().rfind(|&line| line <= start).unwrap_or(0);
            let offset = |column| {
                (i32::from(start - line) + i32::from(column) + self.shift)
                    % i32::from(layout.line_length)
            };
            (0..layout.columns).map(|column| line + offset(column) as u8).collect()
        };
        layout.rows.iter().map(row).collect()
    }

    /// ASCII, at its own codes or 0x80 above them. A user glyph is a block.
    pub fn character(&self, address: u8) -> char {
        match self.codes[usize::from(address)] {
            code if code < self.model.glyphs => '▒',
            code @ (0x20..=0x7E | 0xA0..=0xFE) => char::from(code & 0x7F),
            _ => char::REPLACEMENT_CHARACTER,
        }
    }

    pub fn cursor(&self, image: &[u8]) -> Option<(usize, usize)> {
        let find = |(row, addresses): (usize, Vec<u8>)| {
            Some((addresses.iter().position(|&it| it == self.address)?, row))
        };
        self.visible(image)
            .into_iter()
            .enumerate()
            .find_map(find)
            .filter(|_| (self.model.cursor)(image) && !self.in_glyphs)
    }

    /// The address and mask of an icon among the glyphs from `first` on.
    fn icon_dot(&self, first: u8, icon: u8) -> (usize, u8) {
        let width = self.model.cell_width;
        (
            usize::from(first) * CELL_HEIGHT + usize::from(icon / width),
            1 << (width - 1 - icon % width),
        )
    }

    pub fn icons(&self, image: &[u8], now: u64) -> Vec<bool> {
        let Some(icons) = self.model.icons else { return Vec::new() };
        let odd_phase = (icons.blinking)(image) && now / HALF_BLINK_NS % 2 == 1;
        let dots = (0..icons.count).map(|icon| {
            self.icon_dot(if odd_phase { icons.blink_glyph } else { icons.glyph }, icon)
        });
        dots.map(|(address, mask)| self.dots[address] & mask != 0).collect()
    }

    fn dot(&self, address: u8, x: usize, y: usize) -> bool {
        let code = self.codes[usize::from(address)];
        if code < self.model.glyphs {
            return self.dots[usize::from(code) * CELL_HEIGHT + y]
                >> (usize::from(self.model.cell_width) - 1 - x)
                & 1
                == 1;
        }
        let (font, size) = (&FONT_5X8, FONT_5X8.character_size);
        let (index, per_row) = (
            font.glyph_mapping.index(self.character(address)) as u32,
            font.image.size().width / size.width,
        );
        let corner =
            Point::zero() + size.component_mul(Size::new(index % per_row, index / per_row));
        x < size.width as usize
            && font
                .image
                .pixel(corner + Point::new(x as i32, y as i32))
                .is_some_and(|color| color.is_on())
    }

    /// The cells with a gap between them, and below them the icons in rows of the same dots.
    pub fn glass(&self, look: &model::Glass, image: &[u8], lit: bool, now: u64) -> Glass {
        let (visible, icons, width) =
            (self.visible(image), self.icons(image, now), usize::from(self.model.cell_width));
        let (dots_across, lines) =
            (usize::from(self.layout(image).columns) * width, visible.len() * CELL_HEIGHT);
        let (spread_x, spread_y) = (|x: usize| x + x / width, |y: usize| y + y / CELL_HEIGHT);
        let icon_rows = icons.len().div_ceil(dots_across);
        let height =
            if icon_rows == 0 { spread_y(lines - 1) + 1 } else { spread_y(lines) + icon_rows };
        let mut glass = Glass::blank(spread_x(dots_across - 1) + 1, height, 1);
        let (mirrored, cursor) = ((look.mirror_columns)(image), self.cursor(image));
        let mut set = |x: usize, y: usize, on: bool| {
            glass.set(
                spread_x(if mirrored { dots_across - 1 - x } else { x }),
                y,
                (on && lit).into(),
            )
        };
        for line in (0..lines).filter(|_| !(look.icons_only)(image)) {
            let (row, y) = (line / CELL_HEIGHT, line % CELL_HEIGHT);
            let Ok(output) = usize::try_from((look.output)(image, line as i32)) else { continue };
            for x in 0..dots_across {
                let underlined = y == CELL_HEIGHT - 1 && cursor == Some((x / width, row));
                set(
                    x,
                    spread_y(output),
                    underlined || self.dot(visible[row][x / width], x % width, y),
                );
            }
        }
        for (index, on) in icons.into_iter().enumerate() {
            set(index % dots_across, spread_y(lines) + index / dots_across, on);
        }
        glass
    }
}
