//! The frozen certificates of `fixtures/v1`, and edited copies with their digests made right again.

use serde_json::Value;
use sha2::{Digest as _, Sha256};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, OnceLock};

/// The fields that hold digests of certificates, or in the case of `proof` may hold one in `thue`.
const LINKS: [&str; 10] = [
    "parts",
    "denominators",
    "coverage",
    "analytic",
    "growth",
    "fraction",
    "fractions",
    "measure",
    "envelope",
    "proof",
];

pub fn fixtures() -> PathBuf {
    crate::root().join("tests/fixtures")
}

/// The name without its extension, and the text, of each file in a folder.
pub fn files(folder: &Path) -> BTreeMap<String, String> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let name = |path: &Path| path.file_stem().unwrap().to_str().unwrap().to_owned();
    paths.map(|path| (name(&path), std::fs::read_to_string(path).unwrap())).collect()
}

/// serde_json sorts the keys and writes no white space, which is the canonical form.
pub fn digest(certificate: &Value) -> String {
    format!("{:x}", Sha256::digest(certificate.to_string()))
}

struct Frozen {
    text: String,
    digest: OnceLock<String>,
    value: OnceLock<Value>,
}

static FROZEN: LazyLock<BTreeMap<String, Frozen>> = LazyLock::new(|| {
    let frozen = |text| Frozen { text, digest: OnceLock::new(), value: OnceLock::new() };
    files(&fixtures().join("v1")).into_iter().map(|(name, text)| (name, frozen(text))).collect()
});

impl Frozen {
    fn digest(&self) -> &String {
        self.digest.get_or_init(|| digest(&serde_json::from_str(&self.text).unwrap()))
    }
}

pub fn names() -> impl Iterator<Item = &'static str> {
    FROZEN.keys().map(String::as_str)
}

fn links(certificate: &mut Value) -> impl Iterator<Item = &mut String> {
    let fields = certificate.as_object_mut().into_iter().flatten();
    let values = fields.filter(|(key, _)| LINKS.contains(&key.as_str())).map(|(_, value)| value);
    let items = values.flat_map(|value| match value {
        Value::Array(items) => items.as_mut_slice(),
        Value::Object(proof) => proof.get_mut("thue").map_or(&mut [][..], std::slice::from_mut),
        one => std::slice::from_mut(one),
    });
    items.filter_map(|item| if let Value::String(text) = item { Some(text) } else { None })
}

/// A fixture, with `"@name"` in place of the digest of each that it rests on.
pub fn fixture(name: &str) -> &'static Value {
    FROZEN[name].value.get_or_init(|| {
        let mut value = serde_json::from_str(&FROZEN[name].text).unwrap();
        let mut smallest_first: Vec<_> = FROZEN.iter().collect();
        smallest_first.sort_by_key(|(_, frozen)| frozen.text.len());
        for link in links(&mut value) {
            let found = smallest_first.iter().find(|(_, frozen)| frozen.digest() == link);
            *link = format!("@{}", found.unwrap().0);
        }
        value
    })
}

/// A certificate as it would lie on disk.
pub struct Sealed {
    pub text: String,
    digest: String,
    changed: bool,
}

/// A file for the checker.
pub struct Input {
    pub name: String,
    pub text: String,
    /// Whether to take it as given.
    pub given: bool,
}

/// The fixtures, some of them edited.
#[derive(Default)]
pub struct Set {
    edited: BTreeMap<String, Value>,
    /// Changed certificates that are false on purpose, and so are not to be checked.
    pub given: BTreeSet<String>,
}

impl Set {
    pub fn edit(&mut self, name: &str) -> &mut Value {
        self.edited.entry(name.into()).or_insert_with(|| fixture(name).clone())
    }

    /// A certificate and all that it rests on.
    pub fn seal(&self, name: &str) -> BTreeMap<String, Sealed> {
        let (frozen, mut all) = (&FROZEN[name], BTreeMap::new());
        let mut changed = self.edited.contains_key(name);
        let original = self.edited.get(name).unwrap_or_else(|| fixture(name));
        let mut linked =
            LINKS.iter().filter_map(|&k| Some((k, original.get(k)?.clone()))).collect();
        for link in links(&mut linked).filter(|link| link.starts_with('@')) {
            all.extend(self.seal(&link[1..]));
            changed |= all[&link[1..]].changed;
            *link = all[&link[1..]].digest.clone();
        }
        let (text, digest) = if changed {
            let mut whole = original.clone();
            whole.as_object_mut().unwrap().append(linked.as_object_mut().unwrap());
            (whole.to_string(), digest(&whole))
        } else {
            (frozen.text.clone(), frozen.digest().clone())
        };
        all.insert(name.into(), Sealed { text, digest, changed });
        all
    }

    /// A certificate and all that it rests on. Those that are unchanged are known to hold.
    pub fn inputs(&self, target: &str) -> Vec<Input> {
        let input = |(name, sealed): (String, Sealed)| {
            let given = name != target && (!sealed.changed || self.given.contains(&name));
            Input { name, text: sealed.text, given }
        };
        self.seal(target).into_iter().map(input).collect()
    }

    /// The edited certificates, other than this one, that are meant to hold.
    pub fn supports(&self, name: &str) -> Vec<&String> {
        let used = self.seal(name);
        assert!(self.edited.keys().all(|edited| used.contains_key(edited)), "an edit is not used");
        self.edited.keys().filter(|&other| other != name && !self.given.contains(other)).collect()
    }
}
