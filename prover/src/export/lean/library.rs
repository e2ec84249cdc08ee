//! The sources of the Lean library, for a file that stands alone.
//!
//! `prover/lean` is a link to `formal/lean/Surd`, so that the packaged crate holds them too.

use std::collections::BTreeSet;

const IMPORT: &str = "public import Surd.";

macro_rules! sources {
    ($($folder:ident.$file:ident,)*) => {
        [$((
            concat!(stringify!($folder), ".", stringify!($file)),
            include_str!(concat!("../../../lean/", stringify!($folder), "/", stringify!($file), ".lean")),
        ),)*]
    };
}

/// Each module's name and text. It imports only earlier ones.
const MODULES: &[(&str, &str)] = &sources![
    Base.Arithmetic,
    Base.Residues,
    Base.Roots,
    Base.Tasks,
    Forms.Form,
    Forms.Claim,
    Forms.Congruence,
    Forms.Lines,
    Forms.Reducible,
    Skolem.Matrix,
    Skolem.Quadratic,
    Skolem.Norm,
    Skolem.Inequality,
    Skolem.Powers,
    Skolem.OneZero,
    Skolem.Sieve,
    Skolem.Node,
    Skolem.Cycle,
    Skolem.Check,
    Mordell.Cubic,
    Mordell.Reduction,
    Mordell.Check,
];

fn imports(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter_map(|line| line.strip_prefix(IMPORT))
}

/// These modules and all that they import, without their headers.
pub(super) fn copy(wanted: impl Iterator<Item = &'static str>) -> Vec<String> {
    let mut needed: BTreeSet<_> = wanted.collect();
    for (name, text) in MODULES.iter().rev() {
        if needed.contains(name) {
            needed.extend(imports(text));
        }
    }
    let body = |text: &str| {
        let is_header = |line: &&str| ["module", ""].contains(line) || line.starts_with(IMPORT);
        Vec::from_iter(text.lines().skip_while(is_header)).join("\n")
    };
    MODULES.iter().filter(|(name, _)| needed.contains(name)).map(|(_, text)| body(text)).collect()
}

#[test]
fn each_module_comes_after_those_that_it_imports() {
    for (place, (name, text)) in MODULES.iter().enumerate() {
        for import in imports(text) {
            assert!(MODULES[..place].iter().any(|it| it.0 == import), "{name} needs {import}");
        }
    }
}
