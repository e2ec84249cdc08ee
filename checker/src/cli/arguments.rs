//! Reads the command line.

use super::pages;
use crate::{Digest, Fault, Options, Result, Sample, load_file};
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};

/// What the user asked for.
pub enum Request {
    /// Help, the version or a page, and how many words it takes to ask for it.
    Show {
        text: String,
        words: usize,
    },
    Check(Check),
}

#[derive(Default)]
pub struct Check {
    pub paths: Vec<PathBuf>,
    pub options: Options,
    /// Leave nothing out of the text, and check even the slow certificates after a fault.
    pub all: bool,
    pub csv: bool,
    /// A table whose rows must be among the lists.
    pub expect: Option<PathBuf>,
}

/// Reads the words after the command's name.
pub fn parse(words: Vec<OsString>) -> Result<Request> {
    let mut check = Check::default();
    let Check { paths, options, all, csv, expect } = &mut check;
    let mut json = false;
    let mut size = None;
    let mut seed = None;
    let mut words = words.into_iter();
    while let Some(word) = words.next() {
        let text = word.to_string_lossy();
        let (flag, attached) = text.split_once('=').map_or((&*text, None), |(f, v)| (f, Some(v)));
        // A shell that expands `*` puts the names of files here, whatever they look like.
        if text.starts_with('-') && Path::new(&word).symlink_metadata().is_ok() {
            return Err(usage(format!(
                "{text} could be an option or a file; write ./{text} for the file"
            )));
        }
        let mut value = || {
            let value = attached.map(OsString::from).or_else(|| words.next());
            value.ok_or_else(|| usage(format!("{flag} needs a value")))
        };
        match flag {
            "-h" | "--help" if attached.is_none() => {
                return Ok(Request::Show { text: include_str!("help.txt").into(), words: 1 });
            }
            "-V" | "--version" if attached.is_none() => {
                let text = format!("surdcheck {}\n", env!("CARGO_PKG_VERSION"));
                return Ok(Request::Show { text, words: 1 });
            }
            "--read" => {
                let text = pages::read(&value()?.to_string_lossy()).map_err(usage)?;
                return Ok(Request::Show { text, words: if attached.is_some() { 1 } else { 2 } });
            }
            "--json" if attached.is_none() => json = true,
            "--all" if attached.is_none() => *all = true,
            "--csv" if attached.is_none() => *csv = true,
            "--expect" if expect.is_some() => return Err(usage("--expect takes one table".into())),
            "--expect" => *expect = Some(value()?.into()),
            "--threads" => options.threads = number(flag, &value()?)?,
            "--max-work" => options.max_work = number(flag, &value()?)?,
            "--sample" => size = Some(number(flag, &value()?)?),
            "--seed" => seed = Some(number(flag, &value()?)?),
            "--given" => options.given.extend([given(&value()?)?]),
            "--" if attached.is_none() => paths.extend(words.by_ref().map(PathBuf::from)),
            _ if flag.starts_with('-') => return Err(usage(format!("unknown option {text}"))),
            _ => paths.push(PathBuf::from(&word)),
        }
    }
    if paths.is_empty() {
        return Err(usage("name a certificate or a folder".into()));
    } else if !(1..=1024).contains(&options.threads) {
        return Err(usage("--threads must be from 1 to 1024".into()));
    } else if seed.is_some() && size.is_none() {
        return Err(usage("--seed needs --sample".into()));
    } else if *csv && json {
        return Err(usage("choose one of --csv and --json".into()));
    } else if (*csv || expect.is_some()) && (size.is_some() || !options.given.is_empty()) {
        return Err(usage("a table needs a full check, with no --given or --sample".into()));
    }
    let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(0));
    options.sample = size.map(|size| Sample { size, seed });
    Ok(Request::Check(check))
}

fn usage(message: String) -> Fault {
    Fault::usage(message + "; see surdcheck --help")
}

fn given(word: &OsString) -> Result<Digest> {
    match word.to_str().and_then(Digest::parse) {
        Some(digest) => Ok(digest),
        None => Ok(load_file(Path::new(word))?.digest().clone()),
    }
}

/// A whole number, typed as `1000000`, `1e6`, `10^6` or `1_000_000`.
fn number<T: TryFrom<u64>>(flag: &str, word: &OsString) -> Result<T> {
    let text = word.to_string_lossy();
    let digits = |part: &str| part.replace('_', "").parse::<u64>().ok();
    let power = |base: u64, exponent| base.checked_pow(digits(exponent)?.try_into().ok()?);
    let value = || match (text.split_once('e'), text.split_once('^')) {
        (Some((factor, exponent)), _) => digits(factor)?.checked_mul(power(10, exponent)?),
        (_, Some((base, exponent))) => power(digits(base)?, exponent),
        _ => digits(&text),
    };
    let value = value().and_then(|n| T::try_from(n).ok());
    value.ok_or_else(|| usage(format!("{flag} needs a whole number, not \"{text}\"")))
}
