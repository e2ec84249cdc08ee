//! How a reader checks the certificates, and knows that they are those of the page.

use super::VERSION;
use super::html::{details, foreign, paragraph, table};
use crate::format::Digest;
use crate::progress::duration;
use crate::prose::words::counted;
use crate::review::Selection;
use crate::review::overview::Overview;

/// The SHA-256 of all the digests in order, one to a line.
fn fingerprint(selection: &Selection) -> Digest {
    let mut lines: Vec<_> = selection.list().iter().map(|it| format!("{}\n", it.digest)).collect();
    lines.sort();
    Digest::of(lines.concat().as_bytes())
}

pub fn section(selection: &Selection, overview: &Overview) -> String {
    let files = counted(overview.statements.len(), "JSON file");
    let rows = overview.statements.iter().map(|it| vec![foreign(&it.file), it.digest.to_string()]);
    [
        paragraph(&format!(
            "This page holds neither the certificates nor the checker. Ask its sender for the {files}, and for the source \
             of surdcert {VERSION} or later. With Rust installed and the files in FOLDER, run this in the source:"
        )),
        "<pre>cargo install --locked --path checker\nsurdcheck FOLDER</pre>\n".into(),
        paragraph(&format!(
            "At a rough guess it takes {} on one core. It prints each statement and what it assumed, and exits with 0 only if it has \
             rechecked them all. To see that the files are those of this page, run it as",
            duration(overview.core_seconds)
        )),
        "<pre>surdcheck --json FOLDER | jq -r '.statements[].digest' | LC_ALL=C sort | sha256sum</pre>\n".into(),
        paragraph(&format!("which must print <code id=fingerprint>{}</code>.", fingerprint(selection))),
        details(
            "The digest of each file, as <code>jq -cjS . FILE | sha256sum</code> prints it",
            false,
            &table("digests", &["File", "SHA-256"], rows),
        ),
    ]
    .concat()
}
