//! From a chip, a bus and some settings to a display.

use core::ops::RangeInclusive;

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;
use pcf_lcd_chips::model::Assign;
use pcf_lcd_chips::{
    Celsius, Chip, Millicelsius, MillivoltOffset, Millivolts, Setting, capability,
};

use super::display::Link;
use super::hal::delay::DelayNs;
use super::{Bus, Display, flavor};
use crate::bus::NoPin;
use crate::memory::sealed::{Content, Kind};
use crate::memory::{DefaultMemory, Memory};
use crate::options::Options;
use crate::paging::Pager;
use crate::settings::Settings;
use crate::{Error, Mirror, Refusal, Rotation};

/// Gathers settings, checks them together, and starts the chip.
///
/// A setting that is not given has the default on the chip's reference page. The default voltage
/// comes from the datasheet, and may not suit your glass. Later calls override earlier ones.
#[derive(Debug)]
#[must_use]
pub struct Builder<C: Chip, B, M = DefaultMemory<C>, R = NoPin> {
    options: Options<C>,
    bus: B,
    memory: M,
    /// Whether the memory is the one that `new` made.
    is_blank: bool,
    reset: R,
}

impl<C: capability::Drivable<Kind: Kind<C>>, B: Bus<C>> Builder<C, B> {
    /// Starts from the chip's defaults.
    #[inline(always)]
    pub fn new(_chip: C, bus: B) -> Self {
        Self {
            options: Options::DEFAULT,
            bus,
            memory: Default::default(),
            is_blank: true,
            reset: NoPin,
        }
    }
}

impl<C: Chip, B, M, R> Builder<C, B, M, R> {
    /// Keeps the picture in another [`memory`](crate::memory), owned or lent. A lent one shows
    /// what it already holds.
    #[inline(always)]
    pub fn memory<N: Memory<C>>(self, memory: N) -> Builder<C, B, N, R> {
        Builder { options: self.options, bus: self.bus, memory, is_blank: false, reset: self.reset }
    }

    /// Pulses this pin low before starting the chip. Most chips need a reset after power-on, from
    /// here or from the board.
    #[inline(always)]
    pub fn reset_pin<P: OutputPin>(self, reset: P) -> Builder<C, B, M, P> {
        let Self { options, bus, memory, is_blank, .. } = self;
        Builder { options, bus, memory, is_blank, reset }
    }

    /// Chooses a setting, or a tuple of them, such as `Bias::OneSeventh`.
    #[inline(always)]
    pub fn set(mut self, setting: impl Setting<C>) -> Self {
        self.options.settings.registers.set(setting);
        self
    }

    /// Takes the settings and the size of known glass.
    #[inline(always)]
    pub fn panel(mut self, panel: C::Panel) -> Self
    where
        C: capability::Panels,
    {
        let settings = &mut self.options.settings;
        settings.panel = Some(C::panel_index(panel));
        if let Some(panel) = settings.panel() {
            Assign::apply_all(panel.set, settings.registers.image_mut());
            self.options.area = panel.area.map(Ok);
        }
        self
    }

    /// Asks for this drive voltage at the reference temperature. The chip gets the nearest that it
    /// has.
    #[inline(always)]
    pub fn voltage(mut self, voltage: Millivolts) -> Self
    where
        C: capability::Voltage,
    {
        self.options.voltage = Some(voltage);
        self
    }

    /// The same as [`voltage`](Self::voltage), for the voltage of icon mode.
    #[inline(always)]
    pub fn icon_voltage(mut self, voltage: Millivolts) -> Self
    where
        C: capability::IconVoltage,
    {
        self.options.icon_voltage = Some(voltage);
        self
    }

    /// Says that the drive voltage comes from outside. The pump then stays off, and nothing can
    /// switch it on.
    #[inline(always)]
    pub fn external_supply(mut self) -> Self
    where
        C: capability::ExternalSupply,
    {
        self.options.settings.external_supply = true;
        self
    }

