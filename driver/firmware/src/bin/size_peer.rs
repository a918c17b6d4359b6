//! Starts an SSD1306, sets a pixel and flushes, with the ssd1306 crate.
#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::{Hardware, entry, exit};
use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

fn run() -> Option<()> {
    let bus = I2CDisplayInterface::new(Hardware);
    let mut lcd = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    lcd.init().ok()?;
    lcd.set_pixel(black_box(3), black_box(4), true);
    lcd.flush().ok()
}

#[entry]
fn main() -> ! {
    exit(run().is_some())
}
