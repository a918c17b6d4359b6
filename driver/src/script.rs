//! Which kinds of step a chip's sequences have, so that firmware links no code for the others.

use pcf_lcd_chips::Chip;
use pcf_lcd_chips::model::Step;

macro_rules! any_step {
    ($scripts:expr, $pattern:pat) => {{
        let (mut scripts, mut found): (&[&[Step]], _) = (&$scripts, false);
        while let &[mut steps, ref others @ ..] = scripts {
            while let [step, rest @ ..] = steps {
                (found, steps) = (found || matches!(step, $pattern), rest);
            }
            scripts = others;
        }
        found
    }};
}

/// The sequences that run with no delay at hand.
const fn on_the_bus<C: Chip>() -> [&'static [Step]; 7] {
    let model = C::MODEL;
    let measure = if let Some(sensor) = model.sensor { sensor.start } else { &[] };
    let leave = if let Some(otp) = model.otp { otp.leave } else { &[] };
    let [start, stop] = match model.frame_calibration {
        Some(calibration) => [calibration.start, calibration.stop],
        None => [&[] as &[Step]; 2],
    };
    [model.start, model.sleep, model.wake, measure, leave, start, stop]
}

const fn with_a_delay<C: Chip>() -> [&'static [Step]; 4] {
    match C::MODEL.otp {
        Some(otp) => [C::MODEL.power_off, otp.begin_trial, otp.end_trial, otp.begin_burn],
        None => [C::MODEL.power_off, &[], &[], &[]],
    }
}

pub const fn rises<C: Chip>() -> bool {
    any_step!(on_the_bus::<C>(), Step::Rise(..)) || any_step!(with_a_delay::<C>(), Step::Rise(..))
}

pub const fn waits_on_the_bus<C: Chip>() -> bool {
    any_step!(on_the_bus::<C>(), Step::Wait(_))
}
