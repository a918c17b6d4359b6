//! The 6800-style parallel bus, and its data lines.

use core::fmt;

use embedded_hal::digital::{InputPin, OutputPin};

use super::NoPin;

/// A 6800-style parallel bus of `WIDTH` data lines, 8 or 4. Tie any chip-enable pin active.
///
/// With R/W tied low, it waits each instruction's longest time. With
/// [`with_read_write_pin`](Self::with_read_write_pin), it polls the busy flag and can read.
#[derive(Debug)]
pub struct ParallelBus<const WIDTH: usize, P, S, E, D, W = NoPin> {
    pub(crate) port: P,
    pub(crate) select: S,
    pub(crate) enable: E,
    pub(crate) delay: D,
    pub(crate) direction: W,
}

impl<const WIDTH: usize, P: Port<WIDTH>, S, E, D> ParallelBus<WIDTH, P, S, E, D> {
    /// `select` is the RS or D/C pin, and `enable` the E pin. `delay` times the strobes.
    pub const fn new(port: P, select: S, enable: E, delay: D) -> Self {
        Self { port, select, enable, delay, direction: NoPin }
    }

    /// Adds the R/W pin.
    pub fn with_read_write_pin<W>(self, pin: W) -> ParallelBus<WIDTH, P, S, E, D, ReadWritePin<W>>
    where
        P: ReadPort<WIDTH>,
    {
        let Self { port, select, enable, delay, .. } = self;
        ParallelBus { port, select, enable, delay, direction: ReadWritePin(pin) }
    }
}

impl<const WIDTH: usize, P, S, E, D, W> ParallelBus<WIDTH, P, S, E, D, W> {
    /// Gives back the port, the select and enable pins, the delay and the R/W pin.
    pub fn release(self) -> (P, S, E, D, W) {
        (self.port, self.select, self.enable, self.delay, self.direction)
    }
}

/// The R/W pin of a [`ParallelBus`].
#[derive(Debug)]
pub struct ReadWritePin<W>(pub W);

/// The error of a [`ParallelBus`], whose pins all have the error type `P`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ParallelError<P> {
    /// A pin failed.
    Pin(P),
    /// The busy flag stayed set for twice the time of the slowest instruction.
    StuckBusy,
}

impl<P> From<P> for ParallelError<P> {
    fn from(cause: P) -> Self {
        Self::Pin(cause)
    }
}

impl<P: fmt::Debug> fmt::Display for ParallelError<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pin(cause) => write!(f, "a pin failed: {cause:?}"),
            Self::StuckBusy => f.write_str("the chip stays busy"),
        }
    }
}

impl<P: fmt::Debug> core::error::Error for ParallelError<P> {}

/// The data lines of a parallel bus. An array of output pins is one, lowest line first: DB0 to DB7,
/// or DB4 to DB7. Implement it to write a whole GPIO port at once.
pub trait Port<const WIDTH: usize> {
    /// The error of the pins.
    type Error: fmt::Debug;

    /// Drives the lines with the low `WIDTH` bits of `value`, even if they were released.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;
}

/// Data lines that can also be inputs.
pub trait ReadPort<const WIDTH: usize>: Port<WIDTH> {
    /// Stops driving the lines, so that the chip can.
    fn release(&mut self) -> Result<(), Self::Error>;

    /// The level of the lines, in the low `WIDTH` bits.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

impl<const WIDTH: usize, P: OutputPin> Port<WIDTH> for [P; WIDTH] {
    type Error = P::Error;

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        (0..8).zip(self).try_for_each(|(line, pin)| pin.set_state((value >> line & 1 == 1).into()))
    }
}

/// A [`ReadPort`] of open-drain pins with pull-ups, which are released by setting them high.
#[derive(Debug)]
pub struct OpenDrain<P, const WIDTH: usize>(pub [P; WIDTH]);

impl<const WIDTH: usize, P: OutputPin> Port<WIDTH> for OpenDrain<P, WIDTH> {
    type Error = P::Error;

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        self.0.write(value)
    }
}

impl<const WIDTH: usize, P: OutputPin + InputPin> ReadPort<WIDTH> for OpenDrain<P, WIDTH> {
    fn release(&mut self) -> Result<(), P::Error> {
        self.write(u8::MAX)
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        self.0.iter_mut().rev().try_fold(0, |value, pin| Ok(value << 1 | u8::from(pin.is_high()?)))
    }
}

/// An R/W pin, or the lack of one.
pub trait Direction<const WIDTH: usize, P: Port<WIDTH>> {
    const CAN_READ: bool;

    fn turn_to_write(&mut self) -> Result<(), P::Error>;
    fn turn_to_read(&mut self, port: &mut P) -> Result<(), P::Error>;
    fn sample(port: &mut P) -> Result<u8, P::Error>;
}

impl<const WIDTH: usize, P: Port<WIDTH>> Direction<WIDTH, P> for NoPin {
    const CAN_READ: bool = false;

    fn turn_to_write(&mut self) -> Result<(), P::Error> {
        Ok(())
    }

    fn turn_to_read(&mut self, _: &mut P) -> Result<(), P::Error> {
        Ok(())
    }

    fn sample(_: &mut P) -> Result<u8, P::Error> {
        Ok(0)
    }
}

impl<const WIDTH: usize, P, W> Direction<WIDTH, P> for ReadWritePin<W>
where
    P: ReadPort<WIDTH>,
    W: OutputPin<Error = P::Error>,
{
    const CAN_READ: bool = true;

    fn turn_to_write(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn turn_to_read(&mut self, port: &mut P) -> Result<(), P::Error> {
        port.release()?;
        self.0.set_high()
    }

    fn sample(port: &mut P) -> Result<u8, P::Error> {
        port.read()
    }
}
