//! What a builder gathers, and how it becomes checked settings.

use embedded_graphics_core::primitives::Rectangle;
use pcf_lcd_chips::model::Assign;
use pcf_lcd_chips::{Chip, Millivolts};

use crate::pixels::View;
use crate::settings::Settings;
use crate::{Mirror, Refusal, Rotation};

/// Left, top, width and height.
type Area = [u8; 4];

#[derive(Clone, Copy, Debug)]
pub struct Options<C: Chip> {
    pub settings: Settings<C>,
    /// These wait for `resolve`, because the limits depend on other settings.
    pub voltage: Option<Millivolts>,
    pub icon_voltage: Option<Millivolts>,
    pub area: Option<Result<Area, Refusal>>,
    pub rotation: Rotation,
    pub mirror: Mirror,
}

#[inline(always)]
pub fn narrow(area: Rectangle) -> Result<Area, Refusal> {
    let (at, size) = (area.top_left, area.size);
    match (at.x.try_into(), at.y.try_into(), size.width.try_into(), size.height.try_into()) {
        (Ok(left), Ok(top), Ok(width), Ok(height)) => Ok([left, top, width, height]),
        _ => Err(Refusal::OutOfRange),
    }
}

impl<C: Chip> Options<C> {
    pub const DEFAULT: Self = Self {
        settings: Settings::DEFAULT,
        voltage: None,
        icon_voltage: None,
        area: None,
        rotation: Rotation::Deg0,
        mirror: Mirror::None,
    };

    #[inline(always)]
    pub fn resolve(self, bus: &[Assign]) -> Result<(Settings<C>, View), Refusal> {
        let (mut settings, mut registers) = (self.settings, self.settings.registers);
        Assign::apply_all(bus, registers.image_mut());
        if settings.external_supply {
            Assign::apply_all(const { C::MODEL.external_supply }, registers.image_mut());
        }
        if let Some(voltage) = self.voltage {
            settings.tune(&mut registers, false, voltage)?;
        }
        if let Some(voltage) = self.icon_voltage {
            settings.tune(&mut registers, true, voltage)?;
        }
        if settings.celsius.0 > settings.celsius.1 {
            return Err(Refusal::OutOfRange);
        }
        settings.check(&registers)?;
        if settings.panel.is_some() && settings.needs_withheld(&settings.preset(), &registers) {
            return Err(Refusal::NotOnPanel);
        }
        settings.registers = registers.by_words();
        Ok((settings, self.view(registers.image())?))
    }

    #[inline(always)]
    fn view(&self, image: &[u8]) -> Result<View, Refusal> {
        let Some((columns, rows)) = (const { crate::pixels::size::<C>() }) else {
            return Ok(View::default());
        };
        let area @ [left, top, width, height] = match self.area {
            Some(area) => area?,
            None => {
                let lines = const { C::MODEL.glass.lines }(image).max(0).min(rows.into()) as u8;
                let first =
                    const { C::MODEL.glass.ram_row }(image, 0).max(0).min((rows - lines).into());
                [0, first as u8, columns, lines]
            }
        };
        let fits = |start: u8, size: u8, limit: u8| {
            size > 0 && start.checked_add(size).is_some_and(|end| end <= limit)
        };
        if !fits(left, width, columns) || !fits(top, height, rows) {
            return Err(Refusal::OutOfRange);
        }
        Ok(View::new(area, self.rotation, self.mirror))
    }
}
