//! Bus framing: packs commands and data into transfers, with no I/O.

mod i2c;
mod serial;

pub use i2c::I2cPacket;
pub use serial::{PlainPacket, Serial9Packet, Spi3Packet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Command,
    Data,
}

/// One transfer under construction, in RAM.
pub trait Packet {
    /// The clocks from the start of a transfer to the end of its first command byte.
    const FIRST_COMMAND_CLOCKS: u32;

    fn new() -> Self;

    /// Takes as many of `bytes` as it can, and says how many. An empty packet takes at least one.
    fn fill(&mut self, kind: Kind, bytes: &[u8]) -> usize;

    /// Empties the packet, and returns what it held.
    fn take(&mut self) -> &[u8];

    /// The bytes on the wire for `count` bytes of one kind, between others of the other kind.
    fn cost(_kind: Kind, count: usize) -> usize {
        count
    }
}

/// The bytes of a packet.
#[derive(Debug)]
#[repr(C)]
struct Buffer<const N: usize> {
    len: usize,
    bytes: [u8; N],
}

impl<const N: usize> Buffer<N> {
    #[inline(always)]
    fn new() -> Self {
        Self { len: 0, bytes: [0; N] }
    }

    /// Appends as many of `bytes` as fit, and says how many.
    #[inline(always)]
    fn extend(&mut self, bytes: &[u8]) -> usize {
        let Some(free) = self.bytes.get_mut(self.len..) else { return 0 };
        let count = copy(bytes, free);
        self.len += count;
        count
    }

    fn take(&mut self) -> &[u8] {
        self.bytes.get(..core::mem::take(&mut self.len)).unwrap_or_default()
    }
}

/// Copies as many bytes as both sides have. On a Cortex-M0 this is a tenth of the size of `memcpy`.
#[inline(never)]
fn copy(mut from: &[u8], mut to: &mut [u8]) -> usize {
    let count = from.len().min(to.len());
    loop {
        match (from, to) {
            ([a, b, c, d, e, f, g, h, more @ ..], [i, j, k, l, m, n, o, p, rest @ ..]) => {
                (*i, *j, *k, *l, *m, *n, *o, *p) = (*a, *b, *c, *d, *e, *f, *g, *h);
                (from, to) = (more, rest);
            }
            ([byte, more @ ..], [slot, rest @ ..]) => (*slot, from, to) = (*byte, more, rest),
            _ => return count,
        }
    }
}
