//! The order in which to send a change of several commands.

use pcf_lcd_chips::model::Span;
use pcf_lcd_chips::{Chip, Registers};

use crate::settings::{Settings, broken_rule, limit};

/// A way from the registers that the chip holds to those that it should.
#[derive(Debug)]
pub struct Transition<C: Chip> {
    /// What the chip holds once it has the commands so far.
    pub held: Registers<C>,
    /// A command to send even if it changes nothing.
    forced: Option<Span>,
}

/// Every command that is left would pass the voltage limit.
#[derive(Debug)]
pub struct DeadEnd;

impl<C: Chip> Transition<C> {
    pub fn new(held: Registers<C>, forced: Option<Span>) -> Self {
        Self { held, forced }
    }

    /// The next commands to send from [`Self::held`].
    ///
    /// Of those that are left, this is the one that gives the lowest voltage. So when a voltage
    /// has two parts, the part that falls goes before the part that rises.
    pub fn next(&mut self, settings: &Settings<C>) -> Result<Option<Span>, DeadEnd> {
        let wanted = settings.live();
        let is_left = |&span: &Span| {
            self.forced == Some(span) || span.of(self.held.image()) != span.of(wanted.image())
        };
        let after = |span: Span| {
            let mut registers = self.held;
            let bytes = registers.image_mut().iter_mut().skip(span.at.into());
            bytes.zip(span.of(wanted.image())).for_each(|(byte, wanted)| *byte = *wanted);
            registers
        };
        let risk = |&span: &Span| {
            let (peak, registers) = (settings.peak(&after(span)), after(span));
            (peak > limit::<C>(), broken_rule(&registers).is_some(), peak)
        };
        let left = const { C::MODEL.settings }.iter().copied().filter(is_left);
        let Some(span) = left.min_by_key(risk) else { return Ok(None) };
        if risk(&span).0 {
            return Err(DeadEnd);
        }
        self.held = after(span);
        self.forced = self.forced.filter(|&forced| forced != span);
        let together = const { C::MODEL.together };
        Ok(Some(together.filter(|all| all.range().contains(&span.at.into())).unwrap_or(span)))
    }
}
