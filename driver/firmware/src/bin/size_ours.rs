//! Starts an SSD1306, sets a pixel and flushes.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use firmware::{Hardware, entry, exit};
use pcf_lcd::chips::ssd1306::{Address, Ssd1306};
use pcf_lcd::{Builder, bus::I2cBus};

fn run() -> Option<()> {
    let bus = I2cBus::new(Hardware, Address::Sa0Low);
    let mut lcd = Builder::new(Ssd1306, bus).init(&mut Hardware).ok()?;
    lcd.set_pixel(Point::new(black_box(3), black_box(4)), BinaryColor::On);
    lcd.flush().ok()
}

#[entry]
fn main() -> ! {
    exit(run().is_some())
}
