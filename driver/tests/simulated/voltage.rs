//! The voltage guard.

use pcf_lcd::chips::capability::Drivable;
use pcf_lcd::chips::pcf8531::{self, Pcf8531};
use pcf_lcd::chips::pcf8811_basic::Pcf8811Basic;
use pcf_lcd::chips::pcf8814::{self, Pcf8814};
use pcf_lcd::chips::{Chip, Decoder, Register, Setting};
use pcf_lcd::memory::Memory;
use pcf_lcd::{Builder, Bus, Celsius, Display, Error, MillivoltOffset, Millivolts, Refusal};
use pcf_lcd_sim::{Finding, Simulator};
use proptest::prelude::Rng;

/// One combination of the fields that set a chip's voltage.
#[derive(Clone, Copy, Debug)]
struct Combination(u32);

impl<C: Chip> Register<C> for Combination {
    fn read(_: &[u8]) -> Self {
        unreachable!("the tests only write it")
    }

    fn write(self, image: &mut [u8]) {
        C::MODEL.voltage.unwrap().main.select(self.0, image);
    }
}

impl<C: Chip> Setting<C> for Combination {}

/// The simulator checks its voltage after every command.
fn every_pair<C: Drivable, B: Bus<C>, M: Memory<C>>(chip: Simulator<C>, mut lcd: Display<C, B, M>) {
    let Some(model) = C::MODEL.voltage else { return };
    chip.set_temperature(Celsius(model.celsius.0));
    let all = (0..model.main.combinations()).map(Combination);
    let legal: Vec<_> = all.filter(|&it| lcd.set(it).is_ok()).collect();
    assert!(legal.len() > 20);
    for (index, &one) in legal.iter().enumerate() {
        lcd.set(one).unwrap();
        for &other in &legal[..index] {
            lcd.set(other).and_then(|()| lcd.set(one)).unwrap();
        }
        assert_eq!(chip.findings(), [], "to and from {one:?}");
        chip.clear_log();
    }
}

/// Random commands, which the driver must send or else refuse without a trace.
fn any_command<C: Drivable, B: Bus<C>, M: Memory<C>>(
    chip: Simulator<C>,
    mut lcd: Display<C, B, M>,
) {
    let (mut rng, mut decoder) = (crate::seeded(), Decoder::<C>::new());
    let ends = C::MODEL.voltage.map_or([0; 2], |voltage| voltage.celsius.into());
    let mut sent = 0;
    for round in 0..3000 {
        let Some(Ok(command)) = decoder.push(rng.random()).map(|it| it.command) else { continue };
        chip.clear_log();
        chip.set_temperature(Celsius(ends[round % 2]));
        let before = *lcd.registers();
        match lcd.send(command) {
            Ok(()) => sent += 1,
            Err(Error::Refused(_)) => {
                assert_eq!((chip.transfers(), *lcd.registers()), (vec![], before), "{command:?}");
            }
            Err(error) => panic!("{command:?}: {error}"),
        }
        assert_eq!(chip.findings(), [], "{command:?}");
    }
    assert!(sent > 500 && !chip.has_entered_calibration(), "{sent} were sent");
}

macro_rules! guarded {
    ($module:ident, $chip:ty, $kind:ident, [$bus:ident $(, $others:ident)*]) => {
        mod $module {
            #[test]
            fn no_change_passes_through_too_much() {
                let (chip, lcd) = start!(<$chip>::default(), $bus);
                crate::voltage::every_pair(chip, lcd);
            }

            #[test]
            fn no_typed_command_does_harm() {
                let (chip, lcd) = start!(<$chip>::default(), $bus);
                crate::voltage::any_command(chip, lcd);
            }
        }
    };
}

mod each_chip {
    pcf_lcd::chips::__each_chip!(guarded);
}

/// PCF8814, section 11.9: from BF to C0, the high part first would pass through DF, which is 9.69 V.
#[test]
fn the_part_that_falls_goes_first() {
    let uncompensated = pcf8814::TemperatureCompensation::Off;
    let (chip, mut lcd) = start!(Pcf8814, spi4, set(uncompensated), voltage(Millivolts(8730)));
    assert_eq!(lcd.set_voltage(Millivolts(8760)), Ok(Millivolts(8760)));
    assert_eq!(lcd.set_voltage(Millivolts(8730)), Ok(Millivolts(8730)));
    assert_eq!(chip.trace(), "c 80 26\nc 25 9f\n");
}

/// PCF8811, Table 11, note 8: V_PR, then V_OFF, then any command.
#[test]
fn the_basic_set_gets_its_voltage_in_order() {
    let (chip, mut lcd) = start!(Pcf8811Basic, spi4);
    let given = lcd.set_voltage(Millivolts(7000)).unwrap();
    let trace = chip.trace();
    let bytes: Vec<_> = trace.split_whitespace().skip(1).collect();
    let is_in_order = |it: &[&str]| matches!(it, ["81", _, offset, _] if offset.starts_with('2'));
    assert!(!bytes.is_empty() && bytes.chunks(4).all(is_in_order), "{trace}");
    assert_eq!(chip.voltage(), Some(given));
    assert!(given.0.abs_diff(7000) <= 30);
}

/// PCF8531, section 12: TC7 is −0.26 % a kelvin from 27 °C, so 8 V become 9.40 V at −40 °C.
#[test]
fn the_guard_counts_temperature_and_offset() {
    let chip = Simulator::new(Pcf8531);
    let builder = || {
        let builder = Builder::new(Pcf8531, bus!(i2c, chip));
        builder.set(pcf8531::TemperatureCoefficient::Tc7).voltage(Millivolts(8000))
    };
    let Err(Refusal::OverVoltage { peak, limit, .. }) = builder().build() else { panic!() };
    assert!(limit == Millivolts(9000) && peak.0.abs_diff(9400) < 30, "{peak}");
    let indoors = || builder().temperature_range(Celsius(0)..=Celsius(50));
    assert!(indoors().build().is_ok());

    let mut lcd =
        indoors().calibration_offset(MillivoltOffset(400)).init(&mut chip.delay()).unwrap();
    chip.set_voltage_offset(MillivoltOffset(400));
    assert!(chip.voltage().unwrap().0.abs_diff(8000) <= 15);
    chip.clear_log();
    let refused = lcd.set_voltage(Millivolts(8500));
    assert!(matches!(refused, Err(Error::Refused(Refusal::OverVoltage { .. }))));
    assert!(matches!(lcd.set_voltage(Millivolts(2000)), Err(Error::Refused(Refusal::Voltage(_)))));
    assert_eq!(chip.transfers(), []);
}

#[test]
fn the_simulator_would_have_noticed() {
    let (chip, _) = start!(Pcf8531, i2c);
    chip.set_voltage_offset(MillivoltOffset(2000));
    assert!(matches!(chip.findings()[..], [Finding::OverVoltage(_)]));
}

#[test]
fn an_external_supply_keeps_the_pump_off() {
    let (chip, mut lcd) = start!(Pcf8531, i2c, external_supply());
    assert_eq!(chip.registers().get::<pcf8531::Pump>(), pcf8531::Pump::Off);
    assert_eq!(lcd.set(pcf8531::Pump::On), Err(Refusal::ExternalSupply.into()));
    assert_eq!(lcd.set_voltage(Millivolts(7000)), Err(Refusal::ExternalSupply.into()));
}
