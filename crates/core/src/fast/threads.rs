//! Work on several primes at once. Without the feature `threads`, each job simply waits for its turn.
//!
//! A job is paid for when its result is collected, so a budget sees the same total on any number of threads.

use proper_cover_algebra::{Budget, Stopped};

type Work<'a, I, T> = &'a (dyn Fn(I, &Budget) -> Result<T, Stopped> + Sync);

/// Calling it collects its result.
pub type Job<'a, T> = Box<dyn FnOnce(&Budget) -> Result<T, Stopped> + 'a>;

fn in_its_turn<'a, I, T>(work: Work<'a, I, T>, input: I) -> Job<'a, T> {
    Box::new(move |budget| work(input, budget))
}

#[cfg(not(feature = "threads"))]
pub use alone::{jobs_ahead, with_jobs};
#[cfg(feature = "threads")]
pub use pooled::{jobs_ahead, with_jobs};

#[cfg(not(feature = "threads"))]
mod alone {
    use super::{Job, Work, in_its_turn};

    pub fn jobs_ahead() -> usize {
        1
    }

    pub fn with_jobs<'a, I, T, R>(
        work: Work<'a, I, T>,
        body: impl FnOnce(&dyn Fn(I) -> Job<'a, T>) -> R,
    ) -> R {
        body(&|input| in_its_turn(work, input))
    }
}

#[cfg(feature = "threads")]
mod pooled {
    use super::{Job, Work, in_its_turn};
    use proper_cover_algebra::{Budget, Stopped};
    use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
    use std::time::Duration;

    /// How many jobs should be under way, so that no thread waits for the next.
    pub fn jobs_ahead() -> usize {
        2 * rayon::current_num_threads() - 1
    }

    /// Gives `body` a way to start jobs. Those that it has not collected when it returns are stopped.
    pub fn with_jobs<'a, I: Clone + Send, T: Send, R>(
        work: Work<'a, I, T>,
        body: impl FnOnce(&dyn Fn(I) -> Job<'a, T>) -> R,
    ) -> R {
        if rayon::current_num_threads() == 1 {
            return body(&|input| in_its_turn(work, input));
        }
        let wanted = &AtomicBool::new(true);
        rayon::in_place_scope(|scope| {
            let outcome = body(&|input| {
                let ((sender, receiver), copy) = (mpsc::channel(), input.clone());
                scope.spawn(move |_| {
                    let go_on = |_| wanted.load(Relaxed);
                    let own = Budget::watched(&go_on);
                    // Nobody may be listening any more.
                    let _ = work(copy, &own).map(|result| sender.send((result, own.spent())));
                });
                Box::new(move |budget| match wait(&receiver, budget)? {
                    Some((result, units)) => budget.spend(units).map(|()| result),
                    // It was stopped, and meets the cause again here.
                    None => work(input, budget),
                })
            });
            wanted.store(false, Relaxed);
            outcome
        })
    }

    /// The budget's watcher is asked meanwhile, so that stopping goes on as ever.
    fn wait<T>(receiver: &Receiver<T>, budget: &Budget) -> Result<Option<T>, Stopped> {
        loop {
            // A caller that is itself in the pool must lend a hand, or all its threads could be waiting.
            let pause = if rayon::yield_now() == Some(rayon::Yield::Executed) { 0 } else { 5 };
            match receiver.recv_timeout(Duration::from_millis(pause)) {
                Err(RecvTimeoutError::Timeout) => budget.look()?,
                other => return Ok(other.ok()),
            }
        }
    }
}
