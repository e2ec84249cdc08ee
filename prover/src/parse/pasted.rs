//! What comes along when mathematics is copied from a paper or a page.

const DELIMITERS: [(&str, &str); 7] = [
    ("$$", "$$"),
    ("$", "$"),
    (r"\(", r"\)"),
    (r"\[", r"\]"),
    (r"\begin{equation}", r"\end{equation}"),
    (r"\begin{equation*}", r"\end{equation*}"),
    (r"{\displaystyle", "}"),
];

/// The formula, without the delimiters of LaTeX around it.
pub fn formula(text: &str) -> &str {
    let text = text.trim();
    let inside = |(open, close): &(&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
    DELIMITERS.iter().find_map(inside).map_or(text, str::trim)
}

/// The text, without the mark that ends a sentence or a clause.
pub fn unpunctuated(text: &str) -> &str {
    let text = text.trim();
    let rest = text.strip_suffix(['.', ',', ';']).filter(|rest| !rest.ends_with(['.', '\\']));
    rest.map_or(text, str::trim)
}

/// The name of a character that shows as nothing.
pub fn invisible(c: char) -> Option<&'static str> {
    match c {
        '\u{200b}' => Some("a zero-width space"),
        '\u{ad}' => Some("a soft hyphen"),
        '\u{feff}' => Some("a byte order mark"),
        '\u{200c}' | '\u{200d}' | '\u{2060}' => Some("a joiner"),
        '\u{2061}'..='\u{2064}' => Some("an operator of MathML"),
        '\u{fe00}'..='\u{fe0f}' => Some("a variation selector"),
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            Some("a mark of direction")
        }
        _ if c.is_control() && !c.is_whitespace() => Some("a control character"),
        _ => None,
    }
}

pub fn require_visible(text: &str) -> Result<(), String> {
    match text.chars().zip(1..).find_map(|(c, place)| Some((c, invisible(c)?, place))) {
        Some((c, name, place)) => Err(format!(
            "has {name} (U+{:04X}), which is invisible, as character {place}. Delete it, or type the text anew",
            u32::from(c)
        )),
        None => Ok(()),
    }
}
