//! What the driver needs of a bus.
#![allow(async_fn_in_trait, reason = "whether a future is `Send` follows from the HAL's types")]

use core::fmt::Debug;

use pcf_lcd_chips::Chip;
use pcf_lcd_chips::model::Assign;

use super::flavor;
use crate::packet::{Kind, Packet};

/// One of the buses in [`bus`](crate::bus), if chip `C` has it. It cannot be implemented elsewhere.
#[flavor(AFIT)]
#[diagnostic::on_unimplemented(message = "`{C}` cannot be driven over `{Self}`")]
pub trait Bus<C: Chip> {
    /// The error of the peripheral or pins underneath.
    type Error: Debug;

    #[doc(hidden)]
    type Packet: Packet;
    /// This bus's bit in the model's masks.
    #[doc(hidden)]
    const MASK: u8;
    /// Register values that this bus needs.
    #[doc(hidden)]
    const SELECTED_BY: &'static [Assign] = &[];
    /// Whether bytes in one transfer would come faster than the chip executes them.
    #[doc(hidden)]
    const OUTRUNS_CHIP: bool = C::MODEL.timing.instruction_ns > 0;

    /// Empties the packet. An empty one causes no transfer.
    #[doc(hidden)]
    async fn transmit(&mut self, packet: &mut Self::Packet) -> Result<(), Self::Error>;

    /// Keeps the next byte from the chip for at least this long.
    #[doc(hidden)]
    async fn pause(&mut self, nanoseconds: u32) -> Result<(), Self::Error>;

    /// Brings the chip's interface to the start of a byte, from any state.
    #[doc(hidden)]
    async fn align(&mut self) -> Result<(), Self::Error>;
}

/// A [`Bus`] that can also read.
#[flavor(AFIT)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read",
    note = "a parallel bus needs its R/W pin"
)]
pub trait ReadBus<C: Chip>: Bus<C> {
    /// Sends `command`, if any, and reads status or RAM.
    #[doc(hidden)]
    async fn read(
        &mut self,
        command: Option<u8>,
        kind: Kind,
        bytes: &mut [u8],
    ) -> Result<(), Self::Error>;
}
