//! The worked examples of the graphic chips, byte for byte as printed.

use pcf_lcd_chips::{DecodeError, Millivolts};
use pcf_lcd_chips::{
    pcf8531::Pcf8531, pcf8811::Pcf8811, pcf8811_basic::Pcf8811Basic, pcf8814::Pcf8814,
    pcf8820::Pcf8820,
};
use pcf_lcd_sim::Finding;

use crate::support::{Rig, bytes};

/// One write as the tables frame it: the control byte 80 before each command, then 40 and the data.
fn framed(commands: &str, data: &[u8]) -> Vec<u8> {
    let commands = bytes(commands).into_iter().flat_map(|command| [0x80, command]);
    commands.chain([0x40]).chain(data.iter().copied()).collect()
}

const PH: [&str; 5] = ["###.#.#", "#.#.#.#", "###.###", "#...#.#", "#...#.#"];

/// Steps 1 to 31 of PCF8531 Table 9, with a choice of step 5.
fn pcf8531_writes_ph(step_5: &str) -> Rig<Pcf8531> {
    let mut rig = Rig::new(Pcf8531);
    let commands = format!("01 {step_5} 09 0c 05 01 0a 0b 22 07 a0");
    rig.write(&framed(&commands, &bytes("1f 05 07 00 1f 04 1f")));
    rig
}

/// With its two errata: step 5 must have V = 0, and step 38 must come after step 40.
#[test]
fn pcf8531_table_9() {
    let mut rig = pcf8531_writes_ph("20");
    assert_eq!(rig.corner(7, 5), PH);
    assert_eq!(rig.chip.voltage(), Some(Millivolts(7710)));

    rig.write(&framed("01 09 0d 01 80", &[0x00]));
    assert_eq!(rig.corner(7, 5), ["#..#.#.", "##.#.#.", "#..#...", "####.#.", "####.#."]);
    assert_eq!(rig.chip.findings(), []);
}

#[test]
fn pcf8531_table_9_as_printed_shows_both_errata() {
    let mut rig = pcf8531_writes_ph("22");
    // The second byte, 05, went below the first.
    assert_eq!(rig.corner(1, 12).concat(), "#####...#.#.");

    rig.write(&framed("01 09 01 0d 80", &[0x00]));
    let findings = rig.chip.findings();
    assert!(
        matches!(findings[..], [Finding::Flagged(it, DecodeError::Undefined)] if *it == [0x0D])
    );
}

/// With its erratum: a column is filled with 15 bytes, not 17.
#[test]
fn pcf8820_table_9() {
    let commands = "01 09 06 12 40 01 16 0c 05 01 0a 08 12 04 db \
        01 0b 40 80 41 94 42 a8 43 bf 01 0a 05 01 12 0a 09 0a 0b";
    let columns = ["ff 03", "33 00", "3f 00", "00 00", "ff 03", "30 00", "ff 03"].map(bytes);
    let mut rig = Rig::new(Pcf8820);
    rig.write(&framed(commands, &columns.join(&[0; 15][..])));
    assert_eq!(rig.corner(7, 5), PH);
    assert_eq!(rig.chip.voltage(), Some(Millivolts(8595)));

    rig.write(&framed("01 09 07 01 80 40", &[0x55, 0x01]));
    assert_eq!(rig.corner(7, 5), ["2..#.#.", "2#.#.#.", "2..#...", "2###.#.", "2###.#."]);
    assert_eq!(rig.chip.findings(), []);
}

#[test]
fn pcf8811_table_27_gives_six_volts_in_both_command_sets() {
    let six_volts = Some(Millivolts(6000));
    assert_eq!(Rig::new(Pcf8811).commands("81 64").chip.voltage(), six_volts);
    assert_eq!(Rig::new(Pcf8811Basic).commands("81 0f 22 e4").chip.voltage(), six_volts);
}

/// The example shifts in a trim of -4, in steps of 30 mV.
#[test]
fn pcf8811_table_40_trims_the_voltage_and_burns_nothing() {
    let mut rig = Rig::new(Pcf8811);
    rig.commands("e1").wait_ms(5).commands("82 81 81 81 80 80 80 81 80 00");
    assert_eq!(rig.commands("81 64").chip.voltage(), Some(Millivolts(6000 - 4 * 30)));
    assert!(rig.chip.has_entered_calibration());
    assert_eq!((rig.chip.otp_cells(), rig.chip.findings()), (0, vec![]));
}

/// The example shifts in MMVPR = 1101 0000. We take the 26 bits after it as zeros.
#[test]
fn pcf8814_table_33_sets_the_default_voltage_and_burns_nothing() {
    let mut rig = Rig::new(Pcf8814);
    rig.commands("af").wait_ms(5).commands("f1 d9 d9 d8 d9 d8 d8 d8 d8");
    rig.commands(&"d8 ".repeat(26)).commands("f0");
    assert_eq!(rig.chip.voltage(), Some(Millivolts(3000 + 30 * 0b1101_0000)));
    assert_eq!((rig.chip.otp_cells(), rig.chip.findings()), (0, vec![]));
}
