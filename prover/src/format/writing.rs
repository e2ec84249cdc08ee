//! Writes files whole or not at all: a hidden file is filled and flushed, then renamed, and the folder is flushed.

use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use tempfile::NamedTempFile;

fn unwritable(path: &Path, error: io::Error) -> Error {
    Error::file(path, format!("cannot be written: {error}"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| *parent != Path::new("")).unwrap_or(Path::new("."))
}

fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

/// Makes the names in `folder` outlast a power cut, where the system can open and flush a folder.
fn flush_names(folder: &Path) -> io::Result<()> {
    use ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(folder).and_then(|folder| folder.sync_all()) {
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        result => result,
    }
}

fn create_folder(folder: &Path) -> io::Result<()> {
    let new: Vec<_> = folder.ancestors().take_while(|folder| !is_taken(folder)).collect();
    fs::create_dir_all(folder)?;
    new.into_iter().try_for_each(|created| flush_names(folder_of(created)))
}

fn hidden_file(folder: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    builder.prefix(".partial-").tempfile_in(folder)
}

/// When a file is made to outlast a power cut.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Flush {
    Now,
    /// By [`flush_all`]. A power cut before that may leave it cut short, which [`complete`] mends.
    Later,
}

/// A hidden file beside `path` that holds `text`.
fn draft(path: &Path, text: &str, flush: Flush) -> io::Result<NamedTempFile> {
    let folder = folder_of(path);
    if !folder.is_dir() {
        create_folder(folder)?;
    }
    let mut file = hidden_file(folder)?;
    file.as_file_mut().write_all(text.as_bytes())?;
    if flush == Flush::Now {
        file.as_file().sync_all()?;
    }
    Ok(file)
}

/// Flushes the file system that holds `folder`, in one wait for the disk.
#[cfg(target_os = "linux")]
pub(crate) fn flush_all(folder: &Path) -> Result<()> {
    let flushed = File::open(folder).and_then(|folder| Ok(rustix::fs::syncfs(folder)?));
    flushed.map_err(|error| unwritable(folder, error))
}

/// Flushes each JSON file in `folder`.
#[cfg(not(target_os = "linux"))]
pub(crate) fn flush_all(folder: &Path) -> Result<()> {
    let files = super::files::json_files(folder)?;
    let flush = |file| File::options().append(true).open(file).map_or(Ok(()), |it| it.sync_all());
    let flushed = files.iter().try_for_each(flush).and_then(|()| flush_names(folder));
    flushed.map_err(|error| unwritable(folder, error))
}

/// Writes all of `text` or nothing, in place of whatever is at `path`.
pub fn write_whole(path: &Path, text: &str) -> Result<()> {
    let write = || {
        draft(path, text, Flush::Now)?.persist(path)?;
        flush_names(folder_of(path))
    };
    write().map_err(|error| unwritable(path, error))
}

/// Renames `file`, unless the name is taken. That needs a rename that replaces nothing, or else hard links.
fn take_free_name(file: NamedTempFile, name: &Path) -> io::Result<()> {
    file.persist_noclobber(name).map(drop).map_err(|failure| with_cause(failure.error))
}

/// A file that was just made beside its name is denied that name only if the system lacks both ways.
fn with_cause(error: io::Error) -> io::Error {
    use ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match error.kind() {
        InvalidInput | PermissionDenied | Unsupported => io::Error::other(format!(
            "this file system has neither hard links nor a rename that replaces nothing ({error}). Write to another, \
             and copy the files"
        )),
        _ => error,
    }
}

/// Writes `text` and returns true, unless the name is taken. Of two runs that try at once, one succeeds.
pub(crate) fn write_new(path: &Path, text: &str) -> Result<bool> {
    write_new_flushed(path, text, Flush::Now)
}

pub(crate) fn write_new_flushed(path: &Path, text: &str, flush: Flush) -> Result<bool> {
    let write = || match take_free_name(draft(path, text, flush)?, path) {
        Ok(()) if flush == Flush::Later => Ok(true),
        Ok(()) => flush_names(folder_of(path)).map(|()| true),
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
        Err(error) => Err(error),
    };
    Ok(!is_taken(path) && write().map_err(|error| unwritable(path, error))?)
}

