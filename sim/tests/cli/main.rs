//! The `pcf-lcd-sim` binary, run as a user would run it.

mod captures;
mod decode;
mod demo;
mod draw;
mod render;
mod saved_files;
mod sigrok;
mod support;
