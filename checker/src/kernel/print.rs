//! The verdict as text, and the exit code.

use crate::kernel::Fault;
use std::fmt;
use std::io::{self, BufWriter, ErrorKind, Write, stderr, stdout};
use std::process::ExitCode;

/// Text with its control and invisible characters escaped, since it may come from a file.
pub fn safe(text: impl fmt::Display) -> String {
    let mut escaped = String::new();
    for c in text.to_string().chars() {
        match c {
            ' '..='~' => escaped.push(c),
            _ => escaped.extend(c.escape_debug()),
        }
    }
    escaped
}

/// Prints the result. A reader that has closed the pipe does not change the exit code.
pub fn finish(
    command: &str,
    code: u8,
    print: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> ExitCode {
    let mut out = BufWriter::new(stdout());
    match print(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            fail(command, &Fault::new("FORM-7", format!("cannot write the result: {error}")))
        }
        _ => ExitCode::from(code),
    }
}

/// Prints a fault to standard error.
pub fn fail(command: &str, fault: &Fault) -> ExitCode {
    let (verdict, code) = if fault.is_refusal() { ("refused", 2) } else { ("failed", 1) };
    let line = format!("{command}: {verdict}: {}\n", safe(fault));
    let _ = stderr().write_all(line.as_bytes());
    ExitCode::from(code)
}
