//! The work on which drivers are compared.

use core::hint::black_box;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle, text::Text};

use crate::measure::{instructions, report};

/// Reports the instructions that each piece of work takes. Each changes every pixel it draws.
#[inline(never)]
pub fn count<D: DrawTarget<Color = BinaryColor>>(lcd: &mut D, flush: fn(&mut D) -> bool) {
    // SAFETY: no operands, no effects.
    let known = instructions(|| unsafe { core::arch::asm!(".rept 64", "nop", ".endr") });
    assert!(known == 64, "the counter is exact");

    let area = Rectangle::new(Point::new(10, 5), Size::new(100, 50));
    let fill = instructions(|| assert!(lcd.fill_solid(black_box(&area), BinaryColor::On).is_ok()));

    assert!(lcd.clear(BinaryColor::Off).is_ok());
    let text = instructions(|| {
        let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
        let style = if cfg!(feature = "any-style") { black_box(style) } else { style };
        let line = Text::new(black_box("The quick brown fox j"), Point::new(0, 10), style);
        assert!(line.draw(lcd).is_ok());
    });

    assert!(lcd.clear(BinaryColor::On).is_ok() && flush(lcd));
    let clear = instructions(|| assert!(lcd.clear(BinaryColor::Off).is_ok() && flush(lcd)));
    report!("{} {} {}", fill, text, clear);
}
