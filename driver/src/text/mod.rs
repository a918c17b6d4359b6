//! Character chips: text, glyphs and icons in memory, and planning what to send.

mod cells;
mod map;
mod plan;

pub use cells::{Cells, Icon};
pub use map::CharacterMap;
use pcf_lcd_chips::Chip;
use pcf_lcd_chips::model::Text;

/// The RAM of a character chip, for use in `const` blocks.
pub const fn ram<C: Chip>() -> Text {
    C::MODEL.text.expect("declared with the capability")
}
