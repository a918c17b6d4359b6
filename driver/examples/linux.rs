//! Shows a line of text on an SSD1306 module, through Linux's I²C device files:
//!
//! ```sh
//! cargo run --example linux -- /dev/i2c-1 "Hello"
//! ```

#[cfg(target_os = "linux")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_10X20};
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};
    use linux_embedded_hal::{Delay, I2cdev};
    use pcf_lcd::chips::ssd1306::{Address, Panel, Ssd1306};
    use pcf_lcd::{Builder, bus::I2cBus};

    let [_, device, text] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: linux DEVICE TEXT".into());
    };
    let bus = I2cBus::new(I2cdev::new(device)?, Address::Sa0Low);
    let mut lcd = Builder::new(Ssd1306, bus).panel(Panel::Module128x64).init(&mut Delay)?;

    let style = MonoTextStyle::new(&FONT_10X20, BinaryColor::On);
    Text::new(text, Point::new(0, 36), style).draw(&mut lcd)?;
    Ok(lcd.flush()?)
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("This example needs Linux.");
}
