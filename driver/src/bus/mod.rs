//! The ways to wire a chip. Each works with the blocking and with the async driver.
//!
//! Every SPI bus uses mode 0, highest bit first. To read, join the chip's data output to MISO, and
//! its data input to MOSI; where the two are one line, put a resistor between it and MOSI.

mod parallel;

use core::convert::Infallible;
use core::fmt;

use embedded_hal::digital::{ErrorType, OutputPin};
pub(crate) use parallel::Direction;
pub use parallel::{OpenDrain, ParallelBus, ParallelError, Port, ReadPort, ReadWritePin};

/// I²C with control bytes. Each transfer is one `write` of 1 to `MAX` bytes, from a buffer on the
/// stack.
#[derive(Debug)]
pub struct I2cBus<I, A, const MAX: usize = 255> {
    pub(crate) i2c: I,
    pub(crate) address: A,
}

impl<I, A> I2cBus<I, A> {
    /// `address` is a variant of the chip's `Address` enum.
    pub const fn new(i2c: I, address: A) -> Self {
        Self { i2c, address }
    }
}

impl<I, A, const MAX: usize> I2cBus<I, A, MAX> {
    /// Sets the most bytes in one transfer, not counting the address. Less than 8 does not
    /// compile.
    pub fn max_transfer<const BYTES: usize>(self) -> I2cBus<I, A, BYTES> {
        const { assert!(BYTES >= 8, "an I²C transfer needs room for at least 8 bytes") };
        I2cBus { i2c: self.i2c, address: self.address }
    }

    /// Gives the I²C peripheral back.
    pub fn release(self) -> I {
        self.i2c
    }
}

/// 4-line SPI: a pin tells data from commands.
#[derive(Debug)]
pub struct Spi4Bus<S, P> {
    pub(crate) spi: S,
    pub(crate) data_command: P,
}

impl<S, P> Spi4Bus<S, P> {
    /// `data_command` is the D/C pin.
    pub const fn new(spi: S, data_command: P) -> Self {
        Self { spi, data_command }
    }

    /// Gives the SPI device and the pin back.
    pub fn release(self) -> (S, P) {
        (self.spi, self.data_command)
    }
}

/// The error of a [`Spi4Bus`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Spi4Error<S, P> {
    /// The SPI device failed.
    Spi(S),
    /// The D/C pin failed.
    Pin(P),
}

impl<S: fmt::Debug, P: fmt::Debug> fmt::Display for Spi4Error<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "SPI failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "the D/C pin failed: {cause:?}"),
        }
    }
}

impl<S: fmt::Debug, P: fmt::Debug> core::error::Error for Spi4Error<S, P> {}

/// 3-line SPI: a command announces the length of each run of data.
#[derive(Debug)]
pub struct Spi3Bus<S>(pub(crate) S);

impl<S> Spi3Bus<S> {
    /// Wraps an SPI device.
    pub const fn new(spi: S) -> Self {
        Self(spi)
    }

    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.0
    }
}

/// 9-bit serial: a data/command bit before each byte, packed for an ordinary 8-bit SPI device.
/// Chip select must be wired, because it ends the padding of each transfer.
#[derive(Debug)]
pub struct Serial9Bus<S>(pub(crate) S);

impl<S> Serial9Bus<S> {
    /// Wraps an SPI device.
    pub const fn new(spi: S) -> Self {
        Self(spi)
    }

    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.0
    }
}

/// Stands for a pin that is not wired to the microcontroller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
