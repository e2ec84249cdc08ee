//! Certificates as bytes and as files.

use super::Digest;
use super::layout::one_record_to_a_line;
use crate::error::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) use super::writing::{
    Flush, admit_folder, complete, flush_all, write_new, write_new_flushed,
};
pub use super::writing::{may_replace, write_own, write_whole};

pub const FORMAT: u64 = 1;
const MAX_FILE_BYTES: u64 = 16 << 20;

#[derive(Serialize, serde::Deserialize)]
struct Versioned<T> {
    format: u64,
    #[serde(flatten)]
    body: T,
}

fn versioned_value(body: &impl Serialize) -> Value {
    let mut value = serde_json::to_value(Versioned { format: FORMAT, body })
        .expect("certificates have string keys");
    value.sort_all_objects();
    value
}

/// The SHA-256 of the canonical form.
pub fn digest(body: &impl Serialize) -> Digest {
    Digest::of(versioned_value(body).to_string().as_bytes())
}

/// The text of the file.
pub fn render(body: &impl Serialize) -> String {
    let compact = serde_json::to_string(&Versioned { format: FORMAT, body })
        .expect("certificates have string keys");
    one_record_to_a_line(&compact)
}

fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes)
}

/// Reads a certificate and its digest. This checks spelling, not mathematics.
pub fn parse<T: Serialize + DeserializeOwned>(
    bytes: &[u8],
) -> std::result::Result<(T, Digest), String> {
    if matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, _, ..] | [_, 0, ..]) {
        return Err("the file looks like UTF-16; save it as UTF-8".into());
    }
    let bytes = without_mark(bytes);
    let value: Value =
        serde_json::from_slice(bytes).map_err(|error| format!("not JSON: {error}"))?;
    match value["format"].as_u64() {
        Some(FORMAT) => {}
        Some(newer @ FORMAT..) => {
            return Err(format!(
                "format {newer} is newer than this program, which reads format {FORMAT}"
            ));
        }
        _ => return Err(format!("not a certificate: it has no \"format\": {FORMAT}")),
    }
    let Versioned { body, .. } =
        serde_json::from_slice::<Versioned<T>>(bytes).map_err(|error| error.to_string())?;
    let canonical = versioned_value(&body);
    let mut fields = canonical.as_object().into_iter().flatten();
    match fields.find(|(key, field)| value.get(key) != Some(field)) {
        Some((key, _)) => {
            Err(format!("the field {key:?} is missing, or is not spelled as the format demands"))
        }
        None => Ok((body, Digest::of(canonical.to_string().as_bytes()))),
    }
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let metadata = fs::metadata(path).map_err(|error| Error::file(path, error))?;
    if !metadata.is_file() || metadata.len() > MAX_FILE_BYTES {
        return Err(Error::file(path, "a certificate is a regular file of at most 16 MiB"));
    }
    fs::read(path).map_err(|error| Error::file(path, error))
}

/// Whether a `.json` file is well formed and shows no sign of being one of `kinds`.
pub fn is_foreign(path: &Path, bytes: &[u8], kinds: &[&str]) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    !kinds.iter().any(|kind| name.starts_with(kind))
        && serde_json::from_slice::<Value>(without_mark(bytes)).is_ok_and(|value| {
            value.get("format").is_none() && !kinds.iter().any(|&kind| value["kind"] == kind)
        })
}

/// The visible `.json` files in a folder and its subfolders, in order.
pub fn json_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let failed = |error| Error::file(folder, error);
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(failed)? {
        let entry = entry.map_err(failed)?;
        let path = entry.path();
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        } else if entry.file_type().map_err(failed)?.is_dir() {
            files.extend(json_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
