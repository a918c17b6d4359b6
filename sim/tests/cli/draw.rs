//! `draw`: images through the real driver.

use image::{GrayImage, Rgba, RgbaImage};

use crate::support::{Folder, chips, pbm};

/// It crosses from one bank into the next, and has no symmetry.
const FLAG: [&str; 10] =
    ["11110", "10010", "11100", "10000", "10000", "10000", "10000", "10000", "10001", "11011"];

fn with_flag() -> Folder {
    Folder::new().with("flag.pbm", pbm(&FLAG))
}

#[test]
fn on_every_chip_and_bus_the_trace_renders_back_to_the_image() {
    let folder = with_flag();
    for chip in chips().iter().filter(|chip| chip.is_graphic) {
        for bus in chip.buses {
            let id = chip.id;
            folder
                .run(&format!("draw {id} flag.pbm --bus {bus} --trace a.trace"))
                .succeeds_quietly();
            let mut glass = folder.run(&format!("render {id} a.trace --text")).succeeds_quietly();
            glass.stdout = glass.stdout.replace('3', "1");
            assert_eq!(glass.corner(5, 10), FLAG, "{id} on {bus}");
            let lit = FLAG.concat().matches('1').count();
            assert_eq!(glass.stdout.matches('1').count(), lit, "{id} on {bus}");
        }
    }
}

#[test]
fn on_every_bus_a_character_chip_takes_text() {
    let folder = Folder::new().with("a.TXT", "\u{FEFF}Hello\r\nglass\r\n");
    for chip in chips().iter().filter(|chip| !chip.is_graphic) {
        for bus in chip.buses {
            let id = chip.id;
            folder.run(&format!("draw {id} a.TXT --bus {bus} --trace a.trace")).succeeds_quietly();
            let glass = folder.run(&format!("render {id} a.trace --text")).succeeds_quietly();
            let rows: Vec<_> = glass.lines().into_iter().map(str::trim_end).collect();
            assert_eq!(rows[..2], ["Hello", "glass"], "{id} on {bus}");
        }
    }
}

#[test]
fn a_character_chip_shows_an_image_through_its_glyphs() {
    let folder = Folder::new().with("flag.pbm", pbm(&FLAG[..8]));
    folder.run("draw pcf2113 flag.pbm --png a.png").succeeds_quietly();
    let image = folder.image("a.png");
    let row = |y| (0..5).map(|x| if image[(x, y)][0] == 0 { '1' } else { '0' }).collect();
    assert_eq!((0..8).map(row).collect::<Vec<String>>(), FLAG[..8]);
}

#[test]
fn a_character_chip_refuses_more_cells_than_it_has_glyphs() {
    let folder = Folder::new();
    // Each cell holds its own number in binary.
    let is_dark = |x: u32, y: u32| (1 + x / 5 + y / 8 * 12) >> (y % 8) & 1 == 1;
    let image = GrayImage::from_fn(60, 16, |x, y| [if is_dark(x, y) { 0 } else { 255 }].into());
    image.save(folder.path("a.png")).unwrap();
    folder.run("draw pcf2113 a.png").exits(2).says("only 13 different cells");
}

#[test]
fn with_no_file_to_save_the_glass_is_printed() {
    assert_eq!(with_flag().run("draw pcf8814 flag.pbm").succeeds_quietly().corner(5, 10), FLAG);
}

#[test]
fn a_binary_pbm_is_read() {
    let folder = Folder::new().with("a.pbm", b"P4\n# a comment\n3 2\n\xA0\x60");
    assert_eq!(folder.run("draw pcf8814 a.pbm").succeeds_quietly().corner(4, 2), ["1010", "0110"]);
}

#[test]
fn dark_is_on_and_transparent_is_off() {
    let folder = Folder::new();
    let colors = [[0, 0, 90, 255], [255, 255, 0, 255], [0, 0, 0, 0], [100, 100, 100, 255]];
    RgbaImage::from_fn(4, 1, |x, _| Rgba(colors[x as usize])).save(folder.path("a.png")).unwrap();
    assert_eq!(folder.run("draw pcf8531 a.png").succeeds_quietly().corner(4, 1), ["1001"]);
}

