//! What the certificates are there to prove, and a title that says so.

use super::family;
use super::html::{details, math, paragraph, solutions, source, table};
use crate::audit::printed::PRINTED;
use crate::collection::AnyEntry;
use crate::data::AnyCertificate;
use crate::data::list::List;
use crate::data::measure::Measure;
use crate::prose::phrases::{for_all_fractions, measure};
use crate::prose::sentence;
use crate::prose::symbols::{ALPHA, KAPPA, letter};
use crate::prose::words::{counted, grouped};
use crate::review::Selection;
use std::collections::HashSet;

/// Of each kind, no more than this are set out in full.
const MOST_SET_OUT: usize = 4;
/// A longer list of solutions is folded.
const MOST_UNFOLDED: usize = 60;

const METHOD: &str = "Measures are proved by the method of P. M. Voutier, <cite>Rational approximations to ∛2 and other \
    algebraic numbers revisited</cite>, J. Théor. Nombres Bordeaux 19 (2007). Hypergeometric polynomials give fractions \
    close to the number. Bounds on sums over primes, from a sieve and beyond it from zeros of <i>L</i>-functions, keep \
    their denominators small. That settles all large <i>q</i>, and the continued fraction settles the rest.";

/// The measures, and whatever else nothing rests on. The audit's section covers its own small claims.
pub struct Results<'a> {
    selection: &'a Selection,
    audited: bool,
    /// Those that state lists, and their lists.
    listing: Vec<&'a AnyEntry>,
    pub lists: Vec<List>,
    others: Vec<&'a AnyEntry>,
}

fn measure_table(measures: &[&Measure], open: bool) -> String {
    let printed: Vec<_> = PRINTED.measures.rows.iter().map(|row| (row.number(), row)).collect();
    let row = |it: &&Measure| {
        let paper = printed.iter().find(|(number, _)| *number == it.number);
        let [kappa, c] = paper.map(|(_, row)| [math(&row.kappa), math(&row.c)]).unwrap_or_default();
        vec![math(&it.number), math(&it.kappa), math(&it.c), kappa, c]
    };
    let head = ["α", "κ", "<i>c</i>", "Voutier’s κ (2007)", "Voutier’s <i>c</i>"];
    let summary = sentence![
        format!("All {}: ", counted(measures.len(), "measure")),
        sentence![measure(ALPHA, letter('c'), KAPPA + 1), " ", for_all_fractions()]
    ];
    details(&summary.html(), open, &table("measures", &head, measures.iter().map(row)))
}

impl<'a> Results<'a> {
    pub fn of(selection: &'a Selection, audited: bool) -> Self {
        let tops: HashSet<_> = selection.tops().into_iter().map(|it| &it.digest).collect();
        let (mut listing, mut lists, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for entry in selection.list() {
            let is_top = tops.contains(&entry.digest);
            let is_measure = matches!(
                entry.certificate,
                AnyCertificate::Measure(_) | AnyCertificate::Uniform(_)
            );
            match entry.certificate.claim().list() {
                Some(list) if is_top => {
                    listing.push(entry);
                    lists.push(list);
                }
                _ if is_measure || (is_top && !audited) => others.push(entry),
                _ => {}
            }
        }
        Self { selection, audited, listing, lists, others }
    }

    /// Whether the lists are set as one table.
    pub fn has_family(&self) -> bool {
        self.lists.len() > MOST_SET_OUT
    }

    fn by_kind(&self) -> impl Iterator<Item = &[&'a AnyEntry]> {
        self.others.chunk_by(|x, y| x.certificate.kind() == y.certificate.kind())
    }

    /// Plain words, with nothing from a file but a number.
    pub fn title(&self) -> String {
        let leading =
            if self.lists.is_empty() { self.by_kind().next() } else { Some(&self.listing[..]) };
        let title = |entry, alone| self.selection.statement(entry).title(alone);
        match leading {
            _ if self.audited => "An audit of Voutier’s rational approximations to ∛2".into(),
            Some([only]) => title(only, true),
            // Curves come before forms, so the ends tell whether there are both.
            Some([first, .., last]) if title(first, false) == title(last, false) => {
                title(first, false)
            }
            Some(_) => "The integer solutions of curves and Thue problems".into(),
            None => "No certificates".into(),
        }
    }

    fn cards(&self, entries: &[&AnyEntry]) -> String {
        let card = |entry: &&AnyEntry| {
            let statement = self.selection.statement(entry);
            let listing = statement.listing().map(|it| {
                let heading = sentence!["The solutions ", it.unknowns];
                details(&heading.html(), it.items.len() <= MOST_UNFOLDED, &solutions(&it.items))
            });
            let (sentence, file) =
                (statement.sentence().html(), source(&self.selection.file(entry)));
            format!("<div class=theorem>{sentence}{}{file}</div>\n", listing.unwrap_or_default())
        };
        entries.iter().map(card).collect()
    }

    fn of_one_kind(&self, alike: &[&AnyEntry]) -> String {
        let measures =
            alike.iter().filter_map(|it| self.selection.certificates().claim(&it.digest));
        match (alike.len().saturating_sub(MOST_SET_OUT), Vec::from_iter(measures)) {
            (0, _) => self.cards(alike),
            (_, measures) if !measures.is_empty() => {
                self.cards(&alike[..1]) + &measure_table(&measures, !self.audited)
            }
            (more, _) => {
                let rest = format!(
                    "{} more of this kind under <a href=\"#Statements\">Statements</a>.",
                    grouped(more)
                );
                self.cards(&alike[..MOST_SET_OUT]) + &paragraph(&rest)
            }
        }
    }

    pub fn section(&self) -> String {
        let lists =
            if self.has_family() { family::table(&self.lists) } else { self.cards(&self.listing) };
        let has_measure =
            self.others.iter().any(|it| matches!(it.certificate, AnyCertificate::Measure(_)));
        let others = self.by_kind().map(|alike| self.of_one_kind(alike));
        [lists].into_iter().chain(others).chain(has_measure.then(|| paragraph(METHOD))).collect()
    }
}
