//! A scratch folder in which the binary runs.

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;

use tempfile::TempDir;

pub const FINE: i32 = 0;
pub const FINDINGS: i32 = 1;
pub const COULD_NOT_RUN: i32 = 2;

pub struct Project(TempDir);

#[derive(Debug, PartialEq, Eq)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let project = Self::new();
        project.write(name, content);
        project
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    pub fn remove(&self, name: &str) {
        fs::remove_file(self.0.path().join(name)).unwrap();
    }

    /// The text of every file, by name.
    pub fn files(&self) -> BTreeMap<String, String> {
        let entries = fs::read_dir(&self.0).unwrap().map(Result::unwrap);
        let read = |entry: fs::DirEntry| {
            (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
        };
        entries.map(read).collect()
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.spawn(env!("CARGO_BIN_EXE_pcf-lcd-codegen"), arguments)
    }

    /// Commits every file to the folder's own git repository.
    pub fn commit(&self) {
        let commit = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false \
                      commit --no-verify --message specs";
        for arguments in ["init", "add --all", commit] {
            self.spawn("git", arguments).ending(FINE);
        }
    }

    fn spawn(&self, program: &str, arguments: &str) -> Run {
        let output = Command::new(program)
            .args(arguments.split_whitespace())
            .current_dir(&self.0)
            // A git hook that runs the tests would point these at the real repository.
            .env_remove("GIT_DIR")
            .env_remove("GIT_INDEX_FILE")
            .env_remove("GIT_WORK_TREE")
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let (stdout, stderr) = (text(output.stdout), text(output.stderr));
        Run { status: output.status.code().expect(&stderr), stdout, stderr }
    }
}

impl Run {
    #[track_caller]
    pub fn ending(self, status: i32) -> Self {
        assert_eq!(self.status, status, "\n{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, message: &str) -> Self {
        assert!(self.stderr.contains(message), "`{message}` is not in:\n{}", self.stderr);
        self
    }
}

/// Checks that `spec` is refused with `message`.
#[track_caller]
pub fn refuses(spec: impl AsRef<[u8]>, message: &str) {
    Project::with("chip.yaml", spec).run("check chip.yaml").ending(FINDINGS).says(message);
}
