//! The framings that run over SPI, and the lack of one on a parallel bus.

use core::marker::PhantomData;

use pcf_lcd_chips::Chip;

use super::{Buffer, Kind, Packet};

/// Bytes of one kind, for a bus with a data/command pin.
#[derive(Debug)]
pub struct PlainPacket<const N: usize> {
    pub kind: Kind,
    buffer: Buffer<N>,
}

impl<const N: usize> Packet for PlainPacket<N> {
    const FIRST_COMMAND_CLOCKS: u32 = 8;

    fn new() -> Self {
        Self { kind: Kind::Command, buffer: Buffer::new() }
    }

    fn fill(&mut self, kind: Kind, bytes: &[u8]) -> usize {
        if self.buffer.len > 0 && kind != self.kind {
            return 0;
        }
        self.kind = kind;
        self.buffer.extend(bytes)
    }

    fn take(&mut self) -> &[u8] {
        self.buffer.take()
    }
}

/// The data-length command and its argument.
const ANNOUNCEMENT: usize = 2;
const LONGEST_RUN: usize = u8::MAX as usize;

/// 3-line SPI: commands, or one announced run of data. The chip ends a run when chip select rises,
/// so a run never spans two transfers.
#[derive(Debug)]
pub struct Spi3Packet<C> {
    packet: PlainPacket<{ ANNOUNCEMENT + LONGEST_RUN }>,
    chip: PhantomData<C>,
}

impl<C: Chip> Packet for Spi3Packet<C> {
    const FIRST_COMMAND_CLOCKS: u32 = 8;

    fn new() -> Self {
        Self { packet: PlainPacket::new(), chip: PhantomData }
    }

    fn fill(&mut self, kind: Kind, bytes: &[u8]) -> usize {
        if kind == Kind::Data && self.packet.buffer.len == 0 {
            self.packet.fill(kind, &[const { C::MODEL.buses.data_length }, 0]);
        }
        let taken = self.packet.fill(kind, bytes);
        if self.packet.kind == Kind::Data {
            let [_, length, ..] = &mut self.packet.buffer.bytes;
            *length += taken as u8;
        }
        taken
    }

    fn take(&mut self) -> &[u8] {
        self.packet.take()
    }

    fn cost(kind: Kind, count: usize) -> usize {
        if kind == Kind::Data && count > 0 { ANNOUNCEMENT + count } else { count }
    }
}

/// Eight 9-bit words fill nine bytes, so a full packet needs no padding.
const WORDS: usize = 8 * 16;

/// 9-bit words, packed for an 8-bit SPI. The zeros that pad the last byte are less than a word,
/// which the chip drops when chip select rises.
#[derive(Debug)]
pub struct Serial9Packet {
    words: usize,
    bytes: [u8; WORDS * 9 / 8],
}

impl Packet for Serial9Packet {
    const FIRST_COMMAND_CLOCKS: u32 = 9;

    fn new() -> Self {
        Self { words: 0, bytes: [0; WORDS * 9 / 8] }
    }

    fn fill(&mut self, kind: Kind, bytes: &[u8]) -> usize {
        let before = self.words;
        for &byte in bytes {
            let (index, offset) = (self.words * 9 / 8, self.words % 8);
            let Some([first, second, ..]) = self.bytes.get_mut(index..) else { break };
            let word = u16::from_be_bytes([u8::from(kind == Kind::Data), byte]);
            let [high, low] = (word << (7 - offset)).to_be_bytes();
            (*first, *second) = (if offset == 0 { high } else { *first | high }, low);
            self.words += 1;
        }
        self.words - before
    }

    fn take(&mut self) -> &[u8] {
        let bits = core::mem::take(&mut self.words) * 9;
        self.bytes.get(..bits.div_ceil(8)).unwrap_or_default()
    }
}
