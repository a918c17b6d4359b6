//! I²C bytes, the address byte included, that an SSD1306 of 128 × 64 gets from this driver and from
//! the ssd1306 crate. It fails if one is over its target.

use std::cell::Cell;
use std::convert::Infallible;
use std::fmt::Debug;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use embedded_graphics::{prelude::*, text::Text};
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use pcf_lcd::chips::ssd1306::{Address, Ssd1306};
use pcf_lcd::{Builder, bus::I2cBus, memory::Shadow};
use ssd1306::{I2CDisplayInterface, prelude::*};

#[derive(Clone, Copy)]
struct Counter<'a>(&'a Cell<usize>);

impl ErrorType for Counter<'_> {
    type Error = Infallible;
}

impl I2c for Counter<'_> {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), Infallible> {
        let [Operation::Write(bytes)] = operations else { panic!("not a single write") };
        self.0.set(self.0.get() + 1 + bytes.len());
        Ok(())
    }
}

impl DelayNs for Counter<'_> {
    fn delay_ns(&mut self, _: u32) {}
}

#[derive(Clone, Copy)]
enum Work {
    Fill,
    Pixel,
    Corners,
    /// Clears, and draws the text again with these digits in its first and last line.
    Redraw(u8, u8),
    VerticalLine,
}

impl Work {
    fn draw<D: DrawTarget<Color = BinaryColor>>(self, lcd: &mut D) -> Result<(), D::Error> {
        let dot = |x, y| Pixel(Point::new(x, y), On);
        match self {
            Self::Fill => lcd.clear(On),
            Self::Pixel => lcd.draw_iter([dot(70, 30)]),
            Self::Corners => lcd.draw_iter([dot(0, 0), dot(127, 63)]),
            Self::Redraw(first, last) => {
                let text = format!(
                    "Inside   21.{first} C\nOutside  -3.0 C\nHumidity 48 %\nTime 12:3{last}"
                );
                lcd.clear(Off)?;
                let style = MonoTextStyle::new(&FONT_6X10, On);
                Text::new(&text, Point::new(0, 7), style).draw(lcd).map(drop)
            }
            Self::VerticalLine => Line::new(Point::new(64, 0), Point::new(64, 63))
                .into_styled(PrimitiveStyle::with_stroke(On, 1))
                .draw(lcd),
        }
    }

    fn bytes<D>(self, mut lcd: D, counter: Counter<'_>, flush: fn(&mut D)) -> usize
    where
        D: DrawTarget<Color = BinaryColor, Error: Debug>,
    {
        if let Self::Redraw(..) = self {
            Self::Redraw(4, 4).draw(&mut lcd).unwrap();
        }
        flush(&mut lcd);
        counter.0.set(0);
        self.draw(&mut lcd).unwrap();
        flush(&mut lcd);
        counter.0.get()
    }
}

fn main() {
    let count = Cell::new(0);
    let mut counter = Counter(&count);
    println!("| Work | ssd1306 crate | pcf-lcd | with `Shadow` | Target |\n|---|---|---|---|---|");
    for (name, work, target) in [
        ("every byte changes", Work::Fill, 1050),
        ("one pixel", Work::Pixel, 11),
        ("two opposite corners", Work::Corners, 22),
        ("clear and redraw four lines of `FONT_6X10`, unchanged", Work::Redraw(4, 4), 0),
        ("the same, one digit changed", Work::Redraw(5, 4), 16),
        // Two banks of five columns, an address and the framing are 20 bytes.
        ("the same, for a digit that lies across two banks", Work::Redraw(4, 5), 20),
        ("a vertical line of full height", Work::VerticalLine, 20),
    ] {
        let bus = I2CDisplayInterface::new(counter);
        let mut peer = ssd1306::Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
            .into_buffered_graphics_mode();
        peer.init().unwrap();
        let peer = work.bytes(peer, counter, |lcd| lcd.flush().unwrap());

        let bus = counter;
        let builder = || Builder::new(Ssd1306, I2cBus::new(bus, Address::Sa0Low));
        let frame = builder().init(&mut counter).unwrap();
        let frame = work.bytes(frame, counter, |lcd| lcd.flush().unwrap());
        let shadow = builder().memory(Shadow::new()).init(&mut counter).unwrap();
        let shadow = work.bytes(shadow, counter, |lcd| lcd.flush().unwrap());

        let (judged, note) = match work {
            Work::Redraw(..) => (shadow, " with `Shadow`"),
            _ => (frame.max(shadow), ""),
        };
        println!("| {name} | {peer} | {frame} | {shadow} | ≤ {target}{note} |");
        assert!(judged <= target, "{name}: over the target");
    }
}
