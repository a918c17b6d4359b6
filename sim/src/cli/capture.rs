//! Reads a trace or sigrok-cli's output as a stream of events.

use std::fs::File;
use std::io::{self, Read};

use anyhow::{Context, Result, anyhow};

use super::sigrok::Sigrok;
use super::{BusName, Source, input, trace};
use crate::machine::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A byte whose kind is known.
    Byte(Kind, u8),
    /// An I²C write to this address begins.
    I2cStart(u8),
    I2cByte(u8),
    /// An SPI byte that is a command, unless a command has announced data.
    SpiByte(u8),
    SpiDeselect,
    /// Nanoseconds.
    Wait(u64),
    Reset,
    /// A line of a trace file ends.
    EndOfLine,
}

/// Calls `each` with every event and its line number.
pub fn open(source: &Source, each: impl FnMut(usize, Event) -> Result<()>) -> Result<()> {
    let name = source.trace.display().to_string();
    if name == "-" {
        return read(io::stdin().lock(), "<stdin>", source.bus, each);
    }
    read(
        File::open(&source.trace).with_context(|| format!("cannot read {name}"))?,
        &name,
        source.bus,
        each,
    )
}

pub fn read(
    reader: impl Read,
    name: &str,
    bus: Option<BusName>,
    mut each: impl FnMut(usize, Event) -> Result<()>,
) -> Result<()> {
    let mut lines = input::lines(reader).with_context(|| format!("cannot read {name}"))?;
    let mut sigrok = Sigrok::new(bus);
    for number in 1.. {
        let Some(line) = lines.next().with_context(|| format!("{name}:{number}"))? else { break };
        let text = line.split('#').next().unwrap_or_default();
        let events = sigrok.parse(text).unwrap_or_else(|| trace::parse(text));
        for event in events.map_err(|cause| anyhow!("{name}:{number}: {cause}"))? {
            each(number, event)?;
        }
    }
    sigrok.finish().map_err(|cause| anyhow!("{name}: {cause}"))
}
