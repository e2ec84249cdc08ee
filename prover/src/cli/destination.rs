//! Where a command's certificates go and come from, and what the user must then know about its answer.

use crate::format::files;
use crate::progress::Progress;
use crate::{Error, Folder, Refusal, Result};
use clap::Args;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

/// More reused files than this are counted, and only their folders are named.
const MOST_NAMED: usize = 3;

#[derive(Args)]
pub struct Destination {
    /// Keep the certificates, and all that they rest on, in this folder. A stopped run resumes from it
    #[arg(short, long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Reuse the costly certificates in this folder, without rechecking them. May be repeated
    #[arg(long = "use", value_name = "DIR")]
    reuse: Vec<PathBuf>,
}

impl Destination {
    /// Whether the certificates are to be kept.
    pub fn keeps(&self) -> bool {
        self.out.is_some()
    }

    pub fn path(&self) -> Option<&Path> {
        self.out.as_deref()
    }

    pub fn open<'a>(&self, progress: &'a dyn Progress) -> Result<Folder<'a>> {
        let mut folder = self.out.as_ref().map_or_else(Folder::unkept, Folder::new);
        if let Some(out) = &self.out {
            if out.exists() && !out.is_dir() {
                return Err(Error::file(out, "--out needs a folder, and this is a file"));
            }
            // A read-only folder of certificates may hold the answer. It is refused once one is found missing.
            folder.admit_writing().or_else(|refusal| match files::json_files(out) {
                Ok(found) if !found.is_empty() => Ok(()),
                _ => Err(refusal),
            })?;
        }
        self.reuse.iter().try_for_each(|path| folder.reuse(path))?;
        Ok(folder.with_progress(progress))
    }
}

/// Passes progress on, and gathers what has to be said after the result.
pub struct Caveats<P> {
    shown: P,
    reused: Mutex<BTreeSet<PathBuf>>,
    unkept: AtomicBool,
}

impl<P> Caveats<P> {
    pub fn around(shown: P) -> Self {
        Self { shown, reused: Mutex::default(), unkept: AtomicBool::default() }
    }

    /// The lines that go with an answer, or with this refusal.
    pub fn into_lines(self, refusal: Option<&Refusal>) -> Vec<String> {
        let reused = self.reused.into_inner().unwrap_or_else(PoisonError::into_inner);
        let mut lines = Vec::new();
        if !reused.is_empty() && refusal.is_none_or(|it| it.reason.exit_code() == 1) {
            lines.push(format!("reused without rechecking: {}", named(&reused)));
        }
        if self.unkept.into_inner() && refusal.is_none() {
            lines.push(
                "this answer is unchecked, and nothing was kept; to check it, add `-o DIR` and run `surdcheck DIR`".into(),
            );
        }
        lines
    }
}

fn named(files: &BTreeSet<PathBuf>) -> String {
    let joined = |paths: BTreeSet<&Path>| {
        paths.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>().join(", ")
    };
    if files.len() <= MOST_NAMED {
        return joined(files.iter().map(PathBuf::as_path).collect());
    }
    let folders = files.iter().filter_map(|file| file.parent());
    let folders = folders.map(|path| if path == Path::new("") { Path::new(".") } else { path });
    format!("{} certificates in {}", files.len(), joined(folders.collect()))
}

impl<P: Progress> Progress for Caveats<P> {
    fn stage(&self, name: &str, steps: u64) {
        self.shown.stage(name, steps);
    }

    fn advance(&self, steps: u64) {
        self.shown.advance(steps);
    }

    fn notice(&self, text: &str) {
        self.shown.notice(text);
    }

    fn reused(&self, file: &Path) {
        self.reused.lock().unwrap_or_else(PoisonError::into_inner).insert(file.to_owned());
    }

    fn unkept(&self) {
        self.unkept.store(true, Ordering::Relaxed);
    }
}
