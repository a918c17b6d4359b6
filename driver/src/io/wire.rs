//! One operation's use of the bus: packs bytes into transfers, switches pages, runs scripts.

use pcf_lcd_chips::model::{Span, Step};
use pcf_lcd_chips::{Chip, Registers};

use super::{Bus, flavor};
use crate::memory::sealed::Content;
use crate::packet::{Kind, Packet};
use crate::paging::Pager;
use crate::settings::Settings;

pub struct Wire<'a, C: Chip, B: Bus<C>> {
    pub bus: &'a mut B,
    pub settings: &'a Settings<C>,
    pub pager: &'a mut Pager,
    /// What stored commands are sent from.
    pub registers: Registers<C>,
    pub packet: B::Packet,
}

#[flavor(AFIT)]
impl<C: Chip, B: Bus<C>> Wire<'_, C, B> {
    /// Sends what is still in the packet.
    pub async fn finish(&mut self) -> Result<(), B::Error> {
        self.bus.transmit(&mut self.packet).await
    }

    pub async fn pause(&mut self, nanoseconds: u32) -> Result<(), B::Error> {
        self.finish().await?;
        self.bus.pause(nanoseconds).await
    }

    pub async fn put(&mut self, kind: Kind, mut bytes: &[u8]) -> Result<(), B::Error> {
        while !bytes.is_empty() {
            let offered = if B::OUTRUNS_CHIP { bytes.get(..1).unwrap_or_default() } else { bytes };
            let taken = self.packet.fill(kind, offered);
            if B::OUTRUNS_CHIP {
                self.pause(const { C::MODEL.timing.instruction_ns }).await?;
            } else if taken == 0 {
                self.finish().await?;
            }
            bytes = bytes.get(taken..).unwrap_or_default();
        }
        Ok(())
    }

    async fn enter(&mut self, page: u8) -> Result<(), B::Error> {
        if const { C::MODEL.paging.is_none() } {
            return Ok(());
        }
        let way = self.pager.go_to(page, &self.registers);
        self.put(Kind::Command, &way).await
    }

    pub async fn command(&mut self, page: u8, bytes: &[u8]) -> Result<(), B::Error> {
        self.enter(page).await?;
        self.put(Kind::Command, bytes).await
    }

    pub async fn stored(&mut self, span: Span, registers: &Registers<C>) -> Result<(), B::Error> {
        if !self.settings.withholds(span) {
            self.command(span.page, span.of(registers.image())).await?;
            self.pager.sent(span, registers);
        }
        Ok(())
    }

    pub async fn run(&mut self, steps: &[Step]) -> Result<(), B::Error> {
        let mut registers = self.registers;
        for step in steps {
            match *step {
                Step::Send(span) => {
                    self.stored(span, &registers).await?;
                    registers = self.registers;
                }
                Step::With(assign) => assign.apply(registers.image_mut()),
                Step::Byte(page, byte) => self.command(page, &[byte]).await?,
                Step::Rise(span, mask) => {
                    let wanted = span.of(registers.image()).first().copied().unwrap_or(0);
                    let (mut byte, unit) = (wanted & !mask, mask & mask.wrapping_neg());
                    while byte < wanted {
                        byte += unit;
                        self.command(span.page, &[byte]).await?;
                    }
                }
                Step::Wait(nanoseconds) => self.pause(nanoseconds).await?,
            }
        }
        Ok(())
    }

    /// The same, but long waits leave the bus free.
    pub async fn run_with(
        &mut self,
        steps: &[Step],
        delay: &mut impl super::hal::delay::DelayNs,
    ) -> Result<(), B::Error> {
        for part in steps.split_inclusive(|step| matches!(step, Step::Wait(_))) {
            let (steps, wait) = match part {
                [steps @ .., Step::Wait(nanoseconds)] => (steps, *nanoseconds),
                steps => (steps, 0),
            };
            self.run(steps).await?;
            self.finish().await?;
            delay.delay_ns(wait).await;
        }
        Ok(())
    }

    /// From any state of the chip and its interface, to asleep with every setting programmed.
    pub async fn start(&mut self, leave_calibration: &[Step]) -> Result<(), B::Error> {
        *self.pager = Pager::UNKNOWN;
        self.registers = self.settings.registers_if(true);
        self.bus.align().await?;
        // Each in a transfer of its own, because on 3-line SPI one may begin a run of data.
        for byte in const { C::MODEL.filler } {
            self.put(Kind::Command, core::slice::from_ref(byte)).await?;
            self.finish().await?;
        }
        if cfg!(feature = "otp") && const { C::MODEL.otp.is_some() } {
            self.run(leave_calibration).await?;
        }
        self.run(const { C::MODEL.start }).await
    }

    pub async fn picture(&mut self, memory: &mut impl Content<C>) -> Result<(), B::Error> {
        let mut plan = memory.plan::<B::Packet>(self.settings);
        while let Some(chunk) = memory.next::<B::Packet>(&mut plan, &self.registers) {
            // After a fault on a 4-bit bus, half a data byte can become a command. So a character
            // chip gets its data only on the page of the addresses, never on that of the voltage.
            if !chunk.commands.is_empty() || const { C::MODEL.text.is_some() } {
                self.command(const { address_page::<C>() }, &chunk.commands).await?;
            }
            self.put(Kind::Data, chunk.data).await?;
        }
        Ok(())
    }
}

pub const fn address_page<C: Chip>() -> u8 {
    match (C::MODEL.pixels, C::MODEL.text) {
        (Some(pixels), _) => pixels.page,
        (_, Some(text)) => text.page,
        (None, None) => pcf_lcd_chips::model::ANY,
    }
}
