//! Counts instructions on an SSD1306, with the ssd1306 crate.
#![no_std]
#![no_main]

use firmware::{Hardware, entry, exit, work};
use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

#[entry]
fn main() -> ! {
    let bus = I2CDisplayInterface::new(Hardware);
    let mut lcd = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    lcd.init().unwrap();
    work::count(&mut lcd, |lcd| lcd.flush().is_ok());
    exit(true)
}
