//! Solves the members of a family on all threads, and takes from the folder those that are there.

use super::family::{Family, Member, Share};
use super::row::{Row, Unsolved};
use super::{Answer, Tally};
use crate::arith::decimal::Decimal;
use crate::data::AnyKind;
use crate::data::binary::Binary;
use crate::data::elliptic::Elliptic;
use crate::data::list::List;
use crate::data::problem::Problem;
use crate::error::{Reason, Refusal};
use crate::folder::{Folder, Saved};
use crate::format::files::Flush;
use crate::progress::Progress;
use crate::solve::{Request, certify};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Barrier, Mutex, PoisonError};

/// Waiting for the disk after each file takes longer than most members do. It is done up to this many.
const MOST_FLUSHED_SINGLY: usize = 100;

pub struct Solver<'a> {
    pub family: &'a Family,
    pub share: Share,
    pub y_limit: Option<Decimal>,
    pub folder: Folder<'a>,
}

impl Solver<'_> {
    /// What `keep` makes of each row, in the order asked. Only a failure with a file stops the run.
    pub fn run<T: Send>(
        &self,
        keep: impl Fn(&Row) -> T + Sync,
    ) -> Result<(Vec<T>, Tally), Refusal> {
        let count = self.share.size(self.family);
        let tally = Mutex::new(Tally::default());
        self.folder.progress.stage("solving", count as u64);
        let kept = each_in_order(count, |place| {
            let row = self.row(self.family.member(self.share.index(place)))?;
            tally.lock().unwrap_or_else(PoisonError::into_inner).add(&row);
            self.folder.progress.advance(1);
            Ok(keep(&row))
        })?;
        if self.flush() == Flush::Later {
            self.folder.flush()?;
        }
        Ok((kept, tally.into_inner().unwrap_or_else(PoisonError::into_inner)))
    }

    fn flush(&self) -> Flush {
        if self.share.size(self.family) > MOST_FLUSHED_SINGLY { Flush::Later } else { Flush::Now }
    }

    fn row<'a>(&self, member: Member<'a>) -> Result<Row<'a>, Refusal> {
        let outcome = match member.problem() {
            Err(refusal) => Err(Unsolved { problem: None, refusal }),
            Ok(problem) => {
                let request = Request { problem, y_limit: self.y_limit.clone() };
                match self.answer(&member, &request) {
                    Ok(answer) => Ok(answer),
                    Err(refusal) if refusal.reason == Reason::File => return Err(refusal),
                    Err(refusal) => {
                        Err(Unsolved { problem: Some(request.problem.into()), refusal })
                    }
                }
            }
        };
        Ok(Row { member, outcome })
    }

    fn answer(&self, member: &Member, request: &Request) -> Result<Answer, Refusal> {
        let progress = OfMember { whole: self.folder.progress, member };
        let mut folder = self.folder.branch(self.flush(), &progress);
        let found = match request.problem {
            Problem::Form(_) => at_hand::<Binary>(&mut folder, request)?,
            Problem::Curve(_) => at_hand::<Elliptic>(&mut folder, request)?,
        };
        let saved = found.map_or_else(|| certify(&mut folder, request), Ok)?;
        Ok(Answer::new(saved, folder.saved()))
    }
}

/// The answer that an earlier run left, or that `--use` offers.
fn at_hand<T: AnyKind>(
    folder: &mut Folder,
    request: &Request,
) -> Result<Option<Saved<List>>, Refusal> {
    let answers = |list: List| list.problem == request.problem && list.y_limit == request.y_limit;
    let found = folder.find(&request.label(), |claim: &T| claim.list().is_some_and(answers))?;
    Ok(found.and_then(|saved| Some(Saved { claim: saved.list()?, digest: saved.digest })))
}

/// The results of `work` for 0, 1, … below `count`. The threads take these in turn, and stop at a failure.
///
/// A parallel iterator would let a thread that waits within one member start another, which may need a lock that the
/// first one holds.
fn each_in_order<T: Send>(
    count: usize,
    work: impl Fn(usize) -> Result<T, Refusal> + Sync,
) -> Result<Vec<T>, Refusal> {
    let (next, start) = (AtomicUsize::new(0), Barrier::new(rayon::current_num_threads()));
    let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|place| *place < count);
    let by_thread = rayon::broadcast(|_| {
        start.wait();
        let done = std::iter::from_fn(take).map(|place| Ok((place, work(place)?)));
        done.collect::<Result<Vec<_>, Refusal>>()
            .inspect_err(|_| next.store(count, Ordering::Relaxed))
    });
    let mut done = Vec::with_capacity(count);
    for results in by_thread {
        done.extend(results?);
    }
    done.sort_unstable_by_key(|(place, _)| *place);
    Ok(done.into_iter().map(|(_, result)| result).collect())
}

/// Passes on the news of one member under its name, but not its stages: the bar counts members.
struct OfMember<'a> {
    whole: &'a dyn Progress,
    member: &'a Member<'a>,
}

impl Progress for OfMember<'_> {
    fn notice(&self, text: &str) {
        self.whole.notice(&(self.member.prefix() + text));
    }

    fn reused(&self, file: &Path) {
        self.whole.reused(file);
    }

    fn unkept(&self) {
        self.whole.unkept();
    }
}
