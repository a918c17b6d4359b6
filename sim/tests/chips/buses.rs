//! Each bus's framing, and the record of what crossed it.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use pcf_lcd_chips::pcf8814::{Address, Pcf8814};
use pcf_lcd_sim::{BusError, Fault, Simulator, Transfer};

use crate::support::{bytes, pcf8814};

/// PCF8814 Tables 4 and 5.
#[test]
fn the_last_control_byte_holds_for_the_rest_of_a_write() {
    let mut rig = pcf8814();
    rig.write(&bytes("c0 01 80 b1 40 80 01")).commands("b2").data(&[0x01]);
    assert_eq!(rig.lit(), [(0, 0), (2, 8), (1, 15), (3, 16)]);
}

#[test]
fn only_the_chips_own_address_is_acknowledged() {
    let mut i2c = Simulator::new(Pcf8814).i2c(Address::Sa1HighSa0Low);
    assert_eq!(i2c.write(0x3C, &[0x00, 0xE3]), Err(BusError::NoAcknowledge));
    assert_eq!(i2c.write(0x3E, &[0x00, 0xE3]), Ok(()));
}

/// PCF8814 section 9.1.1.
#[test]
fn on_four_line_spi_a_pin_marks_data() {
    let chip = Simulator::new(Pcf8814);
    let (mut spi, mut select) = chip.spi4();
    spi.write(&[0xB1]).unwrap();
    select.set_high().unwrap();
    spi.write(&[0xB1]).unwrap();
    assert_eq!(chip.trace(), "c b1\nd b1\n");
}

#[test]
fn on_three_line_spi_data_ends_with_its_length_or_with_chip_select() {
    let chip = Simulator::new(Pcf8814);
    chip.spi3().write(&bytes("e8 01 a7 a7 e8 09 a7")).unwrap();
    chip.spi3().write(&bytes("a7")).unwrap();
    assert_eq!(chip.trace(), "c e8 01\nd a7\nc a7 e8 09\nd a7\nc a7\n");
}

/// PCF8814 section 9.2.1.
#[test]
fn on_nine_bit_serial_chip_select_drops_an_unfinished_word() {
    let chip = Simulator::new(Pcf8814);
    // 0 1011_0001, 1 0000_0011, and six bits more.
    chip.serial9().write(&[0b0101_1000, 0b1100_0000, 0b1111_1111]).unwrap();
    chip.serial9().write(&[0b0101_0011, 0b1000_0000]).unwrap();
    assert_eq!(chip.trace(), "c b1\nd 03\nc a7\n");
}

#[test]
fn a_fault_delivers_the_bytes_before_it_and_strikes_once() {
    let rig = pcf8814();
    let mut i2c = rig.chip.i2c(Address::Sa1LowSa0Low);
    rig.chip.inject(Fault::AfterBytes(2));
    assert_eq!(i2c.write(0x3C, &[0x40, 0x01, 0x02]), Err(BusError::Injected));
    assert_eq!(i2c.write(0x3C, &[0x40, 0x04]), Ok(()));
    assert_eq!(rig.lit(), [(0, 0), (1, 2)]);
}

#[test]
fn the_log_holds_what_happened_since_it_was_cleared() {
    let mut rig = pcf8814();
    rig.commands("e4").chip.clear_log();
    let mut reset = rig.commands("a7").chip.reset_pin();
    reset.set_low().unwrap();
    rig.chip.delay().delay_ms(1);
    reset.set_high().unwrap();
    let write = Transfer::I2cWrite { address: 0x3C, bytes: vec![0x00, 0xA7] };
    assert_eq!(rig.chip.transfers(), [write, Transfer::Wait(1_000_000), Transfer::Reset]);
    assert_eq!(rig.chip.trace(), "i2c 3c 00 a7\nwait 1000\nreset\n");
    assert_eq!(rig.chip.findings(), []);
}

#[test]
fn a_bus_can_go_to_another_thread() {
    let chip = Simulator::new(Pcf8814);
    let mut spi = chip.spi3();
    std::thread::spawn(move || spi.write(&[0xA7])).join().unwrap().unwrap();
    assert_eq!(chip.trace(), "c a7\n");
}
