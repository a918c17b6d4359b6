//! Each step of a worked example encodes to its printed bytes, on the page that the chip is on,
//! unless it declares an erratum.

use crate::model::{Bit, Chip, Command, ExampleStep, assign, hex};
use crate::report::Report;

const DECLARE_IT: &str =
    "if the datasheet is wrong, declare it under `errata` and add `erratum` to this step";

pub fn check(chip: &Chip, report: &mut Report) {
    for example in &chip.examples {
        let mut state = chip.reset_state();
        for step in &example.steps {
            match step {
                ExampleStep::Command { printed, span, call, erratum } => {
                    let command = &chip.commands[call.command];
                    let mut given = state.clone();
                    assign(&mut given, &call.values);
                    let bytes = command.encode(&given);
                    if !erratum && !is_printed(command, &bytes, printed) {
                        let message = format!(
                            "`{}` encodes to {}, but the example has {}",
                            command.name,
                            hex(&bytes),
                            hex(printed)
                        );
                        let row = command.row().span;
                        report.error(*span, message).also(row, "its row").help(DECLARE_IT);
                    }
                    let page = chip.page_of(&state);
                    if let Some(needed) = command.page.filter(|&needed| needed != page) {
                        let (needed, page) = (&chip.pages[needed].name, &chip.pages[page].name);
                        report.error(
                            call.span,
                            format!(
                                "`{}` needs the page `{needed}`, but the example is on `{page}`",
                                command.name
                            ),
                        );
                    }
                    chip.execute(command, &bytes, &mut state);
                }
                &ExampleStep::Millivolts(printed, span) => {
                    // Without a formula there is nothing to compare; a later rule reports that.
                    let given = chip
                        .voltage
                        .as_ref()
                        .map_or(printed, |voltage| voltage.nominal(chip, &state));
                    if given != printed {
                        let message = format!(
                            "the registers give {given} mV here, but the example has {printed} mV"
                        );
                        report.error(span, message);
                    }
                }
            }
        }
    }
}

/// Whether `printed` is `bytes`, but for don't-care bits or an alias opcode.
fn is_printed(command: &Command, bytes: &[u8], printed: &[u8]) -> bool {
    let fields = command.row().masks(|bit| matches!(bit, Bit::Field(..)));
    printed.len() == bytes.len()
        && command.rows.iter().any(|row| row.matches(printed))
        && (0..bytes.len()).all(|index| (printed[index] ^ bytes[index]) & fields[index] == 0)
}
