//! Graphic chips: drawing into memory, and planning what to send.

mod canvas;
mod cursor;
mod memory;
mod planner;
mod view;

pub use canvas::{Canvas, Color, ColorDepth};
pub use memory::{Band, Frame, PixelMemory, Shadow};
use pcf_lcd_chips::Chip;
use pcf_lcd_chips::model::Pixels;
pub use view::{Mirror, Rotation, View};

/// The columns and rows of the picture, if the chip has one.
pub const fn size<C: Chip>() -> Option<(u8, u8)> {
    match C::MODEL.pixels {
        Some(pixels) => Some((pixels.columns, pixels.rows)),
        None => None,
    }
}

/// The RAM of a graphic chip, for use in `const` blocks.
pub const fn ram<C: Chip>() -> Pixels {
    C::MODEL.pixels.expect("declared with the capability")
}
