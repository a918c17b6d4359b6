//! Plays a capture's events into a chip.

use std::collections::BTreeSet;

use anyhow::Result;
use pcf_lcd_chips::model::Effect;
use pcf_lcd_chips::{Chip, Decoded, Millivolts};

use super::capture::{self, Event};
use super::{Flagged, Source};
use crate::Finding;
use crate::framing::{DataRun, I2cFraming};
use crate::machine::{Kind, Machine};

/// A command or a run of data, with the line on which it starts.
#[derive(Debug)]
pub struct Item<C: Chip> {
    pub line: usize,
    pub what: What<C>,
    pub warnings: Vec<Finding>,
}

#[derive(Debug)]
pub enum What<C: Chip> {
    /// With the nominal voltage after it.
    Command(Decoded<C>, Option<Millivolts>),
    Data(usize),
}

type Sink<'a, C> = &'a mut dyn FnMut(Item<C>) -> Result<()>;

#[derive(Debug)]
pub struct Player<C: Chip> {
    pub machine: Machine<C>,
    /// Whether the pump was ever on, or a voltage programmed.
    pub has_own_supply: bool,
    address: Option<u8>,
    /// `None` during a write to another device.
    i2c: Option<I2cFraming>,
    other_addresses: BTreeSet<u8>,
    run: DataRun,
    /// Whether there were SPI bytes, and whether any was data.
    spi: (bool, bool),
    is_timed: bool,
    just_waited: bool,
    command_line: Option<usize>,
    data: Option<(usize, usize)>,
    flagged: Flagged,
}

impl<C: Chip> Player<C> {
    pub fn new(address: Option<u8>) -> Self {
        let mut machine = Machine::new();
        // A trace starts when the chip is ready.
        machine.busy_until = 0;
        Self {
            machine,
            has_own_supply: false,
            address,
            i2c: None,
            other_addresses: BTreeSet::new(),
            run: DataRun::default(),
            spi: (false, false),
            is_timed: false,
            just_waited: false,
            command_line: None,
            data: None,
            flagged: false,
        }
    }

    /// Plays a whole capture.
    pub fn run(source: &Source, sink: Sink<'_, C>) -> Result<(Self, Flagged)> {
        let mut player = Self::new(source.address);
        capture::open(source, |line, event| player.play(line, event, sink))?;
        player.end_data(sink)?;
        player.end_command(sink)?;
        for address in &player.other_addresses {
            eprintln!(
                "note: writes to the I²C address {address:02x} are not for this chip, and are left out"
            );
        }
        if player.spi == (true, false) {
            eprintln!("note: every SPI byte was taken for a command; for 4-line SPI, see --bus");
        }
        let flagged = player.flagged;
        Ok((player, flagged))
    }

    pub fn play(&mut self, line: usize, event: Event, sink: Sink<'_, C>) -> Result<()> {
        let buses = const { &C::MODEL.buses };
        match event {
            Event::Byte(kind, byte) => return self.byte(line, kind, byte, sink),
            Event::I2cStart(address) => {
                let is_ours = self
                    .address
                    .map_or(buses.i2c_addresses.contains(&address), |own| own == address);
                self.other_addresses.extend((!is_ours).then_some(address));
                self.i2c = is_ours.then(I2cFraming::default);
                self.machine.now += u64::from(buses.i2c_byte_ns);
                self.end_data(sink)?;
            }
            Event::I2cByte(byte) => {
                self.machine.now += u64::from(buses.i2c_byte_ns);
                if let Some(kind) = self.i2c.as_mut().and_then(|framing| framing.push(byte)) {
                    self.byte(line, kind, byte, sink)?;
                }
            }
            Event::SpiByte(byte) => {
                self.spi.0 = true;
                let kind = self.run.next_kind();
                self.byte(line, kind, byte, sink)?;
            }
            Event::SpiDeselect => {
                self.run.deselect();
                self.end_data(sink)?;
            }
            Event::Wait(nanoseconds) => {
                (self.is_timed, self.just_waited) = (true, true);
                self.machine.now = self.machine.now.saturating_add(nanoseconds).min(u64::MAX / 2);
            }
            Event::Reset => {
                self.end_command(sink)?;
                self.run = DataRun::default();
                self.machine.reset();
                self.machine.busy_until = 0;
            }
            Event::EndOfLine => self.end_data(sink)?,
        }
        Ok(())
    }

    fn byte(&mut self, line: usize, kind: Kind, byte: u8, sink: Sink<'_, C>) -> Result<()> {
        // Where a trace gives no time, the bus is taken to be slow enough for an ordinary instruction.
        if !self.is_timed {
            self.machine.busy_until = self.machine.busy_until.min(self.machine.now);
        } else if !std::mem::take(&mut self.just_waited) {
            self.machine.now += u64::from(const { C::MODEL.timing.instruction_ns });
        }
        if kind == Kind::Data {
            self.spi.1 = true;
            self.end_command(sink)?;
            self.data.get_or_insert((line, 0)).1 += 1;
            self.machine.data(byte);
            return Ok(());
        }
        self.end_data(sink)?;
        self.command_line.get_or_insert(line);
        let before = self.machine.nominal_voltage();
        let Some(decoded) = self.machine.command(byte) else { return Ok(()) };
        self.has_own_supply |= self.machine.pump_on() || self.machine.nominal_voltage() != before;
        if let Ok(Effect::DataLength(length)) =
            decoded.command.map(|command| C::facts(command).effect)
        {
            self.run = DataRun::announced(length);
        }
        self.emit_command(decoded, sink)
    }

    fn warnings(&mut self) -> Vec<Finding> {
        self.machine
            .findings
            .drain(..)
            .filter(|finding| !matches!(finding, Finding::Flagged(..)))
            .collect()
    }

    fn emit_command(&mut self, decoded: Decoded<C>, sink: Sink<'_, C>) -> Result<()> {
        self.flagged |= decoded.command.is_err();
        let (line, what) = (
            self.command_line.take().unwrap_or(0),
            What::Command(decoded, self.machine.nominal_voltage()),
        );
        sink(Item { line, what, warnings: self.warnings() })
    }

    fn end_command(&mut self, sink: Sink<'_, C>) -> Result<()> {
        self.machine.interrupt().map_or(Ok(()), |truncated| self.emit_command(truncated, sink))
    }

    fn end_data(&mut self, sink: Sink<'_, C>) -> Result<()> {
        let Some((line, count)) = self.data.take() else { return Ok(()) };
        sink(Item { line, what: What::Data(count), warnings: self.warnings() })
    }
}
