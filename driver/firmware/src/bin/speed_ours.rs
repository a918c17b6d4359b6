//! Counts instructions on an SSD1306.
#![no_std]
#![no_main]

use firmware::{Hardware, entry, exit, work};
use pcf_lcd::chips::ssd1306::{Address, Ssd1306};
use pcf_lcd::{Builder, bus::I2cBus};

#[entry]
fn main() -> ! {
    let bus = I2cBus::new(Hardware, Address::Sa0Low);
    let mut lcd = Builder::new(Ssd1306, bus).init(&mut Hardware).unwrap();
    work::count(&mut lcd, |lcd| lcd.flush().is_ok());
    exit(true)
}
