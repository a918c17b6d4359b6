//! The driver on embedded-hal-async.
//!
//! It is compiled from the same source as the blocking one, and takes the same buses, memories and
//! settings. Dropping a future part-way counts as a bus error: the next call brings the chip back.

use embedded_hal_async as hal;
use maybe_async::must_be_async as flavor;

#[allow(clippy::duplicate_mod, reason = "compiled once blocking and once async")]
#[path = "io/mod.rs"]
mod io;

pub use io::{Builder, Bus, Display, ReadBus};
