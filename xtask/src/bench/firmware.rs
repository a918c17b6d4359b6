//! Builds the programs of `driver/firmware`, sizes them, and runs them under QEMU.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};
use object::{Object, ObjectSegment, ObjectSymbol};

use super::{at_most, header, output, scratch};

const TARGET: &str = "thumbv6m-none-eabi";
const QEMU: &str = "-M microbit -nographic -monitor none -serial none -icount shift=10,sleep=off \
                    -semihosting-config enable=on,target=native -kernel";
const ADVICE: &str = "this needs the Rust target thumbv6m-none-eabi and qemu-system-arm, \
                      which `.ci/install-tools` provides";

struct Tools<'a> {
    root: &'a Path,
}

struct Program {
    path: PathBuf,
    flash: u64,
    can_panic: bool,
}

impl Tools<'_> {
    /// What `.ci/install-tools` has set up, or else the usual command.
    fn command(&self, installed: &str, usual: &str) -> Command {
        let installed = self.root.join("target/tools/bin").join(installed);
        if installed.exists() { Command::new(installed) } else { Command::new(usual) }
    }

    fn build(&self, name: &str, features: &str, chip: Option<&str>) -> Result<Program> {
        let folder = scratch(self.root, "firmware")?;
        let mut cargo = self.command("firmware-cargo", "cargo");
        cargo.current_dir(self.root.join("driver/firmware"));
        cargo.env_remove("CHIP").envs(chip.map(|chip| ("CHIP", chip)));
        cargo.args(["build", "--quiet", "--release", "--target", TARGET, "--bin", name]);
        output(cargo.args(["--features", features, "--target-dir"]).arg(&folder))
            .context(ADVICE)?;

        let path = folder.join(TARGET).join("release").join(name);
        let bytes = fs::read(&path)?;
        let elf = object::File::parse(&*bytes)?;
        let flash = elf.segments().map(|segment| segment.file_range().1).sum();
        let can_panic = elf.symbols().any(|it| it.name().is_ok_and(|it| it.contains("panicked")));
        Ok(Program { path, flash, can_panic })
    }

    fn run(&self, program: &Program) -> Result<String> {
        let mut qemu = self.command("qemu-system-arm", "qemu-system-arm");
        output(qemu.args(QEMU.split_whitespace()).arg(&program.path)).context(ADVICE)
    }

    /// The instructions of a fill, a line of text, and a clear with a flush.
    fn counts(&self, name: &str, features: &str) -> Result<[u64; 3]> {
        let line = self.run(&self.build(name, features, None)?)?;
        let counts = line.split_whitespace().map(str::parse).collect::<Result<Vec<_>, _>>()?;
        counts.try_into().ok().with_context(|| format!("{name} printed `{line}`"))
    }
}

/// Returns whether the driver is free of panic code.
pub fn measure(root: &Path) -> Result<bool> {
    let tools = Tools { root };
    let mut can_panic = compare(&tools)?;
    can_panic |= each_chip(&tools)?;
    can_panic |= tools.build("every_call", "otp", None)?.can_panic;
    println!("Panic code in pcf-lcd: {}.\n", if can_panic { "**linked**" } else { "none" });
    Ok(!can_panic)
}

fn compare(tools: &Tools<'_>) -> Result<bool> {
    let size = |name| tools.build(name, "", None);
    let (empty, peer, ours) = (size("size_empty")?, size("size_peer")?, size("size_ours")?);
    tools.run(&ours)?;
    if !peer.can_panic {
        bail!("the search for panic code finds none in the ssd1306 crate, which has some");
    }
    let both = |features| -> Result<_> {
        Ok((tools.counts("speed_peer", features)?, tools.counts("speed_ours", features)?))
    };
    let (fixed, any_style) = (both("")?, both("any-style")?);
    let rows = [
        ("flash bytes: start, set a pixel, flush", peer.flash, ours.flash, 0.9),
        ("instructions: fill 100 × 50", fixed.0[0], fixed.1[0], 0.015),
        ("instructions: 21 characters, in a constant style", fixed.0[1], fixed.1[1], 0.9),
        ("the same, in a style chosen at run time", any_style.0[1], any_style.1[1], 0.9),
        ("instructions: clear, then a full flush", fixed.0[2], fixed.1[2], 1.0),
    ];
    header(&["Work", "ssd1306 crate", "pcf-lcd", "Ratio", "Target"]);
    for (work, peer, ours, target) in rows {
        let ratio = ours as f64 / peer as f64;
        println!("| {work} | {peer} | {ours} | {ratio:.3} | {} |", at_most(target, ratio));
    }
    println!("\nFlash includes {} bytes of vector table, start-up and bus.\n", empty.flash);
    Ok(ours.can_panic)
}

fn each_chip(tools: &Tools<'_>) -> Result<bool> {
    let mut can_panic = false;
    let lines = tools.run(&tools.build("chips", "", None)?)?;
    header(&["Chip", "Bus", "Flash", "RAM", "Stack"]);
    for line in lines.lines() {
        let [chip, bus, ram, stack] = line.split(' ').collect::<Vec<_>>()[..] else {
            bail!("the firmware printed `{line}`");
        };
        let alone = tools.build("chips", "", Some(chip))?;
        can_panic |= alone.can_panic;
        println!("| {chip} | {bus} | {} | {ram} | {stack} |", alone.flash);
    }
    println!();
    Ok(can_panic)
}
