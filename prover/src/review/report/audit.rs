//! The audit of the paper, as a part of the page.

use super::html::{details, table};
use crate::kinds::Certificate::{Envelope, Ingredients, Search, Violation};
use crate::paper::{Finding, Verdict, audit};
use crate::review::{Selection, escape};

/// Only `surdcert paper` writes these kinds. Without them an audit would call nearly everything not established.
pub fn applies(selection: &Selection) -> bool {
    let mut certificates = selection.entries().iter().map(|entry| &entry.certificate);
    certificates.any(|it| matches!(it, Envelope(_) | Violation(_) | Ingredients(_) | Search(_)))
}

fn row(finding: &Finding) -> Vec<String> {
    let text = |text: &str| escape::html(&escape::plain(text));
    let files = text(&finding.certificates.join(", "));
    vec![
        text(&finding.place),
        text(&finding.claim),
        format!("{}<div class=file>{files}</div>", text(&finding.detail)),
    ]
}

pub fn section(selection: &Selection) -> String {
    if !applies(selection) {
        return "<p>These are not the certificates of the paper's audit. <code>surdcert paper</code> writes those.</p>".into();
    }
    let findings = audit(selection.certificates());
    let group = |(verdict, class): (Verdict, &str)| {
        let rows: Vec<_> = findings.iter().filter(|it| it.verdict == verdict).map(row).collect();
        let summary = format!("<span class=\"verdict {class}\">{} {verdict}</span>", rows.len());
        details(
            &summary,
            verdict == Verdict::Refuted,
            &table("audit", &["Place", "The paper's claim", "The certificates"], rows),
        )
    };
    let groups = [
        (Verdict::Refuted, "refuted"),
        (Verdict::NotEstablished, "open"),
        (Verdict::Confirmed, "confirmed"),
    ];
    format!(
        "<p>Each computed claim of P. M. Voutier, <cite>Rational approximations to ∛2 and other algebraic numbers revisited</cite> (2007), is held against what the certificates state.</p>\n{}",
        groups.map(group).concat()
    )
}
