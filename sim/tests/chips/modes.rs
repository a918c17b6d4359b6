//! How the graphic chips put RAM on the glass, and when they do not.

use pcf_lcd_chips::Millivolts;
use pcf_lcd_sim::Blank;

use crate::support::{pcf8531, pcf8811, pcf8814, pcf8820};

/// PCF8531 Table 7.
#[test]
fn blank_normal_all_on_and_inverse() {
    for (control, expected) in [("08", ".."), ("0c", "#."), ("09", "##"), ("0d", ".#")] {
        let corner = pcf8531().data(&[0x01]).commands("09").commands(control).corner(2, 1);
        assert_eq!(corner, [expected], "{control}");
    }
}

/// PCF8811 Table 14.
#[test]
fn all_on_overrides_inverse() {
    assert_eq!(pcf8811().data(&[0x01]).commands("a7 a5").lit().len(), 128 * 80);
}

#[test]
fn inverse_turns_each_grey_into_its_opposite() {
    let mut rig = pcf8820();
    assert_eq!(rig.data(&[0b11_10_01_00]).corner(1, 4).concat(), ".12#");
    assert_eq!(rig.commands("09 07").corner(1, 4).concat(), "#21.");
}

/// PCF8531 Table 8. The icon row is one of the rows of each rate.
#[test]
fn the_multiplex_rate_limits_the_rows() {
    for (rate, rows) in [("04", 17), ("06", 26), ("05", 34)] {
        assert_eq!(pcf8531().commands("09 09").commands(rate).lit().len(), 128 * rows);
    }
}

#[test]
fn icon_mode_drives_only_the_icon_row() {
    let lit = pcf8531().data(&[0xFF]).commands("45").data(&[0x10]).commands("09 0e").lit();
    assert_eq!(lit, [(1, 33)]);
}

/// PCF8811 sections 12.6 and 12.8.
#[test]
fn the_icon_row_does_not_scroll() {
    let mut rig = pcf8811();
    rig.commands("b9").data(&[0xC0]);
    assert!(rig.chip.icons().is_empty());
    assert_eq!(rig.commands("ef 40 10").lit(), [(0, 78 - 16), (0, 79)]);
    assert_eq!(rig.chip.icons()[..2], [true, false]);
}

/// PCF8811 section 12.5.2.
#[test]
fn mirroring_the_rows_acts_at_once() {
    assert_eq!(pcf8811().data(&[0x01]).commands("c8").lit(), [(0, 79)]);
    assert_eq!(pcf8814().data(&[0x01]).commands("c8").lit(), [(0, 64)]);
    assert_eq!(pcf8820().data(&[0x01]).commands("09 0a").lit(), [(0, 66)]);
}

/// PCF8814 section 11.7.
#[test]
fn the_start_line_scrolls() {
    assert_eq!(pcf8814().data(&[0b1001]).commands("42").lit(), [(0, 1), (0, 63)]);
}

/// PCF8814 Tables 16 and 18: eight rows, from row 16.
#[test]
fn a_partial_display_starts_on_its_start_row() {
    let lit = pcf8814().data(&[0x81]).commands("b1").data(&[0xFF]).commands("d7 ac 02").lit();
    assert_eq!(lit, [(0, 16), (0, 23)]);
}

/// PCF8820 Table 10, example 5.
#[test]
fn a_partial_screen_drives_eight_rows() {
    let lit = pcf8820().commands("09 05 09").lit();
    assert_eq!((lit.len(), lit.last()), (8 * 101, Some(&(100, 7))));
}

#[test]
fn a_blank_glass_has_a_reason() {
    for (commands, reason) in [
        ("ae a5", Blank::Mode("powered down")),
        ("ae", Blank::Mode("display off")),
        ("28", Blank::PumpOff),
        ("21", Blank::VoltageTooLow(Millivolts(3000 + 30 * 0x36))),
    ] {
        let mut rig = pcf8814();
        assert_eq!(rig.data(&[0x01]).chip.why_blank(), []);
        assert_eq!(rig.commands(commands).chip.why_blank(), [reason]);
        assert_eq!(rig.lit(), []);
    }
}

#[test]
fn an_external_supply_needs_no_pump() {
    let mut rig = pcf8814();
    rig.chip.set_external_supply(true);
    assert_eq!(rig.data(&[0x01]).commands("28").lit(), [(0, 0)]);
}
