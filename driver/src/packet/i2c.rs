//! I²C with control bytes.
//!
//! A control byte announces either one byte, or a stream that lasts until the transfer ends. A
//! stream makes the next kind start a new transfer, with its address and control byte. So up to two
//! bytes are no dearer as singles, and that is how they go when more follows.

use super::{Buffer, Kind, Packet};

/// The control bit Co: another control byte follows the next byte.
const SINGLE: u8 = 0x80;
/// The control bit RS or D/C.
const DATA: u8 = 0x40;

#[derive(Debug)]
pub struct I2cPacket<const N: usize> {
    /// Where the control byte of the open stream is.
    stream: usize,
    buffer: Buffer<N>,
}

impl<const N: usize> I2cPacket<N> {
    pub const fn control(kind: Kind) -> u8 {
        match kind {
            Kind::Command => 0,
            Kind::Data => DATA,
        }
    }
}

impl<const N: usize> Packet for I2cPacket<N> {
    const FIRST_COMMAND_CLOCKS: u32 = 3 * 9;

    fn new() -> Self {
        Self { stream: 0, buffer: Buffer::new() }
    }

    fn fill(&mut self, kind: Kind, bytes: &[u8]) -> usize {
        let control = Self::control(kind);
        let open = self.buffer.len - self.stream;
        // What follows the open stream must have room for its control byte and one more.
        match (open, self.buffer.bytes.get_mut(self.stream..).unwrap_or_default()) {
            (1.., [same, ..]) if *same == control => return self.buffer.extend(bytes),
            (0, _) => {}
            (2, [first, _, _, _, ..]) => *first |= SINGLE,
            (3, [first, _, second, moved, _, _, ..]) => {
                *first |= SINGLE;
                (*second, *moved) = (*first, *second);
                self.buffer.len += 1;
            }
            _ => return 0,
        }
        self.stream = self.buffer.len;
        self.buffer.extend(&[control]);
        self.buffer.extend(bytes)
    }

    fn take(&mut self) -> &[u8] {
        self.stream = 0;
        self.buffer.take()
    }

    fn cost(_: Kind, count: usize) -> usize {
        count + count.min(2)
    }
}
