//! Work on several primes at once. Without the feature `threads`, each job simply waits for its turn.
//!
//! A job is paid for when its result is collected, so a budget sees the same total on any number of threads.

use proper_cover_algebra::{Budget, Stopped};

type Work<'a, I, T> = &'a (dyn Fn(I, &Budget) -> Result<T, Stopped> + Sync);

pub struct Job<I, T> {
    input: I,
    /// The result, with the units that are still to be paid.
    done: Option<(T, u64)>,
}

impl<I, T> Job<I, T> {
    fn waiting(input: I) -> Self {
        Self { input, done: None }
    }

    pub fn collect(self, work: Work<I, T>, budget: &Budget) -> Result<T, Stopped> {
        match self.done {
            Some((result, units)) => budget.spend(units).map(|()| result),
            None => work(self.input, budget),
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
    Ok(inputs.into_iter().map(Job::waiting).collect())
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
    let mut jobs: Vec<_> = inputs.into_iter().map(Job::waiting).collect();
    if let [first, others @ ..] = &mut jobs[..]
        && count() > 1
    {
        let wanted = &AtomicBool::new(true);
        let result = rayon::in_place_scope(|scope| {
            for job in others {
                scope.spawn(move |_| {
                    let go_on = |_| wanted.load(Relaxed);
                    let own = Budget::watched(&go_on);
                    // A job that was stopped stays waiting, and meets the cause again in its turn.
                    job.done = work(job.input.clone(), &own).ok().map(|result| (result, own.spent()));
                });
            }
            work(first.input.clone(), budget).inspect_err(|_| wanted.store(false, Relaxed))
        });
        first.done = Some((result?, 0));
    }
    Ok(jobs)
}
