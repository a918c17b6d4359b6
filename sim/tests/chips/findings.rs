//! What a chip should not be given.

use embedded_hal::delay::DelayNs;
use pcf_lcd_chips::{Celsius, MillivoltOffset, Millivolts, pcf2113::Pcf2113, pcf8811::Pcf8811};
use pcf_lcd_sim::{Finding, Simulator};

use crate::support::{Rig, pcf2113, pcf8531, pcf8811, pcf8814, rows, strobe};

fn messages(findings: Vec<Finding>) -> Vec<String> {
    findings.iter().map(ToString::to_string).collect()
}

#[test]
fn a_byte_that_is_no_command_is_flagged_and_changes_nothing() {
    let mut rig = pcf8811();
    let before = rig.chip.registers();
    rig.commands("80 f0 ba 81").write(&[0xC0, 0x00, 0x00, 0x00]);
    assert_eq!(
        messages(rig.chip.findings()),
        ["80: undefined", "f0: reserved", "ba: out-of-range", "81: truncated"]
    );
    assert_eq!(rig.chip.registers(), before);
}

#[test]
fn a_byte_written_while_the_chip_is_busy_is_lost() {
    let mut rig = pcf2113();
    rig.commands("01").data(b"a").wait_ms(2).data(b"b");
    assert_eq!(rig.chip.findings(), [Finding::WriteWhileBusy]);
    assert_eq!(rows(&rig.chip), ["b", ""]);
}

/// PCF2113 Table 8.
#[test]
fn a_chip_is_busy_just_after_power_up() {
    let chip = Simulator::new(Pcf2113);
    chip.delay().delay_us(1999);
    strobe(&mut chip.parallel::<8>(), false, 0x30);
    assert_eq!(chip.findings(), [Finding::WriteWhileBusy]);
}

/// PCF8811 Table 33.
#[test]
fn strobes_must_be_a_cycle_apart() {
    for (nanoseconds, expected) in [(1000, &[][..]), (999, &[Finding::StrobeTooFast])] {
        let chip = Simulator::new(Pcf8811);
        strobe(&mut chip.parallel::<8>(), false, 0xE4);
        chip.delay().delay_ns(nanoseconds);
        strobe(&mut chip.parallel::<8>(), false, 0xE4);
        assert_eq!(chip.findings(), expected);
    }
}

#[test]
fn the_limit_itself_is_no_over_voltage() {
    assert_eq!(pcf8811().commands("81 c8").chip.findings(), []);
    assert_eq!(
        pcf8811().commands("81 c9").chip.findings(),
        [Finding::OverVoltage(Millivolts(9030))]
    );
}

/// From 8.73 V to 8.76 V on the PCF8814.
#[test]
fn an_over_voltage_between_two_halves_is_found() {
    assert_eq!(pcf8814().commands("25 9f 80 26").chip.findings(), []);
    let findings = pcf8814().commands("25 9f 26 80").chip.findings();
    assert_eq!(findings, [Finding::OverVoltage(Millivolts(9690))]);
}

#[test]
fn a_command_takes_its_argument_from_the_next_transfer() {
    let findings = pcf8811().commands("81").commands("e4").chip.findings();
    assert_eq!(findings, [Finding::OverVoltage(Millivolts(9840))]);
}

/// PCF8531 section 12: TC7 is -0.26 % a kelvin from 27 °C, so 7.71 V is 9.05 V at -40 °C.
#[test]
fn the_cold_can_cause_an_over_voltage() {
    let mut rig = pcf8531();
    rig.commands("0a 27").chip.set_temperature(Celsius(-30));
    assert_eq!(rig.chip.findings(), []);
    rig.chip.set_temperature(Celsius(-40));
    assert_eq!(rig.chip.findings(), [Finding::OverVoltage(Millivolts(9053))]);
}

#[test]
fn offset_pads_can_cause_an_over_voltage() {
    let mut rig = pcf8811();
    rig.commands("81 c8").chip.set_voltage_offset(MillivoltOffset(60));
    assert_eq!(rig.chip.findings(), [Finding::OverVoltage(Millivolts(9060))]);
}

/// PCF8814 section 11.7: 65 rows cannot start on row 8.
#[test]
fn settings_that_conflict_count_only_while_the_glass_is_driven() {
    assert_eq!(pcf8814().commands("ae ac 01 d1 af").chip.findings(), []);
    let findings = pcf8814().commands("ac 01 e3 e3").chip.findings();
    assert!(matches!(findings[..], [Finding::Conflict(_)]), "{findings:?}");
}

/// PCF8811 Table 41, with a choice of the nine bits and of the pulse.
fn burn(bits: &str, milliseconds: u32) -> Rig<Pcf8811> {
    let mut rig = Rig::new(Pcf8811);
    rig.commands("e1").wait_ms(5).commands("a9 82").commands(bits);
    rig.chip.set_programming_supply(true);
    rig.wait_ms(milliseconds).chip.set_programming_supply(false);
    rig
}

#[test]
fn a_burn_takes_one_cell_and_a_pulse_of_the_right_length() {
    let (one_cell, two_cells) = ("81 80 80 80 80 80 80 80 80", "81 81 80 80 80 80 80 80 80");
    let outcome =
        |rig: Rig<Pcf8811>| (rig.chip.otp_cells(), messages(rig.chip.findings()).concat());
    // PCF8811 Table 42 allows 100 to 200 ms.
    for milliseconds in [100, 200] {
        assert_eq!(outcome(burn(one_cell, milliseconds)), (1 << 8, String::new()));
    }
    assert_eq!(outcome(burn(two_cells, 120)).1, "several cells were burned at once");
    for milliseconds in [99, 201] {
        let message = "the programming pulse was too short or too long";
        assert_eq!(outcome(burn(one_cell, milliseconds)), (0, message.into()));
    }
}

#[test]
fn the_seal_locks_calibration_mode() {
    let mut rig = burn("80 80 80 80 80 80 80 80 81", 120);
    rig.chip.lose_power();
    rig.commands("e1").wait_ms(5).commands("82 81 64");
    assert!(matches!(rig.chip.findings()[..], [Finding::Otp(_)]));
    assert_eq!(rig.chip.voltage(), Some(Millivolts(6000)));
}
