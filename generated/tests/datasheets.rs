//! Figures that the datasheets print, against the generated conversions and tables.

use pcf_lcd_chips::capability::{Sensor, Voltage};
use pcf_lcd_chips::{
    Celsius, Chip, DecodeError, Decoder, Millicelsius, Millivolts, Registers, pcf2113, pcf8531,
    pcf8811, pcf8811_basic, pcf8814, pcf8820,
};

fn tuned<C: Voltage>(millivolts: u16) -> Registers<C> {
    let mut registers = Registers::RESET;
    registers.set_voltage(Millivolts(millivolts)).unwrap();
    registers
}

fn meaning<C: Chip>(_: C, bytes: &[u8]) -> Result<C::Command, DecodeError> {
    let mut decoder = Decoder::<C>::new();
    let last = bytes.iter().filter_map(|&byte| decoder.push(byte)).last();
    decoder.finish().or(last).unwrap().command
}

#[test]
fn printed_voltages_give_the_printed_registers() {
    use pcf8811_basic::{Voff, Vpr};
    let (range, vop): (pcf8531::VoltageRange, pcf8531::Vop) = tuned(7710).get();
    assert_eq!((range, vop.get()), (pcf8531::VoltageRange::High, 0b010_0000), "Table 9");
    let (range, vop): (pcf8820::VoltageRange, pcf8820::Vop) = tuned(8595).get();
    assert_eq!((range, vop.get()), (pcf8820::VoltageRange::Low, 0b101_1011), "Table 9");
    assert_eq!(tuned(6000).get::<pcf8811::Vpr>().get(), 100, "Table 27");
    let (voff, vpr): (Voff, Vpr) = tuned(6000).get();
    assert_eq!(pcf8811_basic::tables::rom_vop(voff, vpr), 100, "Table 27");
}

#[test]
fn the_nearest_legal_voltage_is_chosen() {
    // Section 8.1: 1.82 V and 80 mV a step, so 4.94 V and 5.02 V are neighbours.
    assert_eq!(tuned::<pcf2113::Pcf2113>(4979).voltage(), Millivolts(4940));
    assert_eq!(tuned::<pcf2113::Pcf2113>(4980).voltage(), Millivolts(4940), "a tie goes down");
    assert_eq!(tuned::<pcf2113::Pcf2113>(4981).voltage(), Millivolts(5020));
    // 6.54 V is as near to 6.5 V as 6.46 V is, but over the limit; 2.14 V is under the other.
    assert_eq!(tuned::<pcf2113::Pcf2113>(6500).voltage(), Millivolts(6460));
    assert_eq!(tuned::<pcf2113::Pcf2113>(2200).voltage(), Millivolts(2220));
}

#[test]
fn a_voltage_outside_the_limits_changes_nothing() {
    fn check<C: Voltage>(_: C, min: u16, max: u16) {
        for outside in [0, min - 1, max + 1, u16::MAX] {
            let mut registers = Registers::<C>::RESET;
            let error = registers.set_voltage(Millivolts(outside)).unwrap_err();
            assert_eq!((error.min.0, error.max.0, registers), (min, max, Registers::RESET));
        }
        for inside in (min..=max).step_by(37).chain([max]) {
            assert!((min..=max).contains(&tuned::<C>(inside).voltage().0));
        }
    }
    check(pcf8531::Pcf8531, 4000, 9000);
    check(pcf8820::Pcf8820, 7000, 14500);
    check(pcf8814::Pcf8814, 5000, 9000);
    check(pcf8811::Pcf8811, 3000, 9000);
    check(pcf8811_basic::Pcf8811Basic, 3000, 9000);
    check(pcf2113::Pcf2113, 2200, 6500);
}

#[test]
fn the_rom_table_is_as_printed() {
    let rom = pcf8811_basic::tables::ROM_VOP;
    assert_eq!(rom.map(|column| column[0]), [13, 48, 82, 116, 150, 185, 219, 253]);
    assert_eq!(rom.map(|column| column[28]), [35, 76, 116, 157, 198, 239, 256, 256]);
    assert_eq!(rom.as_flattened().iter().filter(|&&vop| vop == 256).count(), 139);
    assert_eq!(rom.as_flattened().iter().filter(|&&vop| vop > 200).count(), 223);
}

