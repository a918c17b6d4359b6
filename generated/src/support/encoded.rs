//! The bytes of one command.

use core::{fmt, ops::Deref};

/// The bytes of one command, held inline. Dereferences to `[u8]`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Encoded {
    bytes: [u8; Self::CAPACITY],
    len: usize,
}

impl Encoded {
    const CAPACITY: usize = 8;

    #[doc(hidden)]
    pub const EMPTY: Self = Self { bytes: [0; Self::CAPACITY], len: 0 };

    #[doc(hidden)]
    #[inline(always)]
    pub const fn new<const N: usize>(bytes: [u8; N]) -> Self {
        const { assert!(N <= Self::CAPACITY) };
        let mut encoded = Self { len: N, ..Self::EMPTY };
        if let Some(used) = encoded.bytes.first_chunk_mut() {
            *used = bytes;
        }
        encoded
    }

    /// The generator refuses a spec whose commands would not fit.
    #[doc(hidden)]
    #[inline]
    pub fn push(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(self.len) {
            *slot = byte;
            self.len += 1;
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn count(&self) -> usize {
        self.len
    }

    /// The opcode, then any argument bytes.
    #[inline(always)]
    pub const fn as_bytes(&self) -> &[u8] {
        match self.bytes.split_at_checked(self.len) {
            Some((used, _)) => used,
            None => &[],
        }
    }
}

impl Deref for Encoded {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl AsRef<[u8]> for Encoded {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl fmt::Debug for Encoded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02x?}", self.as_bytes())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Encoded {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=[u8]:02x}", self.as_bytes());
    }
}
