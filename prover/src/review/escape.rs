//! Keeps text from a file, or from its name, from acting as anything but text.

/// The checker's verdict, which not even a file's name may bring into a review.
const VERDICT: &str = "verified";

/// Spells out control characters, those that reorder text, and the first letter of the checker's verdict.
pub fn plain(text: &str) -> String {
    let lower = text.to_ascii_lowercase();
    let spelled = |(at, c): (usize, char)| {
        let reorders = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        match c.is_control() || reorders || lower[at..].starts_with(VERDICT) {
            true => c.escape_unicode().to_string(),
            false => c.to_string(),
        }
    };
    text.char_indices().map(spelled).collect()
}

/// For the content of an element, or an attribute in double quotes.
pub fn html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A code span, in which neither markup nor links nor mentions are recognised.
pub fn markdown(text: &str) -> String {
    let text = plain(text);
    match text.split(|c| c != '`').map(str::len).max() {
        Some(0) | None => format!("`{text}`"),
        Some(longest) => format!("{0} {text} {0}", "`".repeat(longest + 1)),
    }
}

#[test]
fn markup_stays_text() {
    assert_eq!(plain("é\x1b[2J\u{202e}unVerified"), r"é\u{1b}[2J\u{202e}un\u{56}erified");
    assert_eq!(html("<a b=\"&\">"), "&lt;a b=&quot;&amp;&quot;&gt;");
    assert_eq!(markdown("``<b>\n"), r"``` ``<b>\u{a} ```");
}
