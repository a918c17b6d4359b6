//! The worked examples of the PCF2113. They program no voltage, so it comes from outside.

use embedded_hal::delay::DelayNs;
use pcf_lcd_chips::capability::Parallel;
use pcf_lcd_chips::pcf2113::Pcf2113;
use pcf_lcd_sim::Simulator;

use crate::support::{Rig, bytes, rows, strobe};

/// A chip on a parallel bus, which waits out every instruction.
struct Wired<const WIDTH: usize>(Simulator<Pcf2113>);

impl<const WIDTH: usize> Wired<WIDTH>
where
    Pcf2113: Parallel<WIDTH>,
{
    fn new() -> Self {
        let chip = Simulator::new(Pcf2113);
        chip.set_external_supply(true);
        chip.delay().delay_ms(2);
        Self(chip)
    }

    fn send(&self, is_data: bool, values: &[u8]) -> &Self {
        for &value in values {
            strobe(&mut self.0.parallel::<WIDTH>(), is_data, value);
            self.0.delay().delay_us(22);
        }
        assert_eq!(self.0.findings(), []);
        self
    }

    fn commands(&self, hex: &str) -> &Self {
        self.send(false, &bytes(hex))
    }

    fn data(&self, values: impl AsRef<[u8]>) -> &Self {
        self.send(true, values.as_ref())
    }

    /// The rows, and the column and row of the cursor.
    #[track_caller]
    fn shows(&self, text: &[&str], cursor: (usize, usize)) {
        assert_eq!(rows(&self.0), text);
        assert_eq!(self.0.cursor(), Some(cursor));
    }
}

#[test]
fn table_21_four_bits() {
    Wired::<4>::new().commands("2  2 0  0 e  0 6").data([0x5, 0x0]).shows(&["P"], (1, 0));
}

#[test]
fn table_22_one_line() {
    let chip = Wired::<8>::new();
    chip.commands("30 0e 06").shows(&[""], (0, 0));
    chip.data("PHILIPS").shows(&["PHILIPS"], (7, 0));
    chip.commands("07").data(" ").shows(&["HILIPS"], (7, 0));
    // Step 14 prints "HILIPS M", but step 20 needs a shift at every write.
    chip.data("M").shows(&["ILIPS M"], (7, 0));
    chip.data("ICROKO").shows(&["MICROKO"], (7, 0));
    chip.commands("10 10").shows(&["MICROKO"], (5, 0));
    chip.data("C").shows(&["ICROCO"], (5, 0));
    chip.commands("1c").shows(&["MICROCO"], (6, 0));
    chip.commands("14").shows(&["MICROCO"], (7, 0));
    chip.data("M").shows(&["ICROCOM"], (7, 0));
    // The table has room for only the first nine characters.
    chip.commands("02").shows(&["PHILIPS MICROCOM"], (0, 0));
}

/// With its erratum: step 8 must be 60. The odd phase gets other dots than the table's, so that
/// the blinking can be seen.
#[test]
fn table_23_icons() {
    let chip = Wired::<8>::new();
    let first_icons = || chip.0.icons()[..5].to_vec();
    chip.commands("30 0e 06 40").data([0b01010]);
    assert_eq!(first_icons(), [false, true, false, true, false]);

    chip.commands("60").data([0b00011]).commands("31 0a 30 80").data("PHILIPS");
    chip.commands("02").shows(&["PHILIPS"], (0, 0));
    chip.0.delay().delay_ms(500);
    assert_eq!(first_icons(), [false, false, false, true, true]);
    chip.0.delay().delay_ms(500);
    assert_eq!(first_icons(), [false, true, false, true, false]);
}

#[test]
fn table_24_two_lines() {
    let chip = Wired::<8>::new();
    chip.commands("34 0e 06").data("PHILIPS").shows(&["PHILIPS", ""], (7, 0));
    chip.commands("c0").data("MICROCO").shows(&["PHILIPS", "MICROCO"], (7, 1));
    chip.commands("07").data("M").shows(&["HILIPS", "ICROCOM"], (7, 1));
    chip.commands("02").shows(&["PHILIPS", "MICROCOM"], (0, 0));
}

/// With its erratum: the control byte of step 22 goes before the read address.
#[test]
fn table_25_i2c() {
    let mut rig = Rig::new(Pcf2113);
    rig.chip.set_external_supply(true);
    rig.write(&bytes("00 20 0e 06")).data(b"PHILIPS");
    assert_eq!(rig.chip.cursor(), Some((7, 0)));

    // Returning home does not load the data register, so the first byte means nothing.
    let [_, second, third] = rig.write(&bytes("80 02 40")).read();
    assert_eq!([second, third], *b"HI");
    assert_eq!(rows(&rig.chip), ["PHILIPS"]);
    assert_eq!(rig.chip.findings(), []);
}
