//! A long sieve or a family as independent shell commands, for GNU parallel or for a Slurm array.

use crate::data::theta::DEFAULT_SCALE;
use crate::error::{Error, Result, require};
use crate::format::files;
use crate::prove::theta::file_ranges;
use std::path::Path;

/// Slurm's default MaxArraySize allows the indices 0 to 1000.
const MOST_ARRAY_TASKS: usize = 1000;

/// The list to print when none could be made.
pub const FAILING: &str = "echo 'surdcert could not list the jobs' >&2; exit 2\n";

/// Text as one word of a shell command.
pub(crate) fn word(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

/// A path as one word of a shell command on one line.
pub(crate) fn quoted(path: &Path) -> Result<String> {
    let text = path.to_str().filter(|text| !text.contains(char::is_control));
    let text = text.ok_or_else(|| Error::file(path, "a job list cannot hold this name"))?;
    let prefix = if text.starts_with('-') { "./" } else { "" };
    Ok(word(&format!("{prefix}{text}")))
}

/// One command for each range file of (from, to].
pub fn proving(from: u64, to: u64, scale: u64, out: &Path) -> Result<Vec<String>> {
    let out = quoted(out)?;
    let flag = if scale == DEFAULT_SCALE { String::new() } else { format!(" --scale {scale}") };
    let job = |(from, to)| {
        format!("surdcert theta --from {from} --to {to}{flag} --threads 1 --out {out}")
    };
    Ok(file_ranges(from, to, scale)?.into_iter().map(job).collect())
}

/// One command for each share of the family that these words ask `solve` for.
pub(crate) fn solving(question: &[String], shares: usize, out: &Path) -> Result<Vec<String>> {
    let (question, out) = (question.join(" "), quoted(out)?);
    let job = |i| format!("surdcert solve --share {i}/{shares} --threads 1 --out {out} {question}");
    Ok((1..=shares).map(job).collect())
}

/// One command for each range file in `folder`.
pub fn checking(folder: &Path) -> Result<Vec<String>> {
    let mut ranges = files::json_files(folder)?;
    ranges.retain(|file| {
        file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"theta-"))
    });
    require(!ranges.is_empty(), format!("{folder:?} has no theta-*.json to check"))?;
    ranges.iter().map(|file| Ok(format!("surdcheck --threads 1 {}", quoted(file)?))).collect()
}

/// A script for `sbatch`, in which each task runs a share of `jobs` and fails if one of them does.
/// With the argument `submit` it calls `sbatch` itself, and fails unless every task has succeeded.
pub fn slurm_script(jobs: &[String]) -> String {
    let shares: Vec<_> = jobs.chunks(jobs.len().div_ceil(MOST_ARRAY_TASKS).max(1)).collect();
    let cases: String = shares
        .iter()
        .enumerate()
        .map(|(task, share)| format!("{task}) {} ;;\n", share.join("; ")))
        .collect();
    format!(include_str!("slurm.sh.in"), last = shares.len().saturating_sub(1), cases = cases)
}
