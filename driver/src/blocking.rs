//! The I/O layer, with every `async` and `.await` taken out.

use embedded_hal as hal;
use maybe_async::must_be_sync as flavor;

#[path = "io/mod.rs"]
mod io;

pub use io::{Builder, Bus, Display, ReadBus};
