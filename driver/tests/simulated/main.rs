//! The driver on simulated chips. Most of these tests run on every chip in `specs/`, and on every
//! bus that it has.

#[macro_use]
mod rig;

mod cheapest;
mod drawing;
#[cfg(feature = "async")]
mod faults;
mod features;
mod framing;
#[cfg(all(feature = "async", feature = "otp"))]
mod otp;
mod peers;
mod text;
mod voltage;

use proptest::test_runner::{RngAlgorithm, TestRng};

/// The same numbers on every run.
fn seeded() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::XorShift)
}
