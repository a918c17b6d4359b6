//! The PCF2113 beyond its worked examples.

use crate::support::{pcf2113, rows};

/// Section 16.5.
#[test]
fn after_the_40th_character_comes_the_next_line() {
    assert_eq!(rows(&pcf2113().commands("a7").data(b"ab").chip), ["", "b"]);
    assert_eq!(rows(&pcf2113().commands("e7").data(b"ab").chip), ["b", ""]);
}

/// Section 9.3.1.
#[test]
fn the_address_can_step_down() {
    assert_eq!(rows(&pcf2113().commands("04 82").data(b"abc").chip), ["cba", ""]);
}

/// Section 9.5.
#[test]
fn each_line_shifts_round_within_itself() {
    let mut rig = pcf2113();
    rig.data(b"a").commands("a7").data(b"zb").commands("1c");
    assert_eq!(rows(&rig.chip), ["za", " b"]);
}

#[test]
fn each_layout_has_its_size() {
    for (function_set, widths) in [("30", &[24][..]), ("34", &[12, 12]), ("32", &[12])] {
        let text = pcf2113().commands(function_set).chip.text();
        assert_eq!(text.iter().map(String::len).collect::<Vec<_>>(), widths);
    }
}

/// Section 9.1.
#[test]
fn clearing_also_undoes_the_shift_and_steps_up_again() {
    let mut rig = pcf2113();
    rig.data(b"old text").commands("18 04 01").wait_ms(2).data(b"new");
    assert_eq!(rows(&rig.chip), ["new", ""]);
}

/// Section 9.4.1.
#[test]
fn text_outlasts_the_display_being_off() {
    let mut rig = pcf2113();
    assert_eq!(rows(&rig.data(b"a").commands("08").chip), ["", ""]);
    assert_eq!(rows(&rig.commands("0c").chip), ["a", ""]);
}

/// Section 9.4.2: five dots in the eighth line.
#[test]
fn the_cursor_is_an_underline() {
    let mut rig = pcf2113();
    assert_eq!(rig.lit(), [(0, 7), (1, 7), (2, 7), (3, 7), (4, 7)]);
    assert_eq!(rig.commands("0c").lit(), []);
}

/// Section 9.10: only DB4 to DB0 count.
#[test]
fn a_user_glyph_shows_its_dots() {
    let mut rig = pcf2113();
    rig.commands("78").data(&[0b1111_0000, 0b0001_1001]).commands("80").data(&[7]);
    assert_eq!(rig.corner(5, 3), ["#....", "##..#", "....."]);
    assert_eq!(rows(&rig.chip), ["▒", ""]);
}

/// Section 9.7.
#[test]
fn a_glyph_address_keeps_bit_6_of_the_text_address() {
    let mut rig = pcf2113();
    rig.commands("c0 40").data(&[0b11111]).commands("80").data(&[0, 8]);
    assert_eq!(rig.corner(11, 1), ["......#####"]);
}

/// Sections 10.2 and 10.3.
#[test]
fn icon_mode_shows_the_icons_and_no_text() {
    let mut rig = pcf2113();
    rig.data(b"a").commands("57").data(&[0b00001]).commands("35 0c");
    let icons = rig.chip.icons();
    assert_eq!((icons.len(), icons.iter().position(|&on| on)), (120, Some(119)));
    assert_eq!(rows(&rig.chip), ["", ""]);
    assert_eq!(rig.lit().len(), 1);
}

/// Section 10.8.
#[test]
fn columns_and_rows_can_be_mirrored() {
    let mut rig = pcf2113();
    rig.commands("0c 78").data(&[0b10000]).commands("80").data(&[7]);
    // There is a gap of one dot between cells.
    assert_eq!(rig.commands("35 06").lit(), [(12 * 6 - 2, 0)]);
    assert_eq!(rig.commands("05").lit(), [(0, 2 * 9 - 2)]);
}
