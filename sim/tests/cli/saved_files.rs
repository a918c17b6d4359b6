//! Traces as editors, shells and people write them.

use crate::support::pipe;

const TRACE: &str =
    "# 21 °C\nc 01 20 09\n\nwait 5000\nd 1f 05 # P\ni2c 3c 80 01 40 ff\nreset\nc 0a\n";

#[track_caller]
fn assert_same(saved: impl AsRef<[u8]>) {
    let plain = pipe("decode pcf8531 - --json", TRACE).exits(0);
    assert_eq!(plain.summary(), "01, 20, 09, data×2, 01, data×1, 0a");
    assert_eq!(pipe("decode pcf8531 - --json", saved), plain);
}

#[track_caller]
fn assert_refused(saved: impl AsRef<[u8]>, message: &str) {
    pipe("decode pcf8531 -", saved).exits(2).says(message);
}

#[test]
fn encodings() {
    for text in [TRACE.to_owned(), format!("\u{FEFF}{TRACE}")] {
        assert_same(&text);
        assert_same(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_same(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    let latin1: Vec<_> = TRACE.replace(' ', "\u{A0}").chars().map(|it| it as u8).collect();
    assert_same(latin1);
}

#[test]
fn line_ends() {
    for end in ["\r\n", "\r", "  \n"] {
        assert_same(TRACE.replace('\n', end));
    }
    assert_same(TRACE.trim_end());
    assert_same(format!("{TRACE}\u{1A}"));
}

#[test]
fn spaces() {
    for space in ["  ", "\t", "\u{A0}", "\u{202F}", " \u{200B}"] {
        assert_same(TRACE.replace(' ', space));
    }
    assert_same(TRACE.replace('\n', "\n    "));
}

#[test]
fn leftovers_from_other_tools() {
    assert_same(TRACE.replace("# 21 °C", "---"));
    assert_same(TRACE.replace("reset", "\u{FEFF}reset"));
    assert_same(TRACE.replace("reset", "\u{1B}[1;32mreset\u{1B}[0m"));
    assert_same(TRACE.to_uppercase());
}

#[test]
fn every_spelling_of_a_byte_is_one_number() {
    let outcome = pipe("decode pcf8814 - --json", "c 1f 1F 0x1F 0X1F 1Fh 1FH 01Fh 0b0001_1111");
    assert_eq!(outcome.summary(), ["1f"; 8].join(", "));
}

#[test]
fn a_bare_byte_is_always_hex() {
    assert_eq!(pipe("decode pcf8814 - --json", "c 10 0b 0bh 5").summary(), "10, 0b, 0b, 05");
}

#[test]
fn what_is_not_plainly_a_byte_is_refused() {
    for word in ["010", "100", "1f05", "0x100", "0b2", "0x", "h", "+1", "-1", "1f,", "１f"] {
        assert_refused(format!("c 01\nd {word}"), &format!("<stdin>:2: `{word}` is not a byte"));
    }
}

#[test]
fn what_is_not_plainly_a_time_is_refused() {
    for word in ["010", "5ms", "1.5", "5,000", "-1", "4294967296"] {
        assert_refused(format!("wait {word}"), &format!("`{word}` is not a whole number of micro"));
    }
    assert_refused("wait 5 ms", "`wait` takes one number, in microseconds");
}

#[test]
fn a_malformed_line_says_what_it_needs() {
    assert_refused("01 20 09", "a line starts with c, d, i2c, wait or reset, not `01`");
    assert_refused("i2c", "`i2c` takes an address");
    assert_refused("reset 1", "`reset` takes nothing");
}

#[test]
fn another_kind_of_file_is_named() {
    assert_refused("$timescale 1 us $end", "this is a VCD file");
    assert_refused("PK\u{3}\u{4}", "if it is a sigrok session");
    assert_refused(b"\xFF\xFE\0\0c\0\0\0", "this is UTF-32");
}

#[test]
fn a_binary_file_does_not_flood_the_terminal() {
    let message = pipe("decode pcf8531 -", [0x07; 10_000]).exits(2).stderr;
    assert!(message.len() < 300 && !message.contains('\u{7}'), "{message:?}");
}

#[test]
fn a_line_may_be_one_mebibyte() {
    let longest = "#".repeat(1 << 20);
    assert_same(TRACE.replace("# 21 °C", &longest));
    assert_refused(format!("c 01\n#{longest}"), "<stdin>:2: this line is longer than the limit");
}
