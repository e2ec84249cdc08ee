//! Runs the two commands as a user would.

use crate::root;
use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::Command;

/// The folder that holds both commands. `make test` builds them first.
pub fn bin_dir() -> PathBuf {
    let this_test = std::env::current_exe().expect("a test knows its own path");
    this_test.ancestors().nth(2).expect("tests are built in target/PROFILE/deps").to_owned()
}

/// How a command ended.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output =
            command.output().unwrap_or_else(|error| panic!("{command:?} cannot start: {error}"));
        Self {
            code: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{self:#?}");
        self
    }

    /// Asserts that `text` is on standard output or standard error.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no {text:?} in {self:#?}"
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error} in {self:#?}"))
    }
}

/// A scratch folder in which commands run. `certs` in it leads to the shipped certificates.
pub struct Scratch(tempfile::TempDir);

impl Default for Scratch {
    fn default() -> Self {
        let folder = tempfile::tempdir().expect("a scratch folder can be made");
        std::os::unix::fs::symlink(root().join("certs"), folder.path().join("certs"))
            .expect("a link can be made");
        Self(folder)
    }
}

impl Scratch {
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A program that runs here, with both commands on its PATH.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let path =
            std::env::join_paths([bin_dir()].into_iter().chain(std::env::split_paths(&inherited)));
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("PATH", path.expect("the folders have plain names"));
        command
    }

    /// Runs `surdcert` with arguments split at white space.
    pub fn prove(&self, arguments: &str) -> Run {
        Run::of(self.command(bin_dir().join("surdcert")).args(arguments.split_whitespace()))
    }

    /// Runs `surdcheck` with arguments split at white space.
    pub fn check(&self, arguments: &str) -> Run {
        Run::of(self.command(bin_dir().join("surdcheck")).args(arguments.split_whitespace()))
    }

    pub fn shell(&self, script: &str) -> Run {
        Run::of(self.command("sh").args(["-c", script]))
    }

    /// Asserts that two folders hold the same visible files, byte for byte.
    #[track_caller]
    pub fn assert_same_files(&self, one: &str, other: &str) {
        Run::of(self.command("diff").args(["-rq", "-x", ".*", one, other])).exits(0);
    }
}
