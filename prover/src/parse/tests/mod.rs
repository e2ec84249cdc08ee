mod families;
mod numbers;
mod problems;
mod round_trip;
mod writer;

use super::{Parameter, decimal, integer, quoted, real};
use crate::data::problem::Problem;
use fastrand::Rng;

fn pick<'a>(random: &mut Rng, options: &[&'a str]) -> &'a str {
    options[random.usize(..options.len())]
}

fn problem(text: &str) -> Result<Problem, String> {
    text.parse::<Problem>().map_err(|refusal| refusal.message)
}

/// Each text is refused by a short message that holds the words beside it.
#[track_caller]
fn assert_names<T: std::fmt::Debug>(read: fn(&str) -> Result<T, String>, cases: &[(&str, &str)]) {
    for (text, name) in cases {
        let message = read(text).expect_err(text);
        assert!(message.contains(name) && message.len() < 400, "{text}: {message}");
    }
}

#[test]
fn no_text_causes_a_panic() {
    let pieces = Vec::from_iter(
        r"0 1 2 99 1e9 , . .. _ x y e k= ( ) [ ] { } | ^ ** ³ ⁰ ⁻ √ ∛ sqrt - + * / = <= ± é 𝑥 \ \frac \sqrt \left $ binomial( pow( abs"
            .split(' ')
            .chain([" ", "\n", "\u{200b}"]),
    );
    let mut random = Rng::with_seed(5);
    for _ in 0..30_000 {
        let text: String = (0..random.usize(1..10)).map(|_| pick(&mut random, &pieces)).collect();
        let errors = [
            integer(&text).err(),
            decimal(&text).err(),
            real(&text).err(),
            problem(&text).err(),
            problem(&format!("x^3-2y^3={text}")).err().filter(|message| message.contains('\n')),
            text.parse::<Parameter>().err(),
        ];
        for message in errors.into_iter().flatten() {
            assert!(message.starts_with(&quoted(&text)) && !message.contains('\n'), "{message}");
        }
    }
}
