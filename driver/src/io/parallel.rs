//! Strobes on a parallel bus.

use core::marker::PhantomData;

use embedded_hal::digital::OutputPin;
use pcf_lcd_chips::model::{self, Assign};
use pcf_lcd_chips::{Chip, capability};

use super::hal::delay::DelayNs;
use super::{Bus, ReadBus, flavor};
use crate::bus::{Direction, ParallelBus, ParallelError, Port, ReadPort, ReadWritePin};
use crate::packet::{Kind, Packet, PlainPacket};

/// For use in `const` blocks.
const fn of_width<C: Chip>(width: usize) -> model::Parallel {
    if width == 4 { C::MODEL.buses.parallel4 } else { C::MODEL.buses.parallel8 }
}

/// A parallel bus with the timing of chip `C`.
struct Lines<'a, C, B>(&'a mut B, PhantomData<C>);

#[flavor(AFIT)]
impl<C: Chip, const WIDTH: usize, P, S, E, D, W> Lines<'_, C, ParallelBus<WIDTH, P, S, E, D, W>>
where
    P: Port<WIDTH>,
    S: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    D: DelayNs,
    W: Direction<WIDTH, P>,
{
    /// Where each part of a byte lies in it, in the order of the strobes.
    const SHIFTS: &'static [u8] = if WIDTH == 4 { &[4, 0] } else { &[0] };
    const POLLS: bool = W::CAN_READ && C::MODEL.buses.busy_mask != 0;

    /// Writes `value`, or reads if there is none.
    async fn strobe(&mut self, kind: Kind, value: Option<u8>) -> Result<u8, P::Error> {
        // Three eighths of a cycle for set-up, four with E high, and one to hold.
        let (bus, eighth) = (&mut *self.0, const { of_width::<C>(WIDTH).cycle_ns.div_ceil(8) });
        bus.select.set_state((kind == Kind::Data).into())?;
        match value {
            Some(value) => bus.direction.turn_to_write().and_then(|()| bus.port.write(value))?,
            None => bus.direction.turn_to_read(&mut bus.port)?,
        }
        bus.delay.delay_ns(3 * eighth).await;
        bus.enable.set_high()?;
        bus.delay.delay_ns(4 * eighth).await;
        let level = if value.is_none() { W::sample(&mut bus.port)? } else { 0 };
        bus.enable.set_low()?;
        bus.delay.delay_ns(eighth).await;
        Ok(level & u8::MAX >> (8 - WIDTH))
    }

    async fn transfer(&mut self, kind: Kind, byte: Option<u8>) -> Result<u8, P::Error> {
        let mut read = 0;
        for shift in Self::SHIFTS {
            read |= self.strobe(kind, byte.map(|byte| byte >> shift)).await? << shift;
        }
        Ok(read)
    }

    /// A transfer that the chip executes, with the wait that this needs.
    async fn instruction(
        &mut self,
        kind: Kind,
        byte: Option<u8>,
    ) -> Result<u8, ParallelError<P::Error>> {
        let time = const { C::MODEL.timing.instruction_ns };
        if Self::POLLS && time > 0 {
            self.until_ready().await?;
        }
        let read = self.transfer(kind, byte).await?;
        if !Self::POLLS && time > 0 {
            self.0.delay.delay_ns(time).await;
        }
        Ok(read)
    }

    async fn until_ready(&mut self) -> Result<(), ParallelError<P::Error>> {
        let between_polls = const { C::MODEL.timing.instruction_ns.div_ceil(4) };
        let mut patience = const { 2 * C::MODEL.timing.slowest_ns };
        while self.transfer(Kind::Command, None).await? & const { C::MODEL.buses.busy_mask } != 0 {
            patience = patience.checked_sub(between_polls).ok_or(ParallelError::StuckBusy)?;
            self.0.delay.delay_ns(between_polls).await;
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C, const WIDTH: usize, P, S, E, D, W> Bus<C> for ParallelBus<WIDTH, P, S, E, D, W>
where
    C: capability::Parallel<WIDTH>,
    P: Port<WIDTH>,
    S: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    D: DelayNs,
    W: Direction<WIDTH, P>,
{
    type Error = ParallelError<P::Error>;
    type Packet = PlainPacket<16>;
    const MASK: u8 = if WIDTH == 4 { model::PARALLEL4 } else { model::PARALLEL8 };
    const SELECTED_BY: &'static [Assign] = of_width::<C>(WIDTH).set;
    const OUTRUNS_CHIP: bool = false;

    async fn transmit(&mut self, packet: &mut Self::Packet) -> Result<(), Self::Error> {
        let kind = packet.kind;
        for &byte in packet.take() {
            Lines(self, PhantomData::<C>).instruction(kind, Some(byte)).await?;
        }
        Ok(())
    }

    async fn pause(&mut self, nanoseconds: u32) -> Result<(), Self::Error> {
        self.delay.delay_ns(nanoseconds).await;
        Ok(())
    }

    async fn align(&mut self) -> Result<(), Self::Error> {
        // If a strobe was cut short, this ends it, and the chip may then be busy.
        self.enable.set_low()?;
        self.delay
            .delay_ns(const { C::MODEL.timing.slowest_ns + of_width::<C>(WIDTH).cycle_ns })
            .await;
        for &(value, wait) in const { of_width::<C>(WIDTH).sync } {
            Lines(self, PhantomData::<C>).strobe(Kind::Command, Some(value)).await?;
            self.delay.delay_ns(wait).await;
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C, const WIDTH: usize, P, S, E, D, W> ReadBus<C>
    for ParallelBus<WIDTH, P, S, E, D, ReadWritePin<W>>
where
    C: capability::Parallel<WIDTH>,
    P: ReadPort<WIDTH>,
    S: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    D: DelayNs,
    W: OutputPin<Error = P::Error>,
{
    async fn read(
        &mut self,
        command: Option<u8>,
        kind: Kind,
        bytes: &mut [u8],
    ) -> Result<(), Self::Error> {
        let mut lines = Lines(self, PhantomData::<C>);
        if command.is_some() {
            lines.instruction(Kind::Command, command).await?;
        }
        for byte in bytes {
            *byte = lines.instruction(kind, None).await?;
        }
        Ok(())
    }
}
