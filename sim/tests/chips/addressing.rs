//! What RAM holds at power-up, and where each byte lands.

use embedded_hal::digital::OutputPin;
use pcf_lcd_chips::{pcf8811_basic::Pcf8811Basic, pcf8814::Pcf8814};

use crate::support::{Rig, pcf8531, pcf8811, pcf8814, pcf8820};

const PCF8814_ON: &str = "3e 24 96 2f a4 af";

#[test]
fn ram_holds_the_same_noise_at_every_power_up() {
    let mut rig = Rig::new(Pcf8814);
    assert!(!rig.chip.has_shown_noise());
    let percent_lit = 100 * rig.commands(PCF8814_ON).lit().len() / (96 * 65);
    assert!((45..=55).contains(&percent_lit), "{percent_lit} %");
    assert!(rig.chip.has_shown_noise());
    assert_eq!(Rig::new(Pcf8814).commands(PCF8814_ON).chip.glass(), rig.chip.glass());
}

#[test]
fn one_byte_left_unwritten_is_noise() {
    assert!(!pcf8814().chip.has_shown_noise());
    assert!(Rig::new(Pcf8814).data(&[0; 9 * 96 - 1]).commands(PCF8814_ON).chip.has_shown_noise());
}

#[test]
fn a_reset_keeps_ram_and_a_loss_of_power_does_not() {
    let mut rig = pcf8814();
    let mut reset = rig.data(&[0x01]).chip.reset_pin();
    reset.set_low().unwrap();
    assert_eq!(rig.lit(), []);
    reset.set_high().unwrap();
    assert_eq!(rig.commands(PCF8814_ON).lit(), [(0, 0)]);
    assert_eq!(rig.commands("e2").lit(), []);
    assert_eq!(rig.commands(PCF8814_ON).lit(), [(0, 0)]);

    rig.chip.lose_power();
    assert!(rig.commands(PCF8814_ON).lit().len() > 1000);
}

/// PCF8531 section 8.17.
#[test]
fn horizontal_addressing_runs_into_the_next_bank() {
    assert_eq!(pcf8531().commands("ff").data(&[0x01, 0x02]).lit(), [(127, 0), (0, 9)]);
}

#[test]
fn vertical_addressing_runs_into_the_next_column() {
    let lit = pcf8531().commands("22 43").data(&[0x01; 3]).lit();
    assert_eq!(lit, [(1, 0), (0, 24), (0, 32)]);
}

#[test]
fn the_last_address_wraps_to_the_first() {
    for mode in ["20", "22"] {
        let lit = pcf8531().commands(mode).commands("44 ff").data(&[0x01; 2]).lit();
        assert_eq!(lit, [(0, 0), (127, 32)]);
    }
    assert_eq!(pcf8814().commands("b8 15 0f").data(&[0x01; 2]).lit(), [(0, 0), (95, 64)]);
    assert_eq!(pcf8820().commands("50 e4").data(&[0x01; 2]).lit(), [(0, 0), (100, 64)]);
}

#[test]
fn the_last_bank_keeps_only_the_rows_that_exist() {
    assert_eq!(pcf8531().commands("44").data(&[0xFF]).lit(), [(0, 32)]);
    assert_eq!(pcf8814().commands("b8").data(&[0xFF]).lit(), [(0, 64)]);
    assert_eq!(pcf8820().commands("50").data(&[0xFF]).lit(), [(0, 64), (0, 65), (0, 66)]);
}

/// PCF8531 section 8.17: only DB4 counts, and the addressing mode does not matter.
#[test]
fn the_icon_bank_wraps_within_itself() {
    let mut rig = pcf8531();
    rig.commands("22 45 ff").data(&[0x10, 0xEF, 0xFF]);
    assert_eq!(rig.lit(), [(1, 33), (127, 33)]);
    assert_eq!(rig.chip.icons()[..3], [false, true, false]);
}

/// PCF8811 section 8.1.2.1.
#[test]
fn the_address_wraps_at_a_programmed_column_and_bank() {
    let lit = pcf8811().commands("18 01 19 01").data(&[0x01, 0x01, 0x01, 0x01, 0x02]).lit();
    assert_eq!(lit, [(1, 0), (0, 1), (0, 8), (1, 8)]);
}

/// PCF8811 section 8.1.1.
#[test]
fn the_basic_command_set_stays_in_its_bank() {
    let mut rig = Rig::new(Pcf8811Basic);
    for bank in 0..10 {
        rig.commands(&format!("b{bank}")).data(&[0; 128]);
    }
    rig.commands("81 0f 22 2f ab e1 af b2 17 0f").data(&[0x01; 2]);
    assert_eq!(rig.lit(), [(0, 16), (127, 16)]);
}

/// PCF8811 section 12.5.1.
#[test]
fn mirroring_the_columns_moves_only_later_writes() {
    assert_eq!(pcf8811().data(&[0x01]).commands("a1").data(&[0x01]).lit(), [(0, 0), (126, 0)]);
}

/// PCF8811 Table 19.
#[test]
fn the_data_order_puts_the_highest_bit_on_top() {
    assert_eq!(pcf8811().data(&[0x80]).commands("eb").data(&[0x80]).lit(), [(1, 0), (0, 7)]);
}
