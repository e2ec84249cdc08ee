//! The imports between the top-level modules of the prover's library.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use surdcert_tests::root;

type Imports = BTreeMap<String, BTreeSet<String>>;

/// The first name of each path that follows `prefix`. A group in braces gives all the names in it.
fn names_after<'a>(prefix: &'a str, code: &'a str) -> impl Iterator<Item = &'a str> {
    code.split(prefix).skip(1).flat_map(|rest| {
        let words = |text: &'a str| text.split(|c: char| !c.is_alphanumeric() && c != '_');
        match rest.strip_prefix('{') {
            Some(group) => words(group.split(';').next().unwrap()).collect::<Vec<_>>(),
            None => words(rest).take(1).collect(),
        }
    })
}

/// What the files at `path` name in the crate's root, which is `depth` steps of `super` above a file there.
fn named(path: &Path, depth: usize) -> BTreeSet<String> {
    if path.is_dir() {
        let files = path.read_dir().unwrap().map(|file| file.unwrap().path());
        return files
            .flat_map(|file| named(&file, depth + usize::from(!file.ends_with("mod.rs"))))
            .collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let code: String = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let upward = "super::".repeat(depth);
    names_after("crate::", &code).chain(names_after(&upward, &code)).map(String::from).collect()
}

fn imports() -> Imports {
    let mut imports = Imports::new();
    for file in root().join("prover/src").read_dir().unwrap() {
        let path = file.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap();
        if !["lib", "main"].contains(&module) {
            imports.entry(module.into()).or_default().extend(named(&path, 1));
        }
    }
    let modules: BTreeSet<_> = imports.keys().cloned().collect();
    let home = |name: &String| match name.as_str() {
        "Error" | "Result" => "error".into(),
        "Folder" | "Saved" => "folder".into(),
        _ => name.clone(),
    };
    for (module, names) in &mut imports {
        *names = names
            .iter()
            .map(home)
            .filter(|name| name != module && modules.contains(name))
            .collect();
    }
    imports
}

/// What is left once every module that imports nothing that is left has been taken away.
fn circles(mut imports: Imports) -> Imports {
    while let Some((lowest, _)) =
        imports.iter().find(|(_, names)| !names.iter().any(|name| imports.contains_key(name)))
    {
        imports.remove(&lowest.clone());
    }
    imports
}

#[test]
fn imports_have_no_circle() {
    let mut imports = imports();
    assert_eq!(circles(imports.clone()), Imports::new());
    imports.get_mut("data").unwrap().insert("prove".into());
    assert!(circles(imports).contains_key("folder"));
}

#[test]
fn reviews_need_no_search_and_nothing_needs_the_facade() {
    let imports = imports();
    assert!(circles(imports.clone()).is_empty());
    let mut needed = vec!["review"];
    while let Some(module) = needed.pop() {
        assert!(!["prove", "folder"].contains(&module), "review comes to import {module}");
        needed.extend(imports[module].iter().map(String::as_str));
    }
    assert!(imports.values().all(|names| !names.contains("kinds")));
}

#[test]
fn reviews_name_no_method_and_no_kind_that_states_a_list() {
    let mut search = std::process::Command::new("grep");
    let kinds = "(Thue|Skolem|Reducible|Limited|Binary|Elliptic)";
    let modules = "(thue|skolem|limited|binary|elliptic|proof|cubic)";
    search.args(["-rnE", &format!("::{kinds}[(;,]|data::{modules}::"), "review", "cli/review.rs"]);
    let found = surdcert_tests::Run::of(search.current_dir(root().join("prover/src")));
    found.exits(1);
}
