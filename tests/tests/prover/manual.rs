//! Runs the examples of the manual, and compares what they print with what it shows.
//!
//! In an indented block, `$ command` is followed by its standard output, where `...` stands for any lines, and by
//! any messages that it must give, which start with `surdcert: `. It exits 0, unless a comment says `# exit N`.

use surdcert_tests::{Scratch, root};

struct Example {
    command: String,
    /// `None` if the page shows the command alone, with no prompt.
    shown: Option<Vec<String>>,
}

fn examples(page: &str) -> Vec<Example> {
    let (mut examples, mut in_output) = (Vec::<Example>::new(), false);
    for line in page.lines() {
        let Some(line) = line.strip_prefix("    ") else {
            in_output = false;
            continue;
        };
        if let Some(command) = line.strip_prefix("$ ") {
            examples.push(Example { command: command.into(), shown: Some(Vec::new()) });
            in_output = true;
        } else if in_output {
            examples.last_mut().unwrap().shown.as_mut().unwrap().push(line.into());
        } else if line.starts_with("surdcert ") || line.starts_with("surdcheck ") {
            examples.push(Example { command: line.into(), shown: None });
        }
    }
    examples
}

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&"...", rest)) => (0..=printed.len()).any(|skip| matches(rest, &printed[skip..])),
        Some((line, rest)) => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

fn run(here: &Scratch, Example { command, shown }: &Example) {
    let code = command.split_once("# exit ").map_or(0, |(_, code)| code[..1].parse().unwrap());
    let run = here.shell(command);
    assert_eq!(run.code, code, "{command}: {run:#?}");
    let Some(shown) = shown else { return };
    let (messages, output): (Vec<_>, Vec<_>) =
        shown.iter().map(String::as_str).partition(|line| line.starts_with("surdcert: "));
    let printed = Vec::from_iter(run.stdout.lines());
    assert!(matches(&output, &printed), "{command} prints\n{}", run.stdout);
    for message in messages {
        assert!(run.stderr.lines().any(|line| line == message), "{command} says\n{}", run.stderr);
    }
}

#[test]
fn every_example_prints_what_is_shown() {
    let read = |name: &str| std::fs::read_to_string(root().join(name)).unwrap();
    let readme = read("README.md");
    let usage = readme.split("\n## ").find(|section| section.starts_with("Use\n")).unwrap();
    let here = Scratch::default();
    let opening = readme.split("\n## ").next().unwrap();
    let pages =
        ["docs/commands.md", "docs/thue.md", "docs/curves.md", "docs/families.md"].map(read);
    for page in [opening, usage].into_iter().chain(pages.iter().map(String::as_str)) {
        let examples = examples(page);
        assert!(examples.iter().any(|example| example.shown.is_some()));
        examples.iter().for_each(|example| run(&here, example));
    }
}

#[test]
fn only_dots_let_a_line_differ() {
    assert!(matches(&["a", "...", "d"], &["a", "b", "c", "d"]) && matches(&["..."], &[]));
    assert!(!matches(&["a"], &["a", "b"]) && !matches(&["...", "c"], &["c", "d"]));
}

/// The anchors that a forge gives to the headings of a page.
fn anchors(page: &str) -> Vec<String> {
    let mut anchors = Vec::new();
    for heading in page.lines().filter(|line| line.starts_with('#')) {
        let mut name = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        name.retain(|c| c.is_alphanumeric() || "-_".contains(c));
        anchors.push(if anchors.contains(&name) { name + "-1" } else { name });
    }
    anchors
}

#[test]
fn every_link_leads_somewhere() {
    let listed = |folder| root().join(folder).read_dir().unwrap().map(|it| it.unwrap().path());
    let files = [".", "docs", "schema"].into_iter().flat_map(listed);
    let (mut tried, mut broken) = (0, Vec::new());
    for page in files.filter(|file| file.extension().is_some_and(|it| it == "md")) {
        let text = std::fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        // Formulas such as [T; v](x, y) are no links.
        for link in links.filter(|it| it.contains(['.', '#', '/']) && !it.contains([':', ' '])) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_anchor = |text: String| anchors(&text).iter().any(|it| it == anchor);
            let holds = match anchor {
                "" => target.exists(),
                _ => std::fs::read_to_string(target).is_ok_and(has_anchor),
            };
            broken.extend((!holds).then(|| format!("{}: {link}", page.display())));
            tried += 1;
        }
    }
    assert!(tried > 50 && broken.is_empty(), "of {tried} links: {broken:#?}");
}
