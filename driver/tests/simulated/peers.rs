//! Drivers by other authors must give the same picture on the simulator as this one.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};
use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use pcf_lcd::Rotation;
use pcf_lcd::chips::pcd8544::Pcd8544;
use pcf_lcd::chips::ssd1306::{Address, Panel, Ssd1306};
use pcf_lcd_sim::{Glass, Simulator};
use ssd1306::{I2CDisplayInterface, prelude::*};

fn scene<D: DrawTarget<Color = BinaryColor>>(target: &mut D) -> Result<(), D::Error> {
    let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    Text::new("Peer", Point::new(2, 9), style).draw(target)?;
    let outline = PrimitiveStyle::with_stroke(BinaryColor::On, 2);
    Circle::new(Point::new(11, 13), 37).into_styled(outline).draw(target)
}

fn by_the_ssd1306_crate(size: impl DisplaySize, rotation: DisplayRotation) -> Glass {
    let chip = Simulator::new(Ssd1306);
    let bus = I2CDisplayInterface::new(chip.i2c(Address::Sa0Low));
    let mut peer = ssd1306::Ssd1306::new(bus, size, rotation).into_buffered_graphics_mode();
    peer.init().unwrap();
    scene(&mut peer).unwrap();
    peer.flush().unwrap();
    assert!(chip.glass().rows().flatten().any(|&shade| shade != 0));
    chip.glass()
}

#[test]
fn ssd1306() {
    let ours = |panel, rotation| {
        let (chip, mut lcd) = start!(Ssd1306, i2c, panel(panel), rotation(rotation));
        let Ok(()) = scene(&mut lcd);
        lcd.flush().unwrap();
        chip.glass()
    };
    for (rotation, theirs) in [
        (Rotation::Deg0, DisplayRotation::Rotate0),
        (Rotation::Deg90, DisplayRotation::Rotate90),
        (Rotation::Deg180, DisplayRotation::Rotate180),
        (Rotation::Deg270, DisplayRotation::Rotate270),
    ] {
        let (tall, low) = (DisplaySize128x64, DisplaySize128x32);
        assert_eq!(ours(Panel::Module128x64, rotation), by_the_ssd1306_crate(tall, theirs));
        assert_eq!(ours(Panel::Module128x32, rotation), by_the_ssd1306_crate(low, theirs));
    }
}

/// The pcd8544 crate toggles the pins itself, through embedded-hal 0.2.
struct Toggled<F>(F);

impl<F: FnMut(bool)> embedded_hal_02::digital::v2::OutputPin for Toggled<F> {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0(true);
        Ok(())
    }
}

#[test]
fn pcd8544() {
    let theirs = Simulator::new(Pcd8544);
    let ((mut spi, mut data_command), mut reset) = (theirs.spi4(), theirs.reset_pin());
    let (level, mut bits) = (RefCell::new(false), Vec::new());
    let clock = Toggled(|rises: bool| {
        bits.extend(rises.then_some(u8::from(*level.borrow())));
        if bits.len() == 8 {
            spi.write(&[bits.drain(..).fold(0, |byte, bit| byte << 1 | bit)]).unwrap();
        }
    });
    let mut peer = pcd8544::PCD8544::new(
        clock,
        Toggled(|high| *level.borrow_mut() = high),
        Toggled(|high: bool| data_command.set_state(high.into()).unwrap()),
        Toggled(|_| ()),
        Toggled(|high: bool| reset.set_state(high.into()).unwrap()),
        Toggled(|_| ()),
    )
    .unwrap();
    let Ok(()) = peer.init();
    let Ok(()) = peer.set_x_position(30).and(peer.set_y_position(2));
    core::fmt::Write::write_str(&mut peer, "L").unwrap();

    // The crate's own "L" is an upright of seven pixels and a foot of five.
    let (chip, mut lcd) = start!(Pcd8544, spi4);
    let letter = (16..23).map(|y| (30, y)).chain((30..35).map(|x| (x, 22)));
    letter.for_each(|at| lcd.set_pixel(at.into(), BinaryColor::On));
    lcd.flush().unwrap();
    assert_eq!((chip.glass(), theirs.findings()), (theirs.glass(), vec![]));
}
