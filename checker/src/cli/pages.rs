//! The proofs and the specification, for a reader who has only the installed checker.

use crate::kernel::page_of;

/// Each page by its name. The files are links, which `cargo package` replaces by what they lead to.
const PAGES: [(&str, &str); 4] = [
    ("proof", include_str!("../../pages/proof.md")),
    ("proof-lists", include_str!("../../pages/proof-lists.md")),
    ("spec", include_str!("../../pages/SPEC.md")),
    ("lists", include_str!("../../pages/lists.md")),
];

/// The page with this name, or the lemma with this number. An error is a message for the user.
pub fn read(what: &str) -> Result<String, String> {
    if let Ok(number) = what.parse() {
        return lemma(number).ok_or_else(|| format!("there is no Lemma {number}"));
    }
    page(what).map(String::from).ok_or_else(|| {
        let names = PAGES.map(|(name, _)| name).join(", ");
        format!("--read needs the number of a lemma or one of {names}, not \"{what}\"")
    })
}

fn page(wanted: &str) -> Option<&'static str> {
    PAGES.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|(_, text)| *text)
}

/// From the heading of a lemma up to the next heading that is not below it.
fn lemma(number: u8) -> Option<String> {
    let name = page_of(number);
    let heading = format!("### Lemma {number}:");
    let mut lines = page(name)?.lines().skip_while(|line| !line.starts_with(&heading));
    let mut text = format!("{}\n", lines.next()?);
    for line in lines.take_while(|line| !line.starts_with("## ") && !line.starts_with("### ")) {
        text += line;
        text += "\n";
    }
    let text = text.trim_end();
    Some(format!(
        "{text}\n\nThe notation is in surdcheck --read {name}, and the conditions are in --read spec \
         and --read lists.\n"
    ))
}
