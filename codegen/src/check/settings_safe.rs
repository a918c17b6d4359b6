//! The driver's defaults, and each panel's, keep the rules and the voltage limit.

use crate::model::{Chip, State, assign};
use crate::report::Report;
use crate::source::Span;

pub fn check(chip: &Chip, report: &mut Report) {
    if !chip.is_drivable() {
        return;
    }
    let defaults = chip.default_state();
    judge(chip, &defaults, chip.driver.span, "the driver's defaults", report);
    for panel in &chip.panels {
        let mut state = defaults.clone();
        assign(&mut state, &panel.set);
        judge(chip, &state, panel.name.span, "this panel's settings", report);
    }
}

fn judge(chip: &Chip, state: &State, span: Span, what: &str, report: &mut Report) {
    for rule in chip.rules.iter().filter(|rule| rule.holds.eval(chip, state, &[]) == 0) {
        report.error(span, format!("{what} break a rule")).also(rule.span, "this one");
    }
    let Some(voltage) = &chip.voltage else { return };
    let peak = voltage.peak(chip, state);
    if peak > voltage.max.into() {
        report.error(span, format!("{what} reach {peak} mV, over the limit of {} mV", voltage.max));
    }
    // The driver's guard looks only at the two ends of a temperature range.
    let nominal = voltage.nominal(chip, state);
    let curve: Vec<_> = (voltage.celsius.0..=voltage.celsius.1)
        .map(|it| voltage.at(chip, state, nominal, it))
        .collect();
    let falls_from = curve.windows(2).rposition(|pair| pair[1] < pair[0]);
    let rises_at = curve.windows(2).position(|pair| pair[1] > pair[0]);
    if rises_at.zip(falls_from).is_some_and(|(rise, fall)| rise < fall) {
        report.error(
            voltage.span,
            format!("with {what}, `drift` peaks between the two ends of `celsius`"),
        );
    }
}
