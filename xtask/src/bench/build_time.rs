//! Builds an empty crate that depends on one driver, from nothing.

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::{cargo, header, median, output, scratch};

const RUNS: usize = 3;

fn cold_build(folder: &Path, dependency: &str) -> Result<Duration> {
    let manifest =
        "[workspace]\n[package]\nname = 'cold'\nedition = '2024'\n[lib]\npath = 'lib.rs'";
    fs::write(folder.join("Cargo.toml"), format!("{manifest}\n[dependencies]\n{dependency}\n"))?;
    fs::write(folder.join("lib.rs"), "#![no_std]\n")?;
    output(cargo(folder).args(["fetch", "--quiet"]))?;
    let times = (0..RUNS).map(|_| {
        output(cargo(folder).args(["clean", "--quiet", "--target-dir", "target"]))?;
        let start = Instant::now();
        output(cargo(folder).args(["build", "--quiet", "--release", "--target-dir", "target"]))?;
        Ok(start.elapsed())
    });
    Ok(median(times.collect::<Result<_>>()?))
}

pub fn measure(root: &Path) -> Result<()> {
    let peer = cold_build(&scratch(root, "cold-peer")?, "ssd1306 = '0.10'")?;
    let ours = cold_build(&scratch(root, "cold-ours")?, "pcf-lcd.path = '../../../driver'")?;
    header(&["Build", "ssd1306 crate", "pcf-lcd"]);
    println!("| cold, release | {peer:.1?} | {ours:.1?} |\n");
    Ok(())
}
