//! Runs the cases in `fixtures/forgeries`, whose notation `docs/assurance.md` explains.

use crate::set::{Set, files, fixtures, snapshot, statement};
use serde_json::Value;
use std::collections::BTreeSet;
use std::sync::Mutex;
use surdcheck::{Certificate, Options, verify};

pub struct Case {
    /// The condition that it breaks, or `holds`.
    pub label: String,
    pub title: String,
    pub set: Set,
    /// The certificate on the last line.
    pub target: Option<String>,
    /// Changes to the target's text, which no JSON value could express.
    pub replacements: Vec<(String, String)>,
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

    /// The statement if it is accepted.
    fn check(&self) -> surdcheck::Result<String> {
        let whole = |certificates: &[Certificate]| verify(certificates, &<_>::default(), |_, _| ());
        let Some(name) = &self.target else { return whole(&[]).map(|_| String::new()) };
        for support in self.set.supports(name) {
            if let Err(fault) = self.set.check(support) {
                panic!("{}: it should rest on true certificates, but {fault}", self.title);
            }
        }
        let report = if self.replacements.is_empty() {
            self.set.check(name)?
        } else {
            let mut text = crate::set::fixture(name).to_string();
            for (old, new) in &self.replacements {
                assert!(text.contains(old), "{}: no {old}", self.title);
                text = text.replacen(old, new, 1);
            }
            whole(&[Certificate::parse(name, text.as_bytes())?])?
        };
        Ok(statement(&report, name).into())
    }

    /// Asserts the outcome, and returns it for the snapshot.
    fn run(&self) -> String {
        let outcome = self.check();
        let (label, text) = match &outcome {
            Ok(statement) => ("holds", statement.clone()),
            Err(fault) => (fault.condition.unwrap(), fault.to_string()),
        };
        assert_eq!(label, self.label, "{}: {text}", self.title);
        if let Err(fault) = outcome {
            assert_eq!(fault.is_refusal(), label.starts_with("FORM-"), "{}", self.title);
            assert!(fault.is_refusal() || fault.file == self.target, "{}: {text}", self.title);
        }
        format!("{}\n    {text}\n", self.title)
    }
}

pub fn cases(file: &str) -> impl Iterator<Item = Case> {
    let text = std::fs::read_to_string(fixtures().join(format!("forgeries/{file}.txt"))).unwrap();
    text.split("\n\n").map(str::to_owned).collect::<Vec<_>>().into_iter().map(|p| Case::read(&p))
}

/// A test for each file, and the list of the files that have one.
macro_rules! forgeries {
    ($($file:ident)*) => {
        pub const FILES: &[&str] = &[$(stringify!($file)),*];
        $(#[test]
        fn $file() {
            run(stringify!($file));
        })*
    };
}

forgeries! {
    form theta coverage analytic denominators growth fraction measure thue
    envelope violation ingredients numerators minimum excess uniform search
}

fn run(file: &str) {
    let outcomes: String = cases(file).map(|case| case.run()).collect();
    snapshot(file, &outcomes);
}

#[test]
fn with_all_files_run_every_condition_has_a_forgery() {
    let on_disk = files(&fixtures().join("forgeries"));
    assert_eq!(
        BTreeSet::from_iter(on_disk.keys().map(String::as_str)),
        FILES.iter().copied().collect()
    );

    let spec = std::fs::read_to_string(surdcert_tests::root().join("schema/SPEC.md")).unwrap();
    let is_label = |word: &&str| {
        word.split_once('-').is_some_and(|(kind, number)| {
            kind.chars().all(|c| c.is_ascii_uppercase()) && number.parse::<u8>().is_ok()
        })
    };
    let first_cells = spec.lines().filter_map(|line| line.strip_prefix("| ")?.split(' ').next());
    let listed = first_cells.filter(is_label);
    let forged: Vec<_> = FILES.iter().flat_map(|file| cases(file)).map(|case| case.label).collect();
    let forged = forged.iter().map(String::as_str).filter(|&label| label != "holds");
    assert_eq!(BTreeSet::from_iter(listed), BTreeSet::from_iter(forged));
}

/// Every later checker must accept these files. Never change or remove one.
#[test]
fn with_no_change_the_fixtures_of_format_1_hold() {
    let frozen = files(&fixtures().join("v1"));
    let parse = |(name, text): (&String, &String)| Certificate::parse(name, text.as_bytes());
    let certificates = frozen.iter().map(parse).collect::<Result<Vec<_>, _>>().unwrap();
    let (options, parts) = (Options { threads: 1, ..Options::default() }, Mutex::new(Vec::new()));
    let report =
        verify(&certificates, &options, |work, _| parts.lock().unwrap().push(work)).unwrap();
    assert!(report.is_verified() && report.skipped.is_empty());
    let kinds = BTreeSet::from_iter(report.statements.iter().map(|statement| statement.kind));
    assert_eq!(kinds, FILES[1..].iter().copied().collect());

    let mut text = String::new();
    for s in &report.statements {
        text += &format!("{} {}\n    {}\n", s.file, s.digest, s.text);
        s.assumes.iter().for_each(|assumption| text += &format!("    assumes {assumption}\n"));
    }
    snapshot("v1", &text);
    snapshot("estimates", &format!("{:#?}", parts.lock().unwrap()));
}
