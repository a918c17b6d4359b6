//! Runs the binary in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use image::GrayImage;
use pcf_lcd_chips::Chip;
use serde_json::Value;
use tempfile::TempDir;

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn with(self, name: &str, bytes: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), bytes).unwrap();
        self
    }

    pub fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn image(&self, name: &str) -> GrayImage {
        image::open(self.path(name)).unwrap().into_luma8()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pcf-lcd-sim"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        self.pipe(arguments, "")
    }

    pub fn pipe(&self, arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
        let mut child = self.command(arguments).spawn().unwrap();
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
        let output = std::thread::scope(|scope| {
            // The binary may stop reading at an error.
            scope.spawn(move || _ = stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        Outcome {
            status: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

/// Runs the binary with `input` on standard input.
pub fn pipe(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    Folder::new().pipe(arguments, input)
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, message: &str) -> Self {
        assert!(self.stderr.contains(message), "expected {message:?} in {:?}", self.stderr);
        self
    }

    #[track_caller]
    pub fn succeeds_quietly(self) -> Self {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self
    }

    pub fn lines(&self) -> Vec<&str> {
        self.stdout.lines().collect()
    }

    pub fn objects(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The JSON output in short: the bytes of each command, and the length of each run of data.
    pub fn summary(&self) -> String {
        let item = |object: &Value| match object["bytes"].as_str() {
            Some(bytes) => bytes.to_owned(),
            None => format!("data×{}", object["data"]),
        };
        self.objects().iter().map(item).collect::<Vec<_>>().join(", ")
    }

    /// The top left of a printed glass.
    pub fn corner(&self, width: usize, height: usize) -> Vec<&str> {
        self.stdout.lines().take(height).map(|row| &row[..width]).collect()
    }
}

pub struct Entry {
    pub id: &'static str,
    pub is_graphic: bool,
    pub buses: &'static [&'static str],
}

pub fn chips() -> Vec<Entry> {
    let mut chips = Vec::new();
    macro_rules! add {
        ($module:ident, $chip:ty, $kind:ident, [$($bus:ident),*]) => {
            chips.push(Entry {
                id: <$chip>::ID,
                is_graphic: stringify!($kind) == "pixels",
                buses: &[$(stringify!($bus)),*],
            })
        };
    }
    pcf_lcd_chips::__each_chip!(add);
    chips
}

/// A plain PBM file of rows of `0` and `1`.
pub fn pbm(rows: &[&str]) -> String {
    format!("P1\n{} {}\n{}\n", rows[0].len(), rows.len(), rows.join("\n"))
}
