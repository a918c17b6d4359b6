//! Reads a trace or sigrok-cli's output as a stream of events.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow};

use super::sigrok::Sigrok;
use super::{BusName, input, trace};
use crate::machine::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A byte whose kind is known.
    Byte(Kind, u8),
    /// An I²C write to this address begins.
    I2cStart(u8),
    I2cByte(u8),
    /// The last byte of an I²C write was not acknowledged.
    I2cNack,
    /// An SPI byte that is a command, unless a command has announced data.
    SpiByte(u8),
    /// A stop condition, chip select rising, or the end of a line of a trace.
    EndOfTransfer,
    /// Nanoseconds.
    Wait(u64),
    Reset,
}

pub struct Capture<'a> {
    pub reader: Box<dyn Read + 'a>,
    /// For messages.
    pub name: String,
    pub bus: Option<BusName>,
}

impl Capture<'_> {
    /// `-` is standard input.
    pub fn open(path: &Path, bus: Option<BusName>) -> Result<Self> {
        let name = path.display().to_string();
        if name == "-" {
            return Ok(Self { reader: Box::new(io::stdin().lock()), name: "<stdin>".into(), bus });
        }
        let file = File::open(path).with_context(|| format!("cannot read {name}"))?;
        Ok(Self { reader: Box::new(file), name, bus })
    }

    /// Calls `each` with every event and its line number.
    pub fn read(self, mut each: impl FnMut(usize, Event) -> Result<()>) -> Result<()> {
        let Self { reader, name, bus } = self;
        let lines = input::lines(reader).with_context(|| format!("cannot read {name}"))?;
        let mut sigrok = Sigrok::new(bus);
        for (number, line) in (1..).zip(lines) {
            let line = line.with_context(|| format!("{name}:{number}"))?;
            let text = line.split('#').next().unwrap_or_default();
            let events = sigrok.parse(text).unwrap_or_else(|| trace::parse(text));
            for event in events.map_err(|cause| anyhow!("{name}:{number}: {cause}"))? {
                each(number, event)?;
            }
        }
        sigrok.finish().map_err(|cause| anyhow!("{name}: {cause}"))
    }
}
