//! The glass as text or PNG, and saving files.

use std::fs;
use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use image::{DynamicImage, GrayImage, ImageFormat, Luma, Rgb, RgbImage};

use crate::Glass;

#[derive(Clone, Copy, Debug)]
pub enum Tint {
    /// Black on white, as `draw` reads it back.
    Grey,
    /// Like an LCD, with a margin and a grid.
    Lcd,
}

pub fn text(glass: &Glass, characters: Option<&[String]>) -> String {
    characters.map_or_else(
        || glass.to_string(),
        |rows| rows.iter().map(|row| format!("{row}\n")).collect(),
    )
}

pub fn png(glass: &Glass, scale: u32, tint: Tint) -> Result<Vec<u8>> {
    const MARGIN: u32 = 3;
    const OFF: [u8; 3] = [199, 211, 174];
    const ON: [u8; 3] = [30, 38, 32];
    let (width, height) = (glass.width() as u32, glass.height() as u32);
    let shade = |x: u32, y: u32| glass.pixel(x as usize, y as usize).unwrap_or(0);
    let blend = |off: u8, on: u8, shade: u8| {
        off - (u32::from(off - on) * u32::from(shade) / u32::from(glass.darkest())) as u8
    };
    let image: DynamicImage = match tint {
        Tint::Grey => GrayImage::from_fn(width * scale, height * scale, |x, y| {
            Luma([blend(255, 0, shade(x / scale, y / scale))])
        })
        .into(),
        Tint::Lcd => RgbImage::from_fn(
            (width + 2 * MARGIN) * scale,
            (height + 2 * MARGIN) * scale,
            |x, y| {
                let on_grid = x % scale == 0 || y % scale == 0;
                let shade =
                    shade((x / scale).wrapping_sub(MARGIN), (y / scale).wrapping_sub(MARGIN));
                let color: [u8; 3] =
                    std::array::from_fn(|channel| blend(OFF[channel], ON[channel], shade));
                Rgb(if on_grid {
                    std::array::from_fn(|channel| {
                        color[channel] + (OFF[channel] - color[channel]) / 4
                    })
                } else {
                    color
                })
            },
        )
        .into(),
    };
    let mut bytes = Cursor::new(Vec::new());
    image.write_to(&mut bytes, ImageFormat::Png)?;
    Ok(bytes.into_inner())
}

/// Writes all of the files or none, and never over one of `inputs`. `-` is standard output.
pub fn save(files: &[(&Path, Vec<u8>)], inputs: &[PathBuf]) -> Result<()> {
    let inputs: Vec<_> = inputs.iter().flat_map(fs::canonicalize).collect();
    for (index, (path, _)) in files.iter().enumerate() {
        let is_input = fs::canonicalize(path).is_ok_and(|it| it.is_file() && inputs.contains(&it));
        ensure!(!is_input, "{} is an input, so it is not overwritten", path.display());
        let is_repeated = files[..index].iter().any(|(earlier, _)| earlier == path);
        ensure!(!is_repeated, "two outputs are both named {}", path.display());
    }
    // Renaming would replace a link, a device or a pipe, so those are written directly.
    let (direct, staged): (Vec<_>, Vec<_>) = files.iter().partition(|(path, _)| {
        path.as_os_str() == "-" || path.symlink_metadata().is_ok_and(|it| !it.is_file())
    });
    let each = |files: &[&(&Path, Vec<u8>)], step: fn(&Path, &[u8]) -> io::Result<()>| {
        files.iter().try_for_each(|(path, bytes)| {
            step(path, bytes).with_context(|| format!("cannot write {}", path.display()))
        })
    };
    each(&staged, |path, bytes| fs::write(staging_name(path), bytes))
        .and_then(|()| each(&direct, write_directly))
        .and_then(|()| each(&staged, |path, _| fs::rename(staging_name(path), path)))
        .inspect_err(|_| {
            staged.iter().for_each(|(path, _)| _ = fs::remove_file(staging_name(path)))
        })
}

fn staging_name(path: &Path) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{}.partial", std::process::id()));
    name.into()
}

fn write_directly(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if path.as_os_str() == "-" { io::stdout().write_all(bytes) } else { fs::write(path, bytes) }
}
