//! Changing settings, and sending typed commands.

use pcf_lcd_chips::model::{Effect, Route, Span};
use pcf_lcd_chips::{Chip, Millivolts, Registers, Setting, capability};

use super::display::Link;
use super::{Bus, Display, flavor};
use crate::memory::Memory;
use crate::memory::sealed::Content;
use crate::paging::Pager;
use crate::transition::{DeadEnd, Transition};
use crate::{Error, Refusal};

#[flavor(AFIT)]
impl<C: Chip, B: Bus<C>, M: Memory<C>, R> Display<C, B, M, R> {
    /// Makes `registers` the settings if the guard allows, and returns what the chip holds so far.
    fn accept(&mut self, registers: Registers<C>) -> Result<Registers<C>, Refusal> {
        let old = self.settings.registers;
        self.settings.check(&registers)?;
        if self.settings.needs_withheld(&old, &registers) {
            return Err(Refusal::NotOnPanel);
        }
        let held = self.settings.live();
        self.settings.registers = registers;
        self.memory.borrow_mut().adopt(Some(&old), &registers);
        Ok(held)
    }

    async fn change(
        &mut self,
        registers: Registers<C>,
        forced: Option<Span>,
    ) -> Result<(), Error<B::Error>> {
        let held = self.accept(registers)?;
        if self.link == Link::InStep {
            self.pass(Transition::new(held, forced)).await.map_err(Error::Bus)?;
        }
        self.catch_up().await.map_err(Error::Bus)
    }

    async fn pass(&mut self, mut transition: Transition<C>) -> Result<(), B::Error> {
        let (mut wire, _) = self.open();
        loop {
            let next = transition.next(wire.settings);
            wire.registers = transition.held;
            match next {
                Ok(Some(span)) => wire.stored(&span).await?,
                Ok(None) => break,
                // Start-up gets anywhere safely, by way of the lowest voltage.
                Err(DeadEnd) => return wire.out.finish().await,
            }
        }
        let result = wire.out.finish().await;
        self.close(result)
    }

    /// Changes a setting, or a tuple of them, such as `Bias::OneSeventh`. Only the commands that
    /// change are sent. Each chip's reference page lists its settings.
    ///
    /// What sleep has switched off stays off until [`wake`](Self::wake).
    ///
    /// # Errors
    ///
    /// If the result would pass the voltage limit or break a rule, or if the bus fails.
    pub async fn set(&mut self, setting: impl Setting<C>) -> Result<(), Error<B::Error>> {
        let mut registers = self.settings.registers;
        registers.set(setting);
        self.change(registers, None).await
    }

    /// Sets the drive voltage at the reference temperature to the nearest that the chip has, and
    /// returns that.
    ///
    /// # Errors
    ///
    /// If the voltage is out of range, would pass the limit somewhere in the temperature range, or
    /// comes from outside; or if the bus fails.
    pub async fn set_voltage(&mut self, voltage: Millivolts) -> Result<Millivolts, Error<B::Error>>
    where
        C: capability::Voltage,
    {
        self.tune(false, voltage).await
    }

    /// The same as [`set_voltage`](Self::set_voltage), for the voltage of icon mode.
    ///
    /// # Errors
    ///
    /// As for [`set_voltage`](Self::set_voltage).
    pub async fn set_icon_voltage(
        &mut self,
        voltage: Millivolts,
    ) -> Result<Millivolts, Error<B::Error>>
    where
        C: capability::IconVoltage,
    {
        self.tune(true, voltage).await
    }

    async fn tune(
        &mut self,
        icon_mode: bool,
        voltage: Millivolts,
    ) -> Result<Millivolts, Error<B::Error>> {
        let mut registers = self.settings.registers;
        let given = self.settings.tune(&mut registers, icon_mode, voltage)?;
        self.change(registers, None).await.map(|()| given)
    }

    /// Shows the picture inverted, or not.
    ///
    /// # Errors
    ///
    /// If the bus fails.
    pub async fn set_inverted(&mut self, inverted: bool) -> Result<(), Error<B::Error>>
    where
        C: capability::Invert,
    {
        let mut registers = self.settings.registers;
        const { C::MODEL.inverse }.put(inverted.into(), registers.image_mut());
        self.change(registers, None).await
    }

    /// Shows the picture from this row of RAM on, with the rows before it following at the end.
    /// Drawing is not affected.
    ///
    /// # Errors
    ///
    /// If the chip cannot start at that row, or if the bus fails.
    pub async fn scroll_to(&mut self, row: u8) -> Result<(), Error<B::Error>>
    where
        C: capability::Scroll,
    {
        let ((place, is_legal), mut registers) =
            (const { C::MODEL.scroll }, self.settings.registers);
        is_legal(row).then_some(()).ok_or(Refusal::OutOfRange)?;
        place.put(row, registers.image_mut());
        self.change(registers, None).await
    }

    /// Sends any command, on the page that it needs.
    ///
    /// A command that holds settings counts as [`set`](Self::set), and any bits in it that the
    /// driver relies on keep the driver's values. After one that only upsets the driver, such as a
    /// reset, the next call starts the chip afresh.
    ///
    /// # Errors
    ///
    /// As for [`set`](Self::set), and for a command of calibration mode or one that the panel
    /// preset forbids.
    pub async fn send(&mut self, command: C::Command) -> Result<(), Error<B::Error>> {
        let (facts, bytes, registers) =
            (C::facts(command), C::encode(command), self.settings.after(command));
        if self.settings.forbids(&bytes) {
            return Err(Refusal::NotOnPanel.into());
        }
        let page = match facts.route {
            Route::Calibration => return Err(Refusal::Calibration.into()),
            Route::Setting(span) => return self.change(registers, Some(span)).await,
            Route::Indexed => return self.change(registers, None).await,
            Route::Plain(page) | Route::Moves(page) | Route::Disturbs(page) => page,
        };
        let mut as_sent = self.settings.registers;
        C::apply(command, as_sent.image_mut());
        self.settings.check(&as_sent)?;
        self.catch_up().await.map_err(Error::Bus)?;
        self.accept(registers)?;
        let (mut wire, memory) = self.open();
        if !matches!((facts.route, facts.effect), (Route::Plain(_), Effect::None)) {
            memory.follow(facts.effect);
        }
        wire.command(page, &bytes).await.map_err(Error::Bus)?;
        let result = if facts.slow_ns > 0 {
            wire.out.pause(facts.slow_ns).await
        } else {
            wire.out.finish().await
        };
        match facts.route {
            Route::Disturbs(_) => return result.map_err(Error::Bus),
            Route::Moves(_) => self.pager = Pager::UNKNOWN,
            _ => {}
        }
        self.close(result).map_err(Error::Bus)
    }
}
