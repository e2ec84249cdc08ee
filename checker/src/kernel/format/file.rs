//! From a file to the fields of a certificate, and its digest.

use crate::kernel::{Digest, Fault, Fields, Json, Result, index, object, require, wide};
use std::io::Read;
use std::path::Path;

/// The largest size of a file, in bytes.
pub const MAX_FILE: u64 = 16 << 20;

pub fn unreadable(path: &Path) -> impl Fn(std::io::Error) -> Fault {
    move |error| Fault::new("FORM-7", format!("cannot be read: {error}")).in_file(path)
}

/// The bytes of a regular file, cut off just past the limit.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    if !path.metadata().map_err(unreadable(path))?.is_file() {
        return Err(Fault::new("FORM-7", "is not a regular file").in_file(path));
    }
    read_past(path, MAX_FILE)
}

/// The bytes of a file or a pipe, cut off just past a limit, so that a longer one shows.
pub fn read_past(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let file = std::fs::File::open(path).map_err(unreadable(path))?;
    let length = file.metadata().map_err(unreadable(path))?.len();
    let mut bytes = Vec::with_capacity(index(length.min(limit) + 1));
    file.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable(path))?;
    Ok(bytes)
}

/// Tests the size, FORM-1 and FORM-2. `rest` gets the kind, and must read all other fields.
/// `loose_format` only chooses the message for a file that is refused anyway.
pub fn read_certificate<T>(
    bytes: &[u8],
    loose_format: impl Fn() -> Option<i64>,
    rest: impl Fn(&str, &mut Fields) -> Result<T>,
) -> Result<(Digest, T)> {
    require("FORM-6", wide(bytes.len()) <= MAX_FILE, || "the file is larger than 16 MiB".into())?;
    let json = match Json::parse(bytes) {
        Ok(json) => json,
        Err(fault) => {
            refuse_later(loose_format())?;
            return Err(fault);
        }
    };
    let read = object(|f| {
        let format = f.take("format").and_then(Json::int);
        refuse_later(format)?;
        require("FORM-2", format == Some(1), || "`format` must be the int 1".into())?;
        let kind = f.take("kind").and_then(Json::text).unwrap_or("");
        rest(kind, f)
    });
    let content = read(&json)?;
    Ok((Digest::of(json.canonical()), content))
}

fn refuse_later(format: Option<i64>) -> Result {
    match format {
        Some(n) if n > 1 => {
            Err(Fault::new("FORM-2", format!("this checker is too old for format {n}")))
        }
        _ => Ok(()),
    }
}
