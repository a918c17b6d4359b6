//! Repository chores: `cargo xtask --help`.

mod bench;

use std::env;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use pcf_lcd_codegen::cli::{self, Library, SpecCommand};

/// Repository chores.
#[derive(Debug, Parser)]
#[command(
    bin_name = "cargo xtask",
    after_help = "Exit status: 0 fine, 1 findings, 2 could not run."
)]
enum Task {
    /// Turn the specs into `generated/` and `docs/chips/`.
    Generate {
        /// Write nothing, and fail if a file is stale.
        #[arg(long)]
        check: bool,
    },
    #[command(flatten)]
    Spec(SpecCommand),
    /// Measure the figures of `docs/performance.md`.
    Bench {
        /// What to measure. The default is everything.
        parts: Vec<bench::Part>,
    },
}

fn main() -> ExitCode {
    let root = root();
    match Task::parse() {
        Task::Generate { check } => cli::exit_code(cli::generate_repository(&root, check)),
        Task::Bench { parts } => bench::run(&root, &parts),
        Task::Spec(command) => cli::exit_code(command.run(&Library::Folder(root.join("specs")))),
    }
}

/// The repository, as a short path if the task runs from its top.
fn root() -> PathBuf {
    let here = env::current_dir().unwrap_or_default();
    let built_in = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("");
    let root =
        here.ancestors().find(|it| it.join("xtask/Cargo.toml").is_file()).unwrap_or(&built_in);
    root.strip_prefix(&here).unwrap_or(root).to_owned()
}
