//! A line of progress on standard error, if that is a terminal.

use std::io::{IsTerminal, Write, stderr};
use std::sync::Mutex;

/// The work done so far. The line is erased when this is dropped.
pub struct Progress(Option<Mutex<u128>>);

impl Progress {
    pub fn new() -> Progress {
        let progress = Progress(stderr().is_terminal().then(|| Mutex::new(0)));
        progress.show("checking");
        progress
    }

    pub fn add(&self, work: u128, total: u128) {
        if let Some(Ok(mut done)) = self.0.as_ref().map(Mutex::lock) {
            let before = *done * 1000 / total.max(1);
            *done += work;
            let share = *done * 1000 / total.max(1);
            if share > before {
                self.show(&format!("checking: {}.{}%", share / 10, share % 10));
            }
        }
    }

    fn show(&self, line: &str) {
        if self.0.is_some() {
            let _ = stderr().write_all(format!("\r{line:20}\r").as_bytes());
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.show("");
    }
}
