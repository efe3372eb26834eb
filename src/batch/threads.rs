//! Sharing work among threads while keeping its order and bounding its memory.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// The weight of work that a thread takes at once: enough to make the locks cheap.
const SHARE: usize = 96 * 1024;

struct Source<I> {
    items: I,
    next_number: usize,
}

struct Sink<T, S, E> {
    /// Results that wait for an earlier share.
    waiting: BTreeMap<usize, Vec<T>>,
    next_number: usize,
    each: S,
    stopped: Option<Result<(), E>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Releases the other threads if this one panics in the caller's code.
struct StopOnPanic<'a, T, S, E>(&'a Mutex<Sink<T, S, E>>, &'a Condvar);

impl<T, S, E> Drop for StopOnPanic<'_, T, S, E> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(self.0).stopped.get_or_insert(Ok(()));
            self.1.notify_all();
        }
    }
}

/// Does `work` on each item and hands the results to `each` in the order of the items. Every
/// thread takes its turn at reading and at writing, so none is idle while there is work.
pub(super) fn in_order<W: Send, T: Send, E: Send>(
    threads: usize,
    items: impl Iterator<Item = W> + Send,
    weight: impl Fn(&W) -> usize + Sync,
    work: impl Fn(W, &mut Vec<T>) + Sync,
    mut each: impl FnMut(T) -> Result<(), E> + Send,
) -> Result<(), E> {
    if threads <= 1 {
        let mut results = Vec::new();
        return items.into_iter().try_for_each(|item| {
            work(item, &mut results);
            results.drain(..).try_for_each(&mut each)
        });
    }
    let source = Mutex::new(Source { items: items.fuse(), next_number: 0 });
    let (sink, moved) = (
        Mutex::new(Sink { waiting: BTreeMap::new(), next_number: 0, each, stopped: None }),
        Condvar::new(),
    );
    let take_share = || {
        let (mut source, mut share, mut total) = (lock(&source), Vec::new(), 0);
        while let Some(item) = (total < SHARE).then(|| source.items.next()).flatten() {
            total += weight(&item);
            share.push(item);
        }
        source.next_number += 1;
        (!share.is_empty()).then_some((source.next_number - 1, share))
    };
    let run = || {
        let _guard = StopOnPanic(&sink, &moved);
        while let Some((number, share)) = take_share() {
            let mut results = Vec::new();
            share.into_iter().for_each(|item| work(item, &mut results));
            let mut guard = lock(&sink);
            let state = &mut *guard;
            state.waiting.insert(number, results);
            while let Some(ready) =
                state.waiting.remove(&state.next_number).filter(|_| state.stopped.is_none())
            {
                state.stopped = ready.into_iter().try_for_each(&mut state.each).err().map(Err);
                state.next_number += 1;
                moved.notify_all();
            }
            let is_far_ahead = |state: &mut Sink<T, _, E>| {
                state.stopped.is_none() && number >= state.next_number + 2 * threads
            };
            if moved
                .wait_while(guard, is_far_ahead)
                .unwrap_or_else(PoisonError::into_inner)
                .stopped
                .is_some()
            {
                return;
            }
        }
    };
    std::thread::scope(|scope| {
        // If the system has no more threads to give, those that there are do the work.
        (1..threads)
            .map_while(|_| std::thread::Builder::new().spawn_scoped(scope, run).ok())
            .for_each(drop);
        run();
    });
    sink.into_inner().unwrap_or_else(PoisonError::into_inner).stopped.unwrap_or(Ok(()))
}
