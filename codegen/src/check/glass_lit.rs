//! The driver's defaults light the glass, and an external supply stops the pump.

use crate::model::{Chip, State, assign};
use crate::report::Report;

pub fn check(chip: &Chip, report: &mut Report) {
    if !chip.is_drivable() {
        return;
    }
    let holds = |key: &str, state: &State| {
        let (_, condition, _) = chip.glass.formulas.iter().find(|it| it.0 == key)?;
        Some(condition.eval(chip, state, &[]) != 0)
    };
    let defaults = chip.default_state();
    let mut blank = |reason: &str| {
        report
            .error(
                chip.driver.span,
                format!("the driver's defaults leave the glass blank: {reason}"),
            )
            .help("a register keeps its reset value unless it is in `driver.defaults`");
    };
    for (reason, condition) in &chip.glass.blank {
        if condition.eval(chip, &defaults, &[]) != 0 {
            blank(reason);
        }
    }
    if holds("direct_drive", &defaults) == Some(true) {
        // The logic supply drives the glass, so neither pump nor voltage matters.
    } else if holds("pump_on", &defaults) == Some(false) {
        blank("pump off");
    } else if let Some(voltage) = &chip.voltage {
        let (given, min) =
            (voltage.nominal(chip, &defaults), voltage.min.eval(chip, &defaults, &[]));
        if given < min {
            blank(&format!("{given} mV is under the `min` of {min} mV"));
        }
    }

    let mut supplied = defaults;
    assign(&mut supplied, &chip.driver.external_supply);
    if !chip.driver.external_supply.is_empty() && holds("pump_on", &supplied) == Some(true) {
        report.error(chip.driver.span, "`glass.pump_on` still holds with `external_supply`");
    }
}
