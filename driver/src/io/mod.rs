//! Everything that touches a bus. It is written once, as async code, and compiled twice: the
//! parent module supplies `hal`, and `flavor`, which keeps or strips each `async` and `.await`.

mod builder;
mod bus;
mod display;
mod i2c;
#[cfg(feature = "otp")]
mod otp;
mod outbox;
mod parallel;
mod pixels;
mod read;
mod settings;
mod spi;
mod text;
mod wire;

pub use builder::Builder;
pub use bus::{Bus, ReadBus};
pub use display::Display;

use super::{flavor, hal};
