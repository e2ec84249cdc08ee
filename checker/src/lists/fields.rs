//! The types of value that only lists have (FORM-4).

use super::problem::Letters;
use crate::algebra::form::{Change, Form};
use crate::kernel::{IBig, Json, Reader, Result, array, expected, list, short_big, such_that};

/// The most digits of a coefficient or a value.
pub const DIGITS: usize = 100;

pub const MAX_DEGREE: usize = 32;

pub fn letter(json: &Json) -> Result<char> {
    let is_letter = |c: &char| c.is_ascii_alphabetic() || ('α'..='ω').contains(c) && *c != 'ο';
    let letter = json.text().and_then(|text| text.parse().ok()).filter(is_letter);
    letter.ok_or_else(|| expected("one Latin letter, or a small Greek one but omicron", json))
}

/// A table does not say which coordinate comes first, so the alphabet must.
pub fn letters(json: &Json) -> Result<Letters> {
    let place = |letter: &char| (letter.to_ascii_lowercase(), *letter);
    let ascend = |[x, y]: &[char; 2]| place(x) < place(y);
    such_that(array(letter), "two letters in alphabetical order", ascend)(json).map(Letters)
}

pub fn form(json: &Json) -> Result<Form> {
    let is_form = |all: &Vec<IBig>| {
        (2..=MAX_DEGREE + 1).contains(&all.len()) && !all.iter().all(IBig::is_zero)
    };
    such_that(list(short_big(DIGITS)), "2 to 33 bigs, not all 0", is_form)(json).map(Form)
}

/// The form that `read` gives, if it is primitive and its first entry that is not 0 is positive.
pub fn reduced(read: impl Reader<Form>) -> impl Reader<Form> {
    let what = "integers with gcd 1, of which the first that is not 0 is positive";
    such_that(read, what, |form| form.content().is_one())
}

pub fn change(json: &Json) -> Result<Change> {
    array(array(short_big(DIGITS)))(json).map(Change)
}
