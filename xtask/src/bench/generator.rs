//! Runs the release build of the generator on a spec of 40 commands, and on one of 400.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use wait4::Wait4;

use super::{at_most, cargo, header, median, output, scratch};

const RUNS: usize = 21;

/// Each command has two bytes of opcode and argument, and a field of its own.
fn spec(commands: usize) -> Result<String> {
    const ON_A_PAGE: usize = 100;
    let pages = commands.div_ceil(ON_A_PAGE);
    let mut spec = String::from("format: 1\nchip: BENCH\nsummary: A benchmark\ndatasheet: None\n");
    spec += "fields:\n  H: { width: 2, reset: 0, source: Table 1 }\n";
    for index in 0..commands {
        let (shape, end) = match index % 2 {
            0 => ("range: 0..=5", "number"),
            _ => ("values: { 000: low, 001: middle, 010: high, other: reserved }", "choice"),
        };
        writeln!(
            spec,
            "  F{index}X: {{ name: {end}{index}, width: 3, reset: 0, {shape}, source: Table 1 }}"
        )?;
    }
    spec += "pages:\n  any:\n    source: Table 2\n    commands:\n      page: 1 1 1 1 1 1 H1 H0\n";
    for page in 0..pages {
        writeln!(
            spec,
            "  page{page}:\n    select: {{ H: {page} }}\n    source: Table 2\n    commands:"
        )?;
        for index in page * ON_A_PAGE..commands.min((page + 1) * ON_A_PAGE) {
            let opcode = format!("{:08b}", index % ON_A_PAGE).replace('0', "0 ").replace('1', "1 ");
            writeln!(
                spec,
                "      set{index}: {opcode}| x x x x x F{index}X2 F{index}X1 F{index}X0"
            )?;
        }
    }
    Ok(spec)
}

/// The median time of the whole process, its peak memory in bytes, and the lines that it writes.
fn generate(binary: &Path, folder: &Path, commands: usize) -> Result<(Duration, u64, usize)> {
    let path = folder.join(format!("bench{commands}.yaml"));
    fs::write(&path, spec(commands)?)?;
    let mut command = Command::new(binary);
    let lines = output(command.arg("generate").arg(&path))?.lines().count();
    let runs = (0..RUNS).map(|_| {
        let start = Instant::now();
        let usage = command.stdout(Stdio::null()).spawn()?.wait4()?;
        ensure!(usage.status.success(), "the generator failed");
        Ok((start.elapsed(), usage.rusage.maxrss))
    });
    let (times, peaks) = runs.collect::<Result<(Vec<_>, Vec<_>)>>()?;
    Ok((median(times), median(peaks), lines))
}

pub fn measure(root: &Path) -> Result<()> {
    let folder = scratch(root, "generator")?;
    let build = ["build", "--quiet", "--release", "--package", "pcf-lcd-codegen", "--target-dir"];
    output(cargo(root).args(build).arg(&folder))?;
    let binary = folder.join("release/pcf-lcd-codegen");
    let (small, large) = (generate(&binary, &folder, 40)?, generate(&binary, &folder, 400)?);

    let times = [small, large].map(|(time, ..)| time.as_secs_f64() * 1e3);
    let peaks = [small, large].map(|(_, peak, _)| peak as f64 / 1e6);
    header(&["Generator", "40 commands", "400 commands", "Ratio", "Target"]);
    for (what, [small, large], first_target) in [
        ("time, ms", times, format!("for 40, {}; ", at_most(20.0, times[0]))),
        ("peak memory, MB", peaks, String::new()),
    ] {
        let ratio = large / small;
        let target = at_most(12.0, ratio);
        println!(
            "| {what} | {small:.1} | {large:.1} | {ratio:.1} | {first_target}ratio {target} |"
        );
    }
    println!("| lines written | {} | {} | | |\n", small.2, large.2);
    Ok(())
}