#[test]
fn linear_compensation_follows_the_formula() {
    // PCF8531, section 8.18.9: 7.71 V × (1 - 0.0026 × (T - 27)).
    let mut registers = tuned(7710);
    registers.set(pcf8531::TemperatureCoefficient::Tc7);
    assert_eq!(registers.voltage_at(Celsius(27)), Millivolts(7710));
    assert_eq!(registers.voltage_at(Celsius(-40)), Millivolts(9053));
    assert_eq!(registers.voltage_at(Celsius(77)), Millivolts(6708));
}

#[test]
fn segmented_compensation_follows_table_23() {
    use pcf8814::{SlopeA, SlopeB, SlopeC, SlopeD, TemperatureCompensation};
    let mut registers = tuned(6000);
    registers.set((SlopeA::Minus40, SlopeB::Minus20, SlopeC::Minus16, SlopeD::Minus4));
    let offset = |registers: &pcf8814::Registers, celsius| {
        i32::from(registers.voltage_at(Celsius(celsius)).0) - 6000
    };
    assert_eq!(offset(&registers, -10), 600, "the example below the table");
    assert_eq!(offset(&registers, -40), 600 + 30 * 40);
    assert_eq!(offset(&registers, 20), 0);
    assert_eq!(offset(&registers, 50), -30 * 16);
    assert_eq!(offset(&registers, 85), offset(&registers, 79), "TD stops at 63");
    registers.set(TemperatureCompensation::Off);
    assert_eq!(offset(&registers, -40), 0);
}

#[test]
fn sensor_readings_give_temperatures() {
    let td = |td| pcf8814::Pcf8814::temperature(pcf8814::TemperatureReading::new(td).unwrap());
    assert_eq!([td(0), td(16), td(32)], [-40_000, -10_000, 20_000].map(Millicelsius));
    let tr = |tr| pcf8820::Pcf8820::temperature(pcf8820::TemperatureReading::new(tr).unwrap());
    assert_eq!([tr(128), tr(118)], [27_000, 15_700].map(Millicelsius));
}

#[test]
fn illegal_values_cannot_be_built() {
    assert!(pcf8531::Bank::new(6).is_none());
    assert!(pcf8811::StartLine::new(72).is_none());
    assert!(pcf8811::StartLine::new(12).is_none());
    assert!(pcf8811::DataLength::new(0).is_none());
    assert!(pcf8814::ColumnHigh::new(6).is_none());
    assert_eq!(pcf8811::OtpTrim::new(-4).unwrap().bits(), 0b1_1100, "Table 37");
    assert_eq!(pcf8811::OtpTrim::from_bits(0b1_0000).unwrap().get(), -16, "Table 37");
    assert!(pcf8811::OtpTrim::new(16).is_none());
}

#[test]
fn flagged_bytes_say_why() {
    assert_eq!(meaning(pcf8531::Pcf8531, &[0x0D]), Err(DecodeError::Undefined));
    assert_eq!(meaning(pcf8531::Pcf8531, &[0x0A, 0x40]), Err(DecodeError::Reserved));
    assert_eq!(meaning(pcf8531::Pcf8531, &[0x46]), Err(DecodeError::OutOfRange));
    assert_eq!(meaning(pcf8811::Pcf8811, &[0x2C]), Err(DecodeError::Reserved));
    assert_eq!(meaning(pcf8811::Pcf8811, &[0x81]), Err(DecodeError::Truncated));
    assert_eq!(meaning(pcf8811::Pcf8811, &[0xE4]), Ok(pcf8811::Command::Nop), "an alias");
}

#[test]
fn commands_change_the_registers() {
    use pcf8820::{Command, GreyLevel, GreyLevels, GreyRegister};
    let mut registers = pcf8820::Registers::RESET;
    registers.apply(Command::GreyRegister(GreyRegister::new(2).unwrap()));
    registers.apply(Command::GreyLevel(GreyLevel::new(40).unwrap()));
    assert_eq!(registers.get::<GreyLevels>().0.map(GreyLevel::get), [0, 0, 40, 0]);

    let vpr = pcf8814::Vpr::new(0xC5).unwrap();
    let mut registers = pcf8814::Registers::RESET;
    registers.apply(pcf8814::Command::SetVopHigh(vpr.high()));
    assert_eq!(registers.get::<pcf8814::Vpr>().get(), 0xC0);
    registers.apply(pcf8814::Command::SetVopLow(vpr.low()));
    assert_eq!(registers.get::<pcf8814::Vpr>(), vpr);
    registers.apply(pcf8814::Command::SoftwareReset);
    assert_eq!(registers, pcf8814::Registers::RESET);
}
