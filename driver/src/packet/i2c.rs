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

    #[inline(always)]
    fn new() -> Self {
        Self { stream: 0, buffer: Buffer::new() }
    }

    fn fill(&mut self, kind: Kind, bytes: &[u8]) -> usize {
        let control = Self::control(kind);
        let Buffer { len, bytes: packet } = &mut self.buffer;
        if *len == 0 || packet.get(self.stream) != Some(&control) {
            // The new stream needs room for its control byte and one more.
            match (*len - self.stream, packet.get_mut(self.stream..)) {
                (0, Some([next, ..])) => *next = control,
                (2, Some([first, _, next, _, ..])) => (*first, *next) = (*first | SINGLE, control),
                (3, Some([first, _, second, moved, next, _, ..])) => {
                    *first |= SINGLE;
                    (*second, *moved, *next) = (*first, *second, control);
                    *len += 1;
                }
                _ => return 0,
            }
            (self.stream, *len) = (*len, *len + 1);
        }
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
