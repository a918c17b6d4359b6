//! What to put on a display, and how each kind of chip takes it.

use std::fmt::Write;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail};
use embedded_graphics::prelude::*;
use image::{GrayImage, ImageReader, Limits, Luma};
use pcf_lcd::memory::{Cells, Frame};
use pcf_lcd::{ColorDepth, Display};
use pcf_lcd_chips::capability::{Character, Graphic};

use super::{demo, input};

const MOST_IMAGE_BYTES: u64 = 64 << 20;
const MOST_TEXT_BYTES: u64 = 1 << 20;
/// Rows and columns are numbered with a byte, so nothing beyond this can be on any glass.
const ADDRESSABLE: u32 = 1 << u8::BITS;

#[derive(Debug)]
pub enum Scene {
    /// 0 is off and 255 is on.
    Image(GrayImage),
    Text(String),
    Demo,
}

impl Scene {
    pub fn load(path: &Path) -> Result<Self> {
        let is_text = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("txt"));
        let scene = if is_text { Self::text(path) } else { Self::image(path) };
        scene.with_context(|| format!("cannot read {}", path.display()))
    }

    fn text(path: &Path) -> Result<Self> {
        let lines = input::lines(File::open(path)?.take(MOST_TEXT_BYTES))?;
        Ok(Self::Text(lines.collect::<Result<Vec<_>, _>>()?.join("\n")))
    }

    fn image(path: &Path) -> Result<Self> {
        let mut limits = Limits::default();
        limits.max_alloc = Some(MOST_IMAGE_BYTES);
        let mut reader = ImageReader::open(path)?.with_guessed_format()?;
        reader.limits(limits);
        let image = reader.decode()?.crop_imm(0, 0, ADDRESSABLE, ADDRESSABLE).into_luma_alpha8();
        // A transparent pixel is off.
        let ink = |x, y| {
            let [luma, alpha] = image[(x, y)].0.map(u32::from);
            Luma([((255 - luma) * alpha / 255) as u8])
        };
        Ok(Self::Image(GrayImage::from_fn(image.width(), image.height(), ink)))
    }
}

pub fn pixels<C: Graphic<Depth: ColorDepth>, B>(
    display: &mut Display<C, B, Frame<C>>,
    scene: &Scene,
) -> Result<()> {
    let darkest = (1 << C::MODEL.pixels.map_or(1, |pixels| pixels.depth)) - 1;
    match scene {
        Scene::Text(_) => bail!("{} takes images, not text", C::ID),
        Scene::Demo => demo::graphic(display, darkest, C::Depth::color)?,
        Scene::Image(image) => {
            let Size { width, height } = display.size();
            if image.width() > width || image.height() > height {
                eprintln!(
                    "note: an image is larger than the glass, and is cut to {width} × {height}"
                );
            }
            for (x, y, &Luma([ink])) in image.enumerate_pixels() {
                let shade = (u32::from(ink) * u32::from(darkest) + 127) / 255;
                display.set_pixel(Point::new(x as i32, y as i32), C::Depth::color(shade as u8));
            }
        }
    }
    Ok(())
}

pub fn characters<C: Character, B>(
    display: &mut Display<C, B, Cells<C>>,
    scene: &Scene,
) -> Result<()> {
    display.clear_text();
    match scene {
        Scene::Text(text) => as_text(display, text),
        Scene::Demo => demo::characters(display),
        Scene::Image(image) => as_glyphs(display, image),
    }
}

/// Long lines wrap. Whatever would come round to the first row again is left out.
fn as_text<C: Character, B>(display: &mut Display<C, B, Cells<C>>, text: &str) -> Result<()> {
    let (columns, rows) = display.text_size();
    let mut pieces = Vec::new();
    for line in text.trim_end().lines() {
        let line: Vec<_> = line.chars().collect();
        pieces.extend(line.chunks(columns.into()).map(String::from_iter));
        pieces.extend(line.is_empty().then(String::new));
    }
    if pieces.len() > rows.into() {
        eprintln!("note: a text is longer than the glass, and is cut to {columns} × {rows}");
    }
    pieces.truncate(rows.into());
    Ok(display.write_str(&pieces.join("\n"))?)
}

/// Cuts an image into cells, each different one a user glyph.
fn as_glyphs<C: Character, B>(
    display: &mut Display<C, B, Cells<C>>,
    image: &GrayImage,
) -> Result<()> {
    let Some(text) = C::MODEL.text else { return Ok(()) };
    let ((columns, rows), width) = (display.text_size(), u32::from(text.cell_width));
    let first_free = demo::first_free_glyph(&text);
    let mut glyphs: Vec<[u8; 8]> = Vec::new();
    for (row, column) in (0..u32::from(rows))
        .flat_map(|row| (0..u32::from(columns)).map(move |column| (row, column)))
    {
        let dot = |x, y| {
            image.get_pixel_checked(column * width + x, row * 8 + y).is_some_and(|ink| ink[0] > 127)
        };
        let glyph = std::array::from_fn(|y| {
            (0..width).fold(0, |dots, x| dots << 1 | u8::from(dot(x, y as u32)))
        });
        if glyph == [0; 8] {
            display.write_char(' ')?;
            continue;
        }
        let index = glyphs.iter().position(|other| *other == glyph).unwrap_or_else(|| {
            glyphs.push(glyph);
            glyphs.len() - 1
        });
        let code = first_free.saturating_add(index as u8);
        if display.define_glyph(code, glyph).is_err() {
            bail!(
                "{} is a character chip, and has user glyphs for only {} different cells of {width} × 8; give it a .txt file",
                C::ID,
                text.glyphs - first_free
            );
        }
        display.write_code(code);
    }
    Ok(())
}
