//! The display, and how it keeps the chip in step with what the user has set.

use embedded_hal::digital::OutputPin;
use pcf_lcd_chips::model::Step;
use pcf_lcd_chips::{Chip, Registers};

use super::hal::delay::DelayNs;
use super::outbox::Outbox;
use super::wire::Wire;
use super::{Bus, flavor};
use crate::Error;
use crate::bus::NoPin;
use crate::memory::sealed::Content;
use crate::memory::{DefaultMemory, Memory};
use crate::packet::Packet;
use crate::paging::Pager;
use crate::pixels::View;
use crate::reset::ResetPulse;
use crate::settings::Settings;

/// Chip `C` on bus `B`, with the memory `M` and the reset pin `R`. A [`Builder`](super::Builder)
/// makes one.
///
/// Drawing and writing text change only the memory, and [`flush`](Self::flush) sends them. Settings
/// are sent at once.
///
/// After a bus error, the next call starts the chip afresh, with every setting and the whole
/// picture. The glass is dark while it does.
#[derive(Debug)]
// Small members first, so that a Cortex-M0 reaches them with one instruction.
#[repr(C)]
pub struct Display<C: Chip, B, M = DefaultMemory<C>, R = NoPin> {
    pub(super) link: Link,
    pub(super) pager: Pager,
    pub(super) view: View,
    pub(super) settings: Settings<C>,
    pub(super) bus: B,
    pub(super) reset: R,
    pub(super) memory: M,
}

/// How much is known about the chip. An operation sets this to `Lost` until its last transfer has
/// succeeded, which covers both errors and dropped futures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub(super) enum Link {
    InStep,
    Lost,
    /// Lost, and the chip may not be ready for a command yet.
    Starting,
    #[cfg_attr(not(feature = "otp"), allow(dead_code))]
    LostInCalibration,
}

#[flavor(AFIT)]
impl<C: Chip, B: Bus<C>, M: Memory<C>, R> Display<C, B, M, R> {
    /// Begins an operation.
    #[inline(always)]
    pub(super) fn open(&mut self) -> (Wire<'_, C, B>, &mut M::Owned) {
        let (mut wire, memory) = self.open_unloaded();
        wire.load(wire.settings.asleep);
        (wire, memory)
    }

    /// The same for a caller that loads the wire itself, which saves moving it.
    #[inline(always)]
    fn open_unloaded(&mut self) -> (Wire<'_, C, B>, &mut M::Owned) {
        if self.link == Link::InStep {
            self.link = Link::Lost;
        }
        let (settings, pager) = (&self.settings, &mut self.pager);
        let out = Outbox { bus: &mut self.bus, packet: Packet::new() };
        let wire = Wire { asleep: false, settings, pager, registers: Registers::ZERO, out };
        (wire, self.memory.borrow_mut())
    }

    /// Ends an operation that succeeded.
    #[inline(always)]
    pub(super) fn close(&mut self, result: Result<(), B::Error>) -> Result<(), B::Error> {
        result.map(|()| self.link = Link::InStep)
    }

    /// Sends what has changed, after starting the chip if it is not in step.
    pub(super) async fn update(&mut self) -> Result<(), B::Error> {
        let link = self.link;
        let (mut wire, memory) = self.open_unloaded();
        wire.load(link != Link::InStep || wire.settings.asleep);
        if link != Link::InStep {
            memory.forget();
            if link == Link::Starting {
                wire.out.bus.pause(const { C::MODEL.timing.ready_ns }).await?;
            }
            let leave = const { C::MODEL.otp }.filter(|_| link == Link::LostInCalibration);
            wire.start(leave.map_or(&[], |otp| otp.leave)).await?;
        }
        wire.picture(memory).await?;
        if link != Link::InStep && !wire.settings.asleep {
            wire.load(false);
            wire.run(const { C::MODEL.wake }).await?;
        }
        let result = wire.out.finish().await;
        self.close(result)
    }

    /// Starts the chip if it is not in step, and otherwise sends nothing.
    pub(super) async fn catch_up(&mut self) -> Result<(), B::Error> {
        if self.link == Link::InStep { Ok(()) } else { self.update().await }
    }

    pub(super) async fn run(&mut self, steps: &[Step]) -> Result<(), B::Error> {
        let (mut wire, _) = self.open();
        wire.run(steps).await?;
        let result = wire.out.finish().await;
        self.close(result)
    }

    /// Sends what drawing or writing has changed.
    ///
    /// # Errors
    ///
    /// If the bus fails.
    pub async fn flush(&mut self) -> Result<(), Error<B::Error>> {
        self.update().await.map_err(Error::Bus)
    }

    /// Pulses the reset pin, if there is one, and programs every setting and the whole picture.
    /// Call it after the chip has lost power, and once after [`Builder::build`](super::Builder::build).
    ///
    /// # Errors
    ///
    /// If the bus or the reset pin fails.
    pub async fn restore(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, R::Error>>
    where
        R: OutputPin,
    {
        if self.link != Link::LostInCalibration {
            self.link = Link::Starting;
        }
        let pulse = ResetPulse::begin(&mut self.reset).map_err(Error::Pin)?;
        delay.delay_ns(const { C::MODEL.timing.reset_pulse_ns }).await;
        pulse.end().map_err(Error::Pin)?;
        delay.delay_ns(const { C::MODEL.timing.ready_ns }).await;
        if self.link == Link::Starting {
            self.link = Link::Lost;
        }
        self.update().await.map_err(Error::Bus)
    }

    /// Switches the glass and the pump off. The chip keeps its RAM and settings, and both can still
    /// be changed.
    ///
    /// # Errors
    ///
    /// If the bus fails.
    pub async fn sleep(&mut self) -> Result<(), Error<B::Error>> {
        self.set_asleep(true, const { C::MODEL.sleep }).await.map_err(Error::Bus)
    }

    /// Undoes [`sleep`](Self::sleep) or [`power_off`](Self::power_off).
    ///
    /// # Errors
    ///
    /// If the bus fails.
    pub async fn wake(&mut self) -> Result<(), Error<B::Error>> {
        self.set_asleep(false, const { C::MODEL.wake }).await.map_err(Error::Bus)
    }

    async fn set_asleep(&mut self, asleep: bool, steps: &[Step]) -> Result<(), B::Error> {
        let was_asleep = core::mem::replace(&mut self.settings.asleep, asleep);
        if self.link == Link::InStep && was_asleep != asleep {
            self.run(steps).await
        } else {
            self.catch_up().await
        }
    }

    /// Shuts the chip down in the datasheet's order, so that its supply can be removed. The
    /// display then counts as asleep.
    ///
    /// # Errors
    ///
    /// If the bus fails.
    pub async fn power_off(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error>> {
        let was_asleep = core::mem::replace(&mut self.settings.asleep, true);
        self.catch_up().await.map_err(Error::Bus)?;
        // The operation is left open: whatever comes next has to start the chip afresh.
        let (mut wire, _) = self.open();
        wire.load(was_asleep);
        wire.run_with(const { C::MODEL.power_off }, delay).await.map_err(Error::Bus)
    }
}

impl<C: Chip, B, M, R> Display<C, B, M, R> {
    /// The settings, as they are while the chip is awake.
    pub fn registers(&self) -> &Registers<C> {
        &self.settings.registers
    }

    /// Whether the display has been put to sleep.
    pub fn is_asleep(&self) -> bool {
        self.settings.asleep
    }

    /// Gives back the bus, the memory and the reset pin. The chip stays as it is.
    pub fn release(self) -> (B, M, R) {
        (self.bus, self.memory, self.reset)
    }
}
