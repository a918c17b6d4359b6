//! Graphic chips: drawing into memory, and planning what to send.

mod band;
mod canvas;
mod cursor;
mod frame;
mod marks;
mod planner;
mod shadow;
mod surface;
mod view;

pub use band::Band;
pub use canvas::{Canvas, Color, ColorDepth};
pub use cursor::Cursor;
pub use frame::Frame;
use pcf_lcd_chips::Chip;
use pcf_lcd_chips::model::Pixels;
pub use shadow::Shadow;
pub use surface::PixelMemory;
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

/// The bytes in one bank.
#[inline(always)]
const fn width<C: Chip>() -> usize {
    const { ram::<C>().columns as usize }
}
