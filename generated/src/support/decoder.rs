//! From a stream of command bytes back to commands.

use core::{fmt, mem};

use super::{Chip, Encoded, Registers};

/// Why some bytes are not a command on the current page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DecodeError {
    /// No row of the instruction table matches.
    Undefined,
    /// The datasheet reserves the opcode, or uses it for factory tests.
    Reserved,
    /// The opcode is known, but a field has a value that the datasheet does not allow.
    OutOfRange,
    /// The stream ended before the command did.
    Truncated,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Undefined => "undefined",
            Self::Reserved => "reserved",
            Self::OutOfRange => "out-of-range",
            Self::Truncated => "truncated",
        })
    }
}

impl core::error::Error for DecodeError {}

/// Some bytes of the stream, and what they mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded<C: Chip> {
    /// The bytes as they arrived.
    pub bytes: Encoded,
    /// Their meaning.
    pub command: Result<C::Command, DecodeError>,
}

/// Decodes command bytes one at a time, following page changes and argument bytes.
///
/// ```
/// use pcf_lcd_chips::pcf8811::{Command, Decoder, Vpr};
///
/// let mut decoder = Decoder::new();
/// assert!(decoder.push(0x81).is_none());
/// let decoded = decoder.push(100).unwrap();
/// assert_eq!(decoded.command, Ok(Command::SetVop(Vpr::new(100).unwrap())));
/// assert_eq!(decoder.registers().voltage().0, 6000);
/// ```
#[derive(Clone, Debug)]
pub struct Decoder<C: Chip> {
    registers: Registers<C>,
    pending: Encoded,
}

impl<C: Chip> Decoder<C> {
    /// A decoder for a chip that has just been reset.
    pub const fn new() -> Self {
        Self::from_registers(Registers::RESET)
    }

    /// A decoder for a chip in a known state.
    pub const fn from_registers(registers: Registers<C>) -> Self {
        Self { registers, pending: Encoded::EMPTY }
    }

    /// Takes the next command byte. Returns `None` while a command waits for its arguments.
    /// Bytes that are not a command leave the registers as they are.
    pub fn push(&mut self, byte: u8) -> Option<Decoded<C>> {
        self.pending.push(byte);
        let page = self.registers.page();
        if self.pending.len() < C::length(page, *self.pending.first()?) {
            return None;
        }
        let bytes = mem::replace(&mut self.pending, Encoded::EMPTY);
        let command = C::decode(page, &bytes);
        if let Ok(command) = command {
            self.registers.apply(command);
        }
        Some(Decoded { bytes, command })
    }

    /// Ends the stream. Returns the command that was still waiting for arguments, if any.
    pub fn finish(&mut self) -> Option<Decoded<C>> {
        let bytes = mem::replace(&mut self.pending, Encoded::EMPTY);
        (!bytes.is_empty()).then_some(Decoded { bytes, command: Err(DecodeError::Truncated) })
    }

    /// The chip's state after the commands so far.
    pub fn registers(&self) -> &Registers<C> {
        &self.registers
    }

    #[doc(hidden)]
    pub fn registers_mut(&mut self) -> &mut Registers<C> {
        &mut self.registers
    }
}

impl<C: Chip> Default for Decoder<C> {
    fn default() -> Self {
        Self::new()
    }
}
