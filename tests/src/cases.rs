//! Reads the cases in `fixtures/forgeries`, whose notation `docs/development.md` explains.

use crate::set::{Input, Set, files, fixtures};
use serde_json::Value;
use std::collections::BTreeSet;

pub struct Case {
    /// The condition that it breaks, or `holds`.
    pub label: String,
    pub title: String,
    pub set: Set,
    /// The certificate on the last line.
    pub target: Option<String>,
    /// Changes to the target's text, which no JSON value could express.
    replacements: Vec<(String, String)>,
}

/// Sets or removes the value at a JSON pointer.
pub fn put(certificate: &mut Value, pointer: &str, new: Option<Value>) {
    assert_ne!(certificate.pointer(pointer), new.as_ref(), "{pointer} is unchanged");
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    match (certificate.pointer_mut(parent).unwrap(), new) {
        (Value::Array(items), Some(new)) => items[key.parse::<usize>().unwrap()] = new,
        (Value::Array(items), None) => drop(items.remove(key.parse().unwrap())),
        (object, Some(new)) => object[key] = new,
        (object, None) => drop(object.as_object_mut().unwrap().remove(key)),
    }
}

impl Case {
    fn read(paragraph: &str) -> Case {
        let mut lines = paragraph.lines().filter(|line| !line.starts_with('#'));
        let title = lines.next().unwrap().to_owned();
        let label = title.split_once(": ").unwrap().0.into();
        let (mut set, mut target, mut replacements) = (Set::default(), None, Vec::new());
        for line in lines {
            let words: Vec<_> = line.strip_prefix("    ").unwrap().splitn(2, ' ').collect();
            match words[..] {
                ["given", name] => drop(set.given.insert(name.into())),
                [_] => {}
                [_, change] if change.starts_with("s|") => {
                    let parts: Vec<_> = change.split('|').collect();
                    replacements.push((parts[1].into(), parts[2].into()));
                }
                [name, change] => {
                    let (pointer, new) = change.split_once(' ').unwrap();
                    let new = (new != "remove").then(|| serde_json::from_str(new).unwrap());
                    put(set.edit(name), pointer, new);
                }
                _ => unreachable!(),
            }
            target = Some(words[0].into());
        }
        Case { label, title, set, target, replacements }
    }

    /// The target and all that it rests on.
    pub fn inputs(&self) -> Vec<Input> {
        let Some(target) = &self.target else { return Vec::new() };
        let mut inputs = self.set.inputs(target);
        if !self.replacements.is_empty() {
            let mut text = crate::set::fixture(target).to_string();
            for (old, new) in &self.replacements {
                assert!(text.contains(old), "{}: no {old}", self.title);
                text = text.replacen(old, new, 1);
            }
            inputs = vec![Input { name: target.clone(), text, given: false }];
        }
        inputs
    }
}

/// The cases of one file.
pub fn cases(file: &str) -> Vec<Case> {
    let text = std::fs::read_to_string(fixtures().join(format!("forgeries/{file}.txt"))).unwrap();
    text.split("\n\n").map(Case::read).collect()
}

/// The files whose cases are well formed. Each is named after a kind or a method.
pub fn claim_files() -> Vec<String> {
    files(&fixtures().join("forgeries")).into_keys().filter(|file| file != "form").collect()
}

/// Both pages of the specification.
pub fn specification() -> String {
    let read = |page| std::fs::read_to_string(crate::root().join("schema").join(page)).unwrap();
    ["SPEC.md", "lists.md"].map(read).concat()
}

/// The kinds of certificate, which are the main sections whose titles are in lower case.
pub fn kinds() -> Vec<String> {
    let spec = specification();
    let titles = spec.lines().filter_map(|line| line.strip_prefix("## "));
    let kinds = titles.filter(|title| title.chars().all(|c| c.is_ascii_lowercase()));
    Vec::from_iter(BTreeSet::from_iter(kinds.map(String::from)))
}

/// The labels of the conditions in the specification.
pub fn conditions() -> BTreeSet<String> {
    let spec = specification();
    let is_label = |word: &&str| {
        word.split_once('-').is_some_and(|(kind, number)| {
            kind.chars().all(|c| c.is_ascii_uppercase()) && number.parse::<u8>().is_ok()
        })
    };
    let first_cells = spec.lines().filter_map(|line| line.strip_prefix("| ")?.split(' ').next());
    first_cells.filter(is_label).map(String::from).collect()
}
