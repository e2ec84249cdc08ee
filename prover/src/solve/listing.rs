//! Gathers a list of solutions, and keeps a certificate within the format's limits.

use crate::arith::form::{Form, Pair};
use crate::data::AnyKind;
use crate::data::cubic::MAX_LISTED;
use crate::data::problem::Values;
use crate::data::thue::Solution;
use crate::error::{Reason, Refusal};
use crate::folder::{Folder, Saved};
use crate::format::{Big, files};
use serde::Serialize;

pub(super) const MAX_FILE_BYTES: usize = 5_000_000;
/// The format's limit on a coefficient or a value.
pub(super) const MAX_DIGITS: u32 = 100;
/// The format's limit on a modulus.
pub(super) const MAX_MODULUS: u32 = 10_000;

/// Of each ±(x,y) among the pairs that has a value other than 0 among these, the one that a certificate lists.
/// They ascend in (y,x).
pub(crate) fn listable(
    form: &Form,
    values: &Values,
    pairs: Vec<Pair>,
) -> Result<Vec<Solution>, Refusal> {
    let mut listed = Vec::new();
    for [x, y] in pairs {
        let is_upper = y.cmp0().then(x.cmp0()).is_gt();
        let (x, y) = if is_upper { (x, y) } else { (-x, -y) };
        let upper = Solution { value: Big(form.at(&x, &y)), x: Big(x), y: Big(y) };
        if upper.value.0 == 0 {
            continue;
        } else if values.contains(&upper.value.0) {
            listed.push(upper);
        } else if form.degree() % 2 == 1 && values.contains(&upper.value.0.as_neg()) {
            listed.push(upper.negated());
        }
    }
    listed.sort_unstable_by(|s, t| (&s.y, &s.x).cmp(&(&t.y, &t.x)));
    listed.dedup();
    if listed.len() > MAX_LISTED { Err(too_many()) } else { Ok(listed) }
}

pub(crate) fn require_letters(letters: [char; 2]) -> Result<(), Refusal> {
    let is_letter = |c: &char| c.is_ascii_alphabetic() || ('α'..='ω').contains(c) && *c != 'ο';
    let [first, second] = letters.map(|letter| (letter.to_ascii_lowercase(), letter));
    if first < second && letters.iter().all(is_letter) {
        return Ok(());
    }
    let rule = "the unknowns are two different letters in alphabetical order, from A to Z, a to z, or α to ω without ο";
    Err(Refusal::new(Reason::Input, rule))
}

pub(crate) fn too_many() -> Refusal {
    Refusal::limit(
        "the list would pass the limit of 100,000 pairs ±(x,y), or of 5 MB. Ask for a narrower range of values",
    )
}

pub(super) fn too_large() -> Refusal {
    Refusal::limit("the certificate would pass the limit of 5 MB")
}

pub(super) fn save_in_one_file<T: AnyKind + Serialize>(
    folder: &mut Folder,
    certificate: T,
) -> Result<Saved<T>, Refusal> {
    if fits_one_file(&certificate) { Ok(folder.save(certificate)?) } else { Err(too_many()) }
}

pub(crate) fn fits_one_file(certificate: &impl Serialize) -> bool {
    // Line breaks add less than a half, and the margin is for the name of the kind.
    let fits = |bytes: usize| bytes + 100_000 < MAX_FILE_BYTES;
    let compact = serde_json::to_vec(certificate).expect("a certificate is JSON").len();
    fits(compact + compact / 2) || fits(files::render(certificate).len())
}
