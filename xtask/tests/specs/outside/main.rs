//! Draws with the modules that `build.rs` made, and with the one that the binary did.

use std::fmt::Write;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use pcf_lcd::Builder;
use pcf_lcd::bus::{I2cBus, ParallelBus};
use pcf_lcd_sim::Simulator;

#[allow(dead_code)]
mod built {
    include!(concat!(env!("OUT_DIR"), "/my_chip.rs"));
}
#[allow(dead_code)]
mod saved;
#[allow(dead_code)]
mod slow_text {
    include!(concat!(env!("OUT_DIR"), "/slow_text.rs"));
}

macro_rules! draw_with {
    ($module:ident) => {{
        use $module::{Address, Bank, Command, MyChip};

        assert_eq!(Command::SetYAddress(Bank::MAX).encode().as_bytes(), [0x65]);

        let chip = Simulator::new(MyChip);
        let bus = I2cBus::new(chip.i2c(Address::Only), Address::Only);
        let mut lcd = Builder::new(MyChip, bus).init(&mut chip.delay()).unwrap();
        let shape = Rectangle::new(Point::new(80, 5), Size::new(16, 20));
        shape.into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(&mut lcd).unwrap();
        lcd.flush().unwrap();

        let glass = chip.glass();
        assert_eq!(glass.width(), 96);
        for point in lcd.bounding_box().points() {
            let shown = glass.pixel(point.x as usize, point.y as usize);
            assert_eq!(shown, Some(shape.contains(point).into()), "at {point}");
        }
        assert_eq!(chip.findings(), []);
    }};
}

/// With no busy flag to poll, only the spec's time keeps a byte from following too soon.
fn write_with_timed_waits() {
    let chip = Simulator::new(slow_text::SlowText);
    let pins = chip.parallel::<4>();
    let bus = ParallelBus::new(pins.data, pins.select, pins.enable, chip.delay());
    let mut lcd = Builder::new(slow_text::SlowText, bus).init(&mut chip.delay()).unwrap();
    lcd.write_str("home").unwrap();
    lcd.flush().unwrap();

    assert_eq!(chip.text()[0].trim_end(), "home");
    assert_eq!(chip.findings(), []);
}

fn main() {
    draw_with!(built);
    draw_with!(saved);
    write_with_timed_waits();
}