#[test]
fn four_greys_survive_a_png() {
    let folder = Folder::new();
    let greys = GrayImage::from_fn(101, 67, |x, y| [255 - 85 * ((x + y) % 4) as u8].into());
    greys.save(folder.path("in.png")).unwrap();
    assert_eq!(folder.run("draw pcf8820 in.png").succeeds_quietly().corner(5, 1), ["01230"]);
    folder.run("draw pcf8820 in.png --png out.png").succeeds_quietly();
    assert_eq!(folder.image("out.png"), greys);
}

#[test]
fn a_large_image_is_cut_and_leaves_the_icons_alone() {
    let folder = Folder::new();
    GrayImage::new(300, 300).save(folder.path("black.png")).unwrap();
    let outcome = folder.run("draw pcf8531 black.png").exits(0).says("cut to 128 × 33");
    assert_eq!(outcome.lines()[..33], vec!["1".repeat(128); 33]);
    assert_eq!(outcome.lines()[33], "0".repeat(128));
}

#[test]
fn each_frame_is_marked_and_holds_only_what_changed() {
    let folder = Folder::new().with("a.pbm", pbm(&["10"])).with("b.pbm", pbm(&["01"]));
    let trace =
        folder.run("draw pcf8814 a.pbm a.pbm b.pbm --bus spi4 --trace -").succeeds_quietly();
    let (_, frames) = trace.stdout.split_once("# frame 1\n").unwrap();
    let without_addresses: Vec<_> = frames.lines().filter(|line| !line.starts_with('c')).collect();
    assert_eq!(without_addresses, ["d 01", "# frame 2", "# frame 3", "d 00 01"]);
}

#[test]
fn a_vcd_names_the_pins_of_the_bus() {
    let folder = with_flag();
    for (bus, pins) in [
        ("i2c", "scl sda"),
        ("spi4", "sck mosi miso cs dc"),
        ("parallel8", "e rs rw d0 d1 d2 d3 d4 d5 d6 d7"),
    ] {
        let vcd =
            folder.run(&format!("draw pcf8811 flag.pbm --bus {bus} --vcd -")).succeeds_quietly();
        let declarations = vcd.stdout.lines().filter(|line| line.starts_with("$var"));
        let names: Vec<_> = declarations.filter_map(|line| line.split(' ').nth(4)).collect();
        assert_eq!(names.join(" "), pins);
    }
}

#[test]
fn text_that_does_not_fit_is_cut() {
    let folder = Folder::new().with("a.txt", "abcdefghijklm\nlost\n");
    let outcome = folder.run("draw pcf2113 a.txt").exits(0).says("cut to 12 × 2");
    assert_eq!(outcome.stdout, "abcdefghijkl\nm           \n");
}

#[test]
fn a_bus_that_the_chip_lacks_is_refused() {
    let outcome = with_flag().run("draw pcf8531 flag.pbm --bus spi4");
    outcome.exits(2).says("pcf8531 has no spi4 bus; it has i2c");
}

#[test]
fn bad_input_changes_no_file() {
    let folder = with_flag().with("cut.pbm", "P1\n4 4\n1").with("a.txt", "Hi").with("out", "old");
    let before = folder.names();
    for (arguments, message) in [
        ("missing.png --png new.png", "cannot read missing.png"),
        ("cut.pbm --png new.png", "cannot read cut.pbm"),
        ("a.txt --png new.png", "takes images, not text"),
        ("--png missing/new.png", "cannot write missing/new.png"),
        ("--png .", "cannot write ."),
        ("--png out", "two outputs are both named out"),
        ("--png ./flag.pbm", "./flag.pbm is an input"),
    ] {
        folder
            .run(&format!("draw pcf8531 --trace out flag.pbm {arguments}"))
            .exits(2)
            .says(message);
        assert_eq!((&folder.names(), folder.text("out").as_str()), (&before, "old"), "{arguments}");
    }
}

#[test]
fn an_image_too_large_to_hold_is_refused() {
    let folder = Folder::new().with("huge.pbm", "P4\n60000 60000\n");
    folder.run("draw pcf8531 huge.pbm").exits(2).says("limit");
}

#[cfg(unix)]
#[test]
fn a_link_is_written_through() {
    let folder = with_flag().with("target", "old");
    std::os::unix::fs::symlink("target", folder.path("link")).unwrap();
    folder.run("draw pcf8531 flag.pbm --trace link").succeeds_quietly();
    assert!(folder.path("link").is_symlink());
    assert!(folder.text("target").contains("# frame 1"));
}
