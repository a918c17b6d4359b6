//! Folders and processes for tests that need a crate or a repository of their own.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// An empty folder. Its path is the same on every run, so cargo can reuse what it built there,
/// and its files stay, so a failure can be looked into.
pub fn folder(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if path.exists() {
        fs::remove_dir_all(&path).unwrap();
    }
    fs::create_dir_all(&path).unwrap();
    path
}

pub fn write(path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
    fs::create_dir_all(path.as_ref().parent().unwrap()).unwrap();
    fs::write(path, content).unwrap();
}

/// Copies a file or folder of the repository to the same place under `to`.
pub fn copy(path: impl AsRef<Path>, to: &Path) {
    let (path, from) = (path.as_ref(), root().join(&path));
    if from.is_file() {
        return write(to.join(path), fs::read(from).unwrap());
    }
    for entry in fs::read_dir(from).unwrap() {
        copy(path.join(entry.unwrap().file_name()), to);
    }
}

/// Cargo in `folder`, with warnings denied, and one target folder for all tests.
pub fn cargo(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command
        .args(arguments.split_whitespace())
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("target"))
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("RUSTFLAGS", "-D warnings")
        .env("RUSTDOCFLAGS", "-D warnings");
    command
}

/// `cargo xtask` in `folder`, which is the repository if it has `xtask/Cargo.toml`.
pub fn xtask(folder: &Path, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.args(arguments.split_whitespace()).current_dir(folder).output().unwrap()
}

/// Checks the exit status, and returns standard error.
#[track_caller]
pub fn ends(output: Output, status: i32) -> String {
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    assert_eq!(output.status.code(), Some(status), "\n{stdout}{stderr}");
    stderr.into_owned()
}

#[track_caller]
pub fn succeeds(command: &mut Command) {
    ends(command.output().unwrap(), 0);
}
