//! The runtime and the bus, with no driver.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::i2c::I2c;
use firmware::{Hardware, entry, exit};

#[entry]
fn main() -> ! {
    exit(Hardware.write(black_box(0), black_box(&[])).is_ok())
}
