//! The verdict as text, and the exit code.

use crate::kernel::Fault;
use std::fmt;
use std::io::{ErrorKind::BrokenPipe, Write, stderr, stdout};
use std::process::ExitCode;

/// Text with its control and invisible characters escaped, since it may come from a file.
pub fn safe(text: impl fmt::Display) -> String {
    let escape = |c| if "\"'\\".contains(c) { vec![c] } else { char::escape_debug(c).collect() };
    text.to_string().chars().flat_map(escape).collect()
}

/// Prints the result. A reader that has closed the pipe does not change the exit code.
pub fn finish(command: &str, text: &str, code: u8) -> ExitCode {
    let lost = stdout().write_all(text.as_bytes()).err().filter(|e| e.kind() != BrokenPipe);
    let fault = lost.map(|error| Fault::new("FORM-7", format!("cannot write the result: {error}")));
    fault.map_or(ExitCode::from(code), |fault| fail(command, &fault))
}

/// Prints a fault to standard error.
pub fn fail(command: &str, fault: &Fault) -> ExitCode {
    let (verdict, code) = if fault.is_refusal() { ("refused", 2) } else { ("failed", 1) };
    let _ = writeln!(stderr(), "{command}: {verdict}: {}", safe(fault));
    ExitCode::from(code)
}
