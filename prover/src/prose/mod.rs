//! Sentences with formulas in them. Each is built as a tree, and set from that as text, HTML or LaTeX.

mod formula;
pub mod phrases;
pub mod problem;
mod setting;
pub mod symbols;
pub mod words;

pub use formula::Formula;
pub use setting::{Markup, html_text};

#[derive(Clone, Debug, PartialEq)]
enum Part {
    /// They hold nothing from a certificate but digits, so LaTeX needs no escapes.
    Words(String),
    Formula(Formula),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence(Vec<Part>);

/// Joins words, formulas and sentences.
macro_rules! sentence {
    ($($part:expr),* $(,)?) => { $crate::prose::Sentence::default()$(.and($part))* };
}
pub(crate) use sentence;

impl Sentence {
    pub fn and(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    pub fn joined(items: impl IntoIterator<Item = impl Into<Self>>, separator: &str) -> Self {
        let join = |all: Self, next| all.and(separator).and(next);
        items.into_iter().map(Into::into).reduce(join).unwrap_or_default()
    }

    pub fn set(&self, markup: Markup) -> String {
        let set = |part: &Part| match (part, markup) {
            (Part::Words(words), Markup::Html) => html_text(words),
            (Part::Words(words), _) => words.clone(),
            (Part::Formula(it), Markup::Text) => it.set(markup),
            (Part::Formula(it), Markup::Latex) => format!("${}$", it.set(markup)),
            (Part::Formula(it), Markup::Html) => {
                format!("<span class=math>{}</span>", it.set(markup))
            }
        };
        self.0.iter().map(set).collect()
    }

    pub fn text(&self) -> String {
        self.set(Markup::Text)
    }

    pub fn html(&self) -> String {
        self.set(Markup::Html)
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<String> for Sentence {
    fn from(words: String) -> Self {
        Self(vec![Part::Words(words)])
    }
}

impl From<Formula> for Sentence {
    fn from(formula: Formula) -> Self {
        Self(vec![Part::Formula(formula)])
    }
}

impl<T: Into<Sentence>> From<Option<T>> for Sentence {
    fn from(part: Option<T>) -> Self {
        part.map(Into::into).unwrap_or_default()
    }
}
