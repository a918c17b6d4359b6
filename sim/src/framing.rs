//! Undoes each bus's framing, as a chip's interface does. None of this is shared with the driver.

use crate::machine::Kind;

/// The bytes of one I²C write, after the address.
#[derive(Clone, Copy, Debug, Default)]
pub enum I2cFraming {
    #[default]
    Control,
    Single(Kind),
    Stream(Kind),
}

impl I2cFraming {
    /// What `byte` is, unless it is a control byte.
    pub fn push(&mut self, byte: u8) -> Option<Kind> {
        match *self {
            Self::Control => {
                let kind = if byte & 0b0100_0000 == 0 { Kind::Command } else { Kind::Data };
                *self =
                    if byte & 0b1000_0000 == 0 { Self::Stream(kind) } else { Self::Single(kind) };
                None
            }
            Self::Single(kind) => {
                *self = Self::Control;
                Some(kind)
            }
            Self::Stream(kind) => Some(kind),
        }
    }

    /// What the last control byte announced, if nothing has used that up.
    pub fn announced(self) -> Option<Kind> {
        match self {
            Self::Control => None,
            Self::Single(kind) | Self::Stream(kind) => Some(kind),
        }
    }
}

/// The run of data that a command announced on 3-line SPI.
#[derive(Clone, Copy, Debug, Default)]
pub struct DataRun {
    left: u8,
    has_begun: bool,
}

impl DataRun {
    pub fn announced(length: u8) -> Self {
        Self { left: length, has_begun: false }
    }

    /// What the next byte is.
    pub fn next_kind(&mut self) -> Kind {
        let Some(left) = self.left.checked_sub(1) else { return Kind::Command };
        *self = Self { left, has_begun: true };
        Kind::Data
    }

    /// Chip select ends a run that is under way. One that has not begun is taken to stay, which is
    /// the harder case for a driver.
    pub fn deselect(&mut self) {
        if self.has_begun {
            *self = Self::default();
        }
    }
}

/// The bits of a 9-bit word so far, behind a marker bit.
#[derive(Clone, Copy, Debug)]
pub struct NineBits(u16);

impl Default for NineBits {
    fn default() -> Self {
        Self(1)
    }
}

impl NineBits {
    pub fn push(&mut self, bit: bool) -> Option<(Kind, u8)> {
        self.0 = self.0 << 1 | u16::from(bit);
        let word = (self.0 >= 1 << 9).then(|| std::mem::take(self).0)?;
        Some((if word & 0x100 == 0 { Kind::Command } else { Kind::Data }, word as u8))
    }
}

/// The first strobe of a byte on a 4-bit bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HalfByte {
    /// The high nibble, in place.
    Written(u8),
    /// The whole byte, whose low nibble comes next.
    Read(u8),
}
