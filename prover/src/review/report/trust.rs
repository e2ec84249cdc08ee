//! What the checker takes on trust, and who stands behind it.

use super::html::{list, paragraph, table};
use crate::data::lemmas::{self, AUTHORSHIP, Standing};
use crate::prose::Sentence;
use crate::review::Selection;
use crate::review::assumptions::Assumptions;

fn lemma_table(numbers: &[u8]) -> String {
    let row = |&lemma: &u8| {
        let standing = match Standing::of(lemma) {
            Standing::InCoq => "also in Coq",
            Standing::PartlyInCoq => "on paper, and in part in Coq",
            Standing::OnPaper => "on paper only",
        };
        vec![lemma.to_string(), lemmas::subject(lemma).into(), standing.into()]
    };
    paragraph(&format!(
        "These lemmas lead from the arithmetic to the claims. All were {AUTHORSHIP}. Their proofs come with the source of \
         surdcert, in <code>docs/proof.md</code>, <code>docs/proof-lists.md</code> and, for Coq, <code>formal/</code>. \
         Coq checks the lemmas, and not the checker: that it tests their hypotheses was seen by reading only."
    )) + &table("lemmas", &["Lemma", "Subject", "Proved"], numbers.iter().map(row))
}

pub fn section(selection: &Selection) -> String {
    let assumptions = Assumptions::of(selection.list());
    let lemmas = assumptions.lemmas();
    let listed = |introduction: &str, items: Vec<Sentence>| match items.is_empty() {
        true => String::new(),
        false => paragraph(introduction) + &list(items.iter().map(Sentence::html)),
    };
    [
        if lemmas.is_empty() { String::new() } else { lemma_table(&lemmas) },
        assumptions.steps.iter().map(|step| paragraph(&format!("{step}."))).collect(),
        listed(
            "These published results are cited, and not proved again:",
            assumptions.published_beyond(&Assumptions::default()),
        ),
        listed(
            "These sums are printed in Voutier’s paper, and nothing here checks them. Only the audit of its Table 3 assumes them:",
            assumptions.named_sums(),
        ),
        paragraph(
            "Every verdict trusts the source of surdcheck, which a language model wrote too, its libraries, the compiler \
             and the machine, and that nobody can find a collision of SHA-256. The program that wrote the certificates is \
             not trusted.",
        ),
    ]
    .concat()
}