/// Writes `text` and returns true if `path` holds only a beginning of it, as a broken copy leaves.
pub(crate) fn complete(path: &Path, text: &str) -> Result<bool> {
    let is_cut_short = || {
        path.symlink_metadata().is_ok_and(|file| file.is_file() && file.len() < text.len() as u64)
            && fs::read(path).is_ok_and(|bytes| text.as_bytes().starts_with(&bytes))
    };
    if !is_cut_short() {
        return Ok(false);
    }
    // Two texts may begin alike, so runs take turns here wherever the file system has locks.
    let _turn = File::open(folder_of(path)).and_then(|folder| folder.lock().map(|()| folder));
    if !is_cut_short() {
        return Ok(false);
    }
    write_whole(path, text).map(|()| true)
}

/// Fails unless [`write_new`] would work in `folder`, or where the folder is to be made. Leaves nothing behind.
pub(crate) fn admit_folder(folder: &Path) -> Result<()> {
    rehearse(folder, take_free_name)
}

/// Makes a hidden file, has `rename` give it a free name, and removes it.
fn rehearse(folder: &Path, rename: fn(NamedTempFile, &Path) -> io::Result<()>) -> Result<()> {
    let nearest = folder.ancestors().find(|path| is_taken(path)).unwrap_or(Path::new("."));
    let file = hidden_file(nearest).map_err(|error| unwritable(folder, error.kind().into()))?;
    let name = file.path().with_extension("trial");
    let tried = rename(file, &name).and_then(|()| fs::remove_file(&name));
    tried.map_err(|error| unwritable(folder, error))
}

/// Fails if `path` is someone else's: a file with contents that `is_ours` does not recognise, or no file at all.
pub fn may_replace(path: &Path, is_ours: impl Fn(&[u8]) -> bool) -> Result<()> {
    if !is_taken(path) {
        return Ok(());
    }
    if !path.is_file() {
        return Err(Error::file(path, "this is not a regular file; choose another name"));
    }
    let bytes = fs::read(path).map_err(|error| Error::file(path, error))?;
    if bytes.is_empty() || is_ours(&bytes) {
        return Ok(());
    }
    Err(Error::file(
        path,
        "this command did not write this file, and keeps it; choose another name, or give --force to replace it",
    ))
}

/// Writes all of `text` or nothing, unless `path` is someone else's.
pub fn write_own(path: &Path, text: &str, is_ours: impl Fn(&[u8]) -> bool) -> Result<()> {
    if write_new(path, text)? {
        return Ok(());
    }
    may_replace(path, is_ours)?;
    write_whole(path, text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_own_file_is_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("new/page");
        let is_ours = |bytes: &[u8]| bytes.starts_with(b"ours");
        for text in ["ours, first", "ours, second", "theirs"] {
            write_own(&path, text, is_ours).unwrap();
            assert_eq!(fs::read_to_string(&path).unwrap(), text);
        }
        assert!(write_own(&path, "ours", is_ours).unwrap_err().to_string().contains("--force"));
        assert_eq!(fs::read_to_string(&path).unwrap(), "theirs");
        assert!(write_own(folder_of(&path), "ours", is_ours).is_err());
    }

    #[test]
    fn a_file_system_that_cannot_give_a_free_name_is_refused_before_any_write() {
        let folder = tempfile::tempdir().unwrap();
        let out = folder.path().join("new/proof");
        admit_folder(&out).unwrap();
        let as_on_fat = |_, _: &Path| Err(with_cause(ErrorKind::PermissionDenied.into()));
        let refusal = rehearse(&out, as_on_fat).unwrap_err().to_string();
        assert!(refusal.contains("new/proof") && refusal.contains("hard links"), "{refusal}");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }

    #[test]
    fn of_many_writers_of_one_name_just_one_succeeds() {
        let folder = tempfile::tempdir().unwrap();
        let (absent, empty) = (folder.path().join("absent"), folder.path().join("empty"));
        fs::write(&empty, "").unwrap();
        type Writer = fn(&Path, &str) -> Result<bool>;
        for (path, write) in [(&absent, write_new as Writer), (&empty, complete)] {
            let start = &std::sync::Barrier::new(4);
            let winners: Vec<_> = std::thread::scope(|scope| {
                let attempt = move |text| {
                    start.wait();
                    write(path, text).unwrap().then_some(text)
                };
                let writers = ["a", "b", "c", "d"].map(|text| scope.spawn(move || attempt(text)));
                writers.into_iter().filter_map(|writer| writer.join().unwrap()).collect()
            });
            assert_eq!(winners, [fs::read_to_string(path).unwrap()]);
        }
    }
}
