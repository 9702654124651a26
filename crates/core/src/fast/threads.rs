//! Work on several primes at once. Without the feature `threads`, each job simply waits for its turn.
//!
//! A job is paid for when its result is collected, so a budget sees the same total on any number of threads.

use proper_cover_algebra::{Budget, Stopped};

type Work<'a, I, T> = &'a (dyn Fn(I, &Budget) -> Result<T, Stopped> + Sync);

pub enum Job<I, T> {
    Waiting(I),
    /// With the units that are still to be paid.
    #[cfg(feature = "threads")]
    Done(T, u64),
}

impl<I, T> Job<I, T> {
    pub fn collect(self, work: Work<I, T>, budget: &Budget) -> Result<T, Stopped> {
        match self {
            Self::Waiting(input) => work(input, budget),
            #[cfg(feature = "threads")]
            Self::Done(result, units) => budget.spend(units).map(|()| result),
        }
    }
}

#[cfg(not(feature = "threads"))]
pub fn count() -> usize {
    1
}

#[cfg(not(feature = "threads"))]
pub fn side_by_side<I, T>(
    inputs: Vec<I>,
    _work: Work<I, T>,
    _budget: &Budget,
) -> Result<Vec<Job<I, T>>, Stopped> {
    Ok(inputs.into_iter().map(Job::Waiting).collect())
}

#[cfg(feature = "threads")]
pub fn count() -> usize {
    rayon::current_num_threads()
}

/// The first job runs on this thread and on the budget itself, so that progress and stopping go on as ever.
#[cfg(feature = "threads")]
pub fn side_by_side<I: Clone + Send, T: Send>(
    inputs: Vec<I>,
    work: Work<I, T>,
    budget: &Budget,
) -> Result<Vec<Job<I, T>>, Stopped> {
    use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    let mut jobs: Vec<_> = inputs.into_iter().map(Job::Waiting).collect();
    if let [first, others @ ..] = &mut jobs[..]
        && let Job::Waiting(input) = first
        && count() > 1
    {
        let (input, wanted) = (input.clone(), &AtomicBool::new(true));
        let result = rayon::in_place_scope(|scope| {
            for job in others {
                scope.spawn(move |_| {
                    let go_on = |_| wanted.load(Relaxed);
                    let own = Budget::watched(&go_on);
                    // A job that was stopped stays waiting, and meets the cause again in its turn.
                    if let Job::Waiting(input) = job
                        && let Ok(result) = work(input.clone(), &own)
                    {
                        *job = Job::Done(result, own.spent());
                    }
                });
            }
            work(input, budget).inspect_err(|_| wanted.store(false, Relaxed))
        });
        *first = Job::Done(result?, 0);
    }
    Ok(jobs)
}
