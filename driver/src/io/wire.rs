//! One operation's use of the bus: switches pages, runs scripts, sends the picture.

use core::slice;

use pcf_lcd_chips::model::{ANY, Assign, Span, Step, Text};
use pcf_lcd_chips::{Chip, Registers};

use super::outbox::Outbox;
use super::{Bus, flavor};
use crate::memory::sealed::Content;
use crate::packet::Kind;
use crate::paging::Pager;
use crate::script;
use crate::settings::Settings;

#[repr(C)]
pub struct Wire<'a, C: Chip, B: Bus<C>> {
    /// Whether `registers` are the settings as they are during sleep.
    pub asleep: bool,
    pub settings: &'a Settings<C>,
    pub pager: &'a mut Pager,
    /// What stored commands are sent from.
    pub registers: Registers<C>,
    pub out: Outbox<'a, C, B>,
}

#[flavor(AFIT)]
impl<C: Chip, B: Bus<C>> Wire<'_, C, B> {
    /// Takes stored commands from the settings, as they are asleep or awake.
    #[inline(never)]
    pub fn load(&mut self, asleep: bool) {
        self.asleep = asleep;
        self.registers.copy_from(&self.settings.registers);
        if asleep {
            Assign::apply_all(const { C::MODEL.asleep }, self.registers.image_mut());
        }
    }

    #[inline(always)]
    async fn enter(&mut self, page: u8) -> Result<(), B::Error> {
        if const { C::MODEL.paging.is_none() } {
            return Ok(());
        }
        let way = self.pager.go_to(page, &self.registers);
        self.out.put(Kind::Command, &way).await
    }

    pub async fn command(&mut self, page: u8, bytes: &[u8]) -> Result<(), B::Error> {
        self.enter(page).await?;
        self.out.put(Kind::Command, bytes).await
    }

    pub async fn stored(&mut self, span: &Span) -> Result<(), B::Error> {
        if self.settings.withholds(*span) {
            return Ok(());
        }
        self.enter(span.page).await?;
        self.pager.sent(*span, &self.registers);
        let Some(bytes) = self.registers.image().get(span.range()) else { return Ok(()) };
        self.out.put(Kind::Command, bytes).await
    }

    pub async fn run(&mut self, steps: &[Step]) -> Result<(), B::Error> {
        for step in steps {
            match step {
                Step::Send(span) => {
                    self.stored(span).await?;
                    self.load(self.asleep);
                }
                Step::With(assign) => assign.apply(self.registers.image_mut()),
                Step::Byte(page, byte) => self.command(*page, slice::from_ref(byte)).await?,
                Step::Rise(span, mask) if const { script::rises::<C>() } => {
                    let wanted = span.of(self.registers.image()).first().copied().unwrap_or(0);
                    let (mut byte, unit) = (wanted & !mask, mask & mask.wrapping_neg());
                    while byte < wanted {
                        byte += unit;
                        self.command(span.page, &[byte]).await?;
                    }
                }
                Step::Wait(nanoseconds) if const { script::waits_on_the_bus::<C>() } => {
                    self.out.pause(*nanoseconds).await?;
                }
                Step::Rise(..) | Step::Wait(_) => {}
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
            self.out.finish().await?;
            delay.delay_ns(wait).await;
        }
        Ok(())
    }

    /// From any state of the chip and its interface, to asleep with every setting programmed. The
    /// wire must be loaded as asleep.
    pub async fn start(&mut self, leave_calibration: &[Step]) -> Result<(), B::Error> {
        *self.pager = Pager::UNKNOWN;
        self.out.bus.align().await?;
        // Each in a transfer of its own, because on 3-line SPI one may begin a run of data.
        for byte in const { C::MODEL.filler } {
            self.out.put(Kind::Command, slice::from_ref(byte)).await?;
            self.out.finish().await?;
        }
        if cfg!(feature = "otp") && const { C::MODEL.otp.is_some() } {
            self.run(leave_calibration).await?;
        }
        self.run(const { C::MODEL.start }).await
    }

    /// Sends address, shift and home commands, and waits for any that is slow.
    #[inline(always)]
    pub async fn move_in_text(&mut self, text: &Text, commands: &[u8]) -> Result<(), B::Error> {
        // After a fault on a 4-bit bus, half a data byte can become a command. So even with no
        // command, data goes only on the page of the addresses, never on that of the voltage.
        self.enter(text.page).await?;
        for command in commands {
            self.out.put(Kind::Command, slice::from_ref(command)).await?;
            match if *command == text.home { text.home_ns } else { text.move_ns } {
                0 => {}
                nanoseconds => self.out.pause(nanoseconds).await?,
            }
        }
        Ok(())
    }

    pub async fn picture(&mut self, memory: &mut impl Content<C>) -> Result<(), B::Error> {
        let mut plan = memory.plan::<B::Packet>(self.settings);
        while let Some(chunk) = memory.next::<B::Packet>(&mut plan, &self.registers) {
            match const { C::MODEL.text } {
                Some(text) => self.move_in_text(&text, chunk.commands).await?,
                None if chunk.commands.is_empty() => {}
                None => self.command(const { address_page::<C>() }, chunk.commands).await?,
            }
            self.out.put(Kind::Data, chunk.data).await?;
        }
        Ok(())
    }
}

const fn address_page<C: Chip>() -> u8 {
    if let Some(pixels) = C::MODEL.pixels { pixels.page } else { ANY }
}
