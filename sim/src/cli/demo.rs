//! The `demo` command: a thermostat's screen on every chip.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};
use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::iso_8859_1::{FONT_5X8, FONT_9X15_BOLD, FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Polyline, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use pcf_lcd::memory::{Cells, Frame};
use pcf_lcd::{Color, ColorDepth, Display};
use pcf_lcd_chips::capability::{Character, Graphic};
use pcf_lcd_chips::model;

use super::output::{self, Tint};
use super::picture::Scene;
use super::{Entry, Flagged};
use crate::Glass;

/// A day's temperatures, from 0 to 15.
const HISTORY: [i32; 13] = [4, 3, 2, 2, 5, 9, 12, 15, 14, 11, 12, 9, 8];

pub fn run(chips: &[Entry], folder: &Path) -> Result<Flagged> {
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot create {}", folder.display()))?;
    let mut flagged = false;
    for chip in chips {
        let session = (chip.drive)(chip.buses[0], &[Scene::Demo])?;
        let path = folder.join(format!("{}.png", chip.id));
        output::save(&[(&path, output::png(&session.glass, 3, Tint::Lcd)?)], &[])?;
        let font = if session.text.is_some() { ", in a stand-in font" } else { "" };
        writeln!(
            io::stdout(),
            "{} on {}{font}: {}\n{}",
            chip.id,
            chip.buses[0],
            path.display(),
            blocks(&session.glass)
        )?;
        session.findings.iter().for_each(|finding| eprintln!("error: {}: {finding}", chip.id));
        flagged |= !session.findings.is_empty();
    }
    Ok(flagged)
}

/// Two rows of pixels in each line of text.
fn blocks(glass: &Glass) -> String {
    let cell = |x, y| match [y, y + 1].map(|y| glass.pixel(x, y).unwrap_or(0)) {
        [top, bottom] if top == bottom && top > 0 && top < glass.darkest() => {
            ['░', '▒'][usize::from(top - 1)]
        }
        shades => [' ', '▄', '▀', '█'][shades
            .iter()
            .fold(0, |index, &shade| 2 * index + usize::from(2 * shade > glass.darkest()))],
    };
    let line = |y| format!("│{}│\n", (0..glass.width()).map(|x| cell(x, y)).collect::<String>());
    let edge = "─".repeat(glass.width());
    format!("┌{edge}┐\n{}└{edge}┘\n", (0..glass.height()).step_by(2).map(line).collect::<String>())
}

pub fn graphic<C: Graphic<Depth: ColorDepth>, B>(
    display: &mut Display<C, B, Frame<C>>,
    darkest: u8,
    shade: fn(u8) -> Color<C>,
) -> Result<()> {
    let (on, off, size) = (shade(darkest), shade(0), display.size());
    let (width, height) = (size.width as i32, size.height as i32);
    let top_left = TextStyleBuilder::new().baseline(Baseline::Top);
    display.fill_solid(&Rectangle::new(Point::zero(), Size::new(size.width, 10)), on)?;
    let title = MonoTextStyle::new(&FONT_5X8, off);
    Text::with_text_style(&C::ID.to_uppercase(), Point::new(2, 1), title, top_left.build())
        .draw(display)?;
    Text::with_text_style(
        "12:30",
        Point::new(width - 2, 1),
        title,
        top_left.alignment(Alignment::Right).build(),
    )
    .draw(display)?;

    let is_low = height < 40;
    let font = if height < 60 { &FONT_9X15_BOLD } else { &FONT_10X20 };
    let reading = Text::with_text_style(
        "21.5°C",
        Point::new(2, 12 + 2 * i32::from(is_low)),
        MonoTextStyle::new(font, on),
        top_left.build(),
    );
    let after = reading.draw(display)?;

    // The chart goes beside the reading if the glass is low, and below it if not.
    let (left, top) = if is_low {
        (after.x + 6, 13)
    } else {
        (2, after.y + font.character_size.height as i32 + 1)
    };
    let (step, bottom) = ((width - 2 - left) / (HISTORY.len() as i32 - 1), height - 2);
    let points: Vec<_> = (0..)
        .zip(HISTORY)
        .map(|(hour, value)| {
            Point::new(left + hour * step, bottom - 2 - value * (bottom - 2 - top) / 15)
        })
        .collect();
    for (index, pair) in points.windows(2).enumerate() {
        let corner = Point::new(pair[0].x + 1, pair[0].y.max(pair[1].y) + 2);
        let bar = Rectangle::with_corners(
            corner.component_min(Point::new(corner.x, bottom)),
            Point::new(pair[1].x - 1, bottom),
        );
        if darkest > 1 {
            display.fill_solid(&bar, shade(1 + index as u8 % 2))?;
        } else {
            display.draw_iter(
                bar.points()
                    .filter(|point| (point.x + point.y) % 2 == 0)
                    .map(|point| Pixel(point, on)),
            )?;
        }
    }
    Ok(Polyline::new(&points).into_styled(PrimitiveStyle::with_stroke(on, 1)).draw(display)?)
}

/// The first user glyph that is not also icons.
pub fn first_free_glyph(text: &model::Text) -> u8 {
    text.icons.map_or(0, |icons| icons.glyph + icons.count.div_ceil(8 * text.cell_width))
}

pub fn characters<C: Character, B>(display: &mut Display<C, B, Cells<C>>) -> Result<()> {
    const DEGREE: [u8; 8] = [0b00110, 0b01001, 0b01001, 0b00110, 0, 0, 0, 0];
    let Some(text) = C::MODEL.text else { return Ok(()) };
    let (degree, columns) = (first_free_glyph(&text), usize::from(display.text_size().0));
    write!(display, "{:columns$.columns$}21.5", C::ID.to_uppercase())?;
    if display.define_glyph(degree, DEGREE).is_ok() {
        display.write_code(degree);
    }
    display.write_str("C ")?;
    for (code, level) in (degree + 1..text.glyphs).zip([2, 4, 8, 6, 5]) {
        display.define_glyph(
            code,
            std::array::from_fn(|row| if row + level >= 8 { u8::MAX } else { 0 }),
        )?;
        display.write_code(code);
    }
    Ok(())
}
