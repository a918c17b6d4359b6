//! The `otp` section.

use super::{Resolver, all};
use crate::model::{CommandId, Effect, FieldId, Otp};
use crate::parse::spec;
use crate::source::Text;

const MOST_CELLS: usize = 64;

impl Resolver<'_> {
    pub(super) fn otp(&mut self, spec: &spec::Otp) -> Option<Otp> {
        let mut cells = Vec::new();
        all(spec.cells.iter(), |symbol| {
            let id = self.field(symbol)?;
            if cells.contains(&id) || self.chip.fields[id].is_register() {
                return self.report.fail(symbol.span, "a cell is listed once, and has no `reset`");
            }
            cells.push(id);
            Some(())
        })?;
        if cells.iter().map(|&id| usize::from(self.chip.fields[id].width)).sum::<usize>()
            > MOST_CELLS
        {
            return self
                .report
                .fail(spec.span, format!("the shift register has at most {MOST_CELLS} bits"));
        }
        let seal = self.cell(&spec.seal, &cells, "one bit", |field| field.width == 1);
        let trim = self.cell(&spec.trim, &cells, "signed", |field| field.is_signed());
        let forced = self.optional(&spec.defaults_forced_by, |this, it| {
            this.cell(it, &cells, "one bit", |field| field.width == 1)
        });
        let defaults = all(spec.defaults.iter(), |(cell, register)| {
            let register = self.register(register)?;
            let width = self.chip.fields[register].width;
            Some((
                self.cell(cell, &cells, "as wide as its register", |field| field.width == width)?,
                register,
            ))
        });
        let shift = self.shift_command(&spec.shift);
        let shift_last = self.optional(&spec.shift_last, Self::shift_command);
        let [running, burns] = [&spec.running, &spec.burns].map(|it| self.condition(it));
        let defaults_when = self.optional(&spec.defaults_when, Self::condition);
        let (mode, pulse_ns, trim_step) = (
            self.register(&spec.mode),
            self.time(&spec.pulse),
            self.number(&spec.trim_step, 1..=1000),
        );
        Some(Otp {
            begin_trial: self.steps(&spec.begin_trial),
            end_trial: self.steps(&spec.end_trial),
            begin_burn: self.steps(&spec.begin_burn),
            leave: self.steps(&spec.leave),
            cells,
            seal: seal?,
            trim: trim?,
            trim_step: trim_step?,
            defaults: defaults?,
            defaults_when: defaults_when?,
            defaults_forced_by: forced?,
            mode: mode?,
            shift_last: shift_last?.or(shift)?,
            shift: shift?,
            pulse_ns: pulse_ns?,
            running: running?,
            burns: burns?,
        })
    }

    fn cell(
        &mut self,
        symbol: &Text,
        cells: &[FieldId],
        must_be: &str,
        test: impl Fn(&crate::model::Field) -> bool,
    ) -> Option<FieldId> {
        let id = self.field(symbol)?;
        let fits = cells.contains(&id) && test(&self.chip.fields[id]);
        fits.then_some(id).or_else(|| {
            self.report
                .fail(symbol.span, format!("{symbol} must be one of the `cells`, and {must_be}"))
        })
    }

    fn shift_command(&mut self, name: &Text) -> Option<CommandId> {
        let id = self.command(name)?;
        let command = &self.chip.commands[id];
        let fits = command.effect == Some(Effect::OtpShift) && command.row().len() == 1;
        fits.then_some(id).or_else(|| {
            self.report.fail(name.span, "this command must be one byte, with `effect: otp_shift`")
        })
    }
}
