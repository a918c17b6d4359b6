//! `render`: the glass after a trace, and why it would be blank.

use crate::support::{Folder, Outcome, pipe};

/// A PCF8531 that is on, at 1:34 and 7.71 V, with blank RAM, and on its function page.
fn pcf8531(then: &str) -> String {
    let blank = " 00".repeat(128);
    let clear: String = (0..6).map(|bank| format!("c 4{bank} 80\nd{blank}\n")).collect();
    format!("c 20 09 0c 05 01 0a 0b 07 a0 01\n{clear}c 40 80\n{then}")
}

fn is_blank(outcome: &Outcome) -> bool {
    outcome.stdout.starts_with('0') && !outcome.stdout.contains('1')
}

#[test]
fn text_has_a_digit_for_each_pixel() {
    let outcome = pipe("render pcf8531 - --text", pcf8531("d 07 01")).succeeds_quietly();
    assert_eq!(outcome.corner(3, 4), ["110", "100", "100", "000"]);
    assert_eq!(outcome.lines().iter().map(|row| row.len()).collect::<Vec<_>>(), [128; 34]);
}

#[test]
fn the_icon_row_is_where_it_sits_on_the_glass() {
    let outcome = pipe("render pcf8531 - --text", pcf8531("c 45 81\nd 10")).succeeds_quietly();
    assert_eq!(outcome.stdout.matches('1').count(), 1);
    assert!(outcome.lines()[33].starts_with("010"));
}

#[test]
fn a_grey_pixel_is_the_number_of_its_register() {
    let trace = "c 09 06 01 0c 04 01 0a 05 db 01 10\nd e4";
    assert_eq!(
        pipe("render pcf8820 - --text", trace).succeeds_quietly().corner(1, 4),
        ["0", "1", "2", "3"]
    );
}

#[test]
fn a_character_chip_prints_its_text_without_the_cursor() {
    let trace = "c 35 a8 34 0f\nd 48 69\nc c1\nd 21";
    let outcome = pipe("render pcf2113 - --text", trace).succeeds_quietly();
    assert_eq!(outcome.lines(), ["Hi          ", " !          "]);
}

#[test]
fn a_png_is_black_on_white_at_any_scale() {
    let folder = Folder::new().with("a.trace", pcf8531("d 00 01"));
    assert_eq!(
        folder.run("render pcf8531 a.trace --png a.png --scale 2").succeeds_quietly().stdout,
        ""
    );
    let image = folder.image("a.png");
    assert_eq!(image.dimensions(), (256, 68));
    let dark = image.enumerate_pixels().filter(|(.., pixel)| pixel[0] != 255);
    let dark: Vec<_> = dark.map(|(x, y, pixel)| (x, y, pixel[0])).collect();
    assert_eq!(dark, [(2, 0, 0), (3, 0, 0), (2, 1, 0), (3, 1, 0)]);
}

#[test]
fn says_why_the_glass_is_blank() {
    for (commands, reason) in [
        ("24", "powered down"),
        ("09 08", "display blank"),
        ("0a 06", "pump off"),
        ("0a 05 80", "voltage too low (2940 mV)"),
        ("24 0a 06", "powered down, pump off"),
    ] {
        let trace = pcf8531(&format!("d ff\nc {commands}"));
        let message = format!("note: the glass would be blank: {reason}");
        assert!(is_blank(&pipe("render pcf8531 - --text", &trace).exits(0).says(&message)));
        pipe("decode pcf8531 -", &trace).exits(0).says(&message);
    }
}

#[test]
fn an_external_supply_lights_the_glass_with_the_pump_off() {
    let outcome = pipe("render pcf8531 - --text --external-supply", pcf8531("d 01\nc 0a 06"));
    assert_eq!(outcome.succeeds_quietly().corner(2, 1), ["10"]);
}

#[test]
fn a_trace_that_leaves_the_voltage_alone_is_taken_to_have_an_external_supply() {
    let outcome = pipe("render pcf8531 - --text", "c 20 09 0c\nd 01 00");
    assert_eq!(outcome.says("unless V_LCD comes from outside").corner(2, 1), ["10"]);
}

#[test]
fn a_reset_turns_the_glass_off() {
    assert!(is_blank(
        &pipe("render pcf8531 - --text", pcf8531("d ff\nreset")).says("powered down")
    ));
}

#[test]
fn a_flagged_byte_is_reported_beside_the_picture() {
    let outcome = pipe("render pcf8531 - --text", pcf8531("c 0d\nd 01")).exits(1);
    assert_eq!(outcome.stderr, "error: line 15: 0d: undefined\n");
    assert_eq!(outcome.corner(2, 1), ["10"]);
}

#[test]
fn a_lasting_warning_is_shown_once() {
    let outcome = pipe("render pcf8531 - --text", pcf8531("c 0a ff 01\nd 00\nc 40 80")).exits(0);
    assert_eq!(outcome.stderr, "warning: line 15: over-voltage: 10560 mV is over the limit\n");
}

#[test]
fn a_flood_of_errors_is_only_counted() {
    let outcome = pipe("render pcf8531 - --text", pcf8531(&"c 0d\n".repeat(50))).exits(1);
    assert_eq!(outcome.says("and 30 more").stderr.lines().count(), 21);
}

#[test]
fn needs_an_output() {
    pipe("render pcf8531 -", "").exits(2).says("--text");
}

#[test]
fn a_bad_trace_leaves_the_old_picture() {
    let folder = Folder::new().with("a.png", "old");
    folder.pipe("render pcf8531 - --png a.png", "c 01\nnonsense").exits(2);
    assert_eq!((folder.names().len(), folder.text("a.png").as_str()), (1, "old"));
}

#[test]
fn the_trace_is_not_overwritten() {
    let folder = Folder::new().with("a.trace", "c 01");
    folder.run("render pcf8531 a.trace --png a.trace").exits(2).says("a.trace is an input");
    assert_eq!(folder.text("a.trace"), "c 01");
}