    /// Sets the temperatures over which the voltage must stay within the chip's limit. The default
    /// is the datasheet's operating range.
    #[inline(always)]
    pub fn temperature_range(mut self, range: RangeInclusive<Celsius>) -> Self
    where
        C: capability::Voltage,
    {
        self.options.settings.celsius = (range.start().0, range.end().0);
        self
    }

    /// Declares what offset pads and one-time memory add to the programmed voltage. Voltages that
    /// you ask for then include it, and the guard counts it if it is positive.
    #[inline(always)]
    pub fn calibration_offset(mut self, offset: MillivoltOffset) -> Self
    where
        C: capability::Voltage,
    {
        self.options.settings.offset_millivolts = offset.0;
        self
    }

    /// Adds this to every temperature that is read: the true temperature less the one read, as
    /// measured once for the part.
    #[inline(always)]
    pub fn sensor_offset(mut self, offset: Millicelsius) -> Self
    where
        C: capability::Sensor,
    {
        self.options.settings.sensor_offset_millicelsius = offset.0;
        self
    }

    /// Says which columns and rows of RAM the glass shows, before any rotation. The default is all
    /// that the multiplex rate drives.
    #[inline(always)]
    pub fn glass(mut self, area: Rectangle) -> Self
    where
        C: capability::Graphic,
    {
        self.options.area = Some(crate::options::narrow(area));
        self
    }

    /// Turns the picture.
    #[inline(always)]
    pub fn rotation(mut self, rotation: Rotation) -> Self
    where
        C: capability::Graphic,
    {
        self.options.rotation = rotation;
        self
    }

    /// Flips the picture.
    #[inline(always)]
    pub fn mirror(mut self, mirror: Mirror) -> Self
    where
        C: capability::Graphic,
    {
        self.options.mirror = mirror;
        self
    }
}

#[flavor(AFIT)]
impl<C: Chip, B: Bus<C>, M: Memory<C>, R> Builder<C, B, M, R> {
    /// Checks the settings, and touches neither bus nor pin. [`Display::restore`] then starts the
    /// chip, and can be tried again if it fails.
    ///
    /// # Errors
    ///
    /// If the settings would pass the voltage limit or break a rule, or the glass is not within RAM.
    #[inline(always)]
    pub fn build(self) -> Result<Display<C, B, M, R>, Refusal> {
        let Self { options, bus, mut memory, reset, .. } = self;
        let (settings, view) = options.resolve(B::SELECTED_BY)?;
        memory.borrow_mut().adopt(None, &settings.registers);
        Ok(Display {
            link: Link::Starting,
            pager: Pager::UNKNOWN,
            view,
            settings,
            bus,
            reset,
            memory,
        })
    }

    /// Checks the settings and starts the chip. The glass comes on only once RAM is blank.
    ///
    /// # Errors
    ///
    /// As for [`build`](Self::build), and if the bus or the reset pin fails.
    #[inline(always)]
    #[allow(clippy::type_complexity)]
    pub async fn init(
        self,
        delay: &mut impl DelayNs,
    ) -> Result<Display<C, B, M, R>, Error<B::Error, R::Error>>
    where
        R: OutputPin,
    {
        let Some((cursor_of, blank_at)) = M::REMAKE.filter(|_| self.is_blank) else {
            let mut display = self.build()?;
            display.restore(delay).await?;
            return Ok(display);
        };
        // Moving a started display would take `memcpy`, and stack for two pictures. Making it again takes neither.
        let (view, settings, pager, bus, reset, cursor) = {
            let mut display = self.build()?;
            let (view, settings) = (display.view, display.settings);
            display.restore(delay).await?;
            (view, settings, display.pager, display.bus, display.reset, cursor_of(&display.memory))
        };
        let settings = Settings { registers: settings.registers.by_words(), ..settings };
        Ok(Display {
            link: Link::InStep,
            pager,
            view,
            settings,
            bus,
            reset,
            memory: blank_at(cursor),
        })
    }
}
