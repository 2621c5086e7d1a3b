//! Spreads batches over the cores, and keeps their order and a bound on memory.

use std::collections::VecDeque;
use std::sync::mpsc;
use std::thread;

use anyhow::{Context, Result};

/// Each thread must first meet the common words, which for a few megabytes costs what it saves.
const BATCHES_ALONE: usize = 48;
const BATCHES_FOR_EACH_THREAD: usize = 2;

/// Gives each batch to a worker that `new_worker` makes, one for each thread, and each result to
/// `finish` in the order of the batches. The calling thread is one of the `threads`.
pub fn in_order<B: Send, R: Send, W: FnMut(B) -> R>(
    batches: impl Iterator<Item = Result<B>>,
    threads: usize,
    new_worker: impl Fn() -> W + Sync,
    mut finish: impl FnMut(R) -> Result<()>,
) -> Result<()> {
    let mut own_worker = new_worker();
    thread::scope(|scope| {
        let mut helpers = Vec::new();
        // For each batch under way: its result, or the helper that will send it.
        let mut pending: VecDeque<Result<R, usize>> = VecDeque::new();
        let mut drain =
            |pending: &mut VecDeque<_>, helpers: &[(_, mpsc::Receiver<R>)], keep: usize| {
                while pending.len() > keep || matches!(pending.front(), Some(Ok(_))) {
                    match pending.pop_front() {
                        Some(Ok(result)) => finish(result)?,
                        Some(Err::<_, usize>(helper)) => finish(
                            helpers[helper]
                                .1
                                .recv()
                                .context("a worker thread stopped")?,
                        )?,
                        None => break,
                    }
                }
                anyhow::Ok(())
            };
        for (number, batch) in batches.enumerate() {
            let batch = match batch {
                Ok(batch) => batch,
                Err(error) => return drain(&mut pending, &helpers, 0).and(Err(error)),
            };
            let turn = number
                .checked_sub(BATCHES_ALONE)
                .and_then(|turn| (turn % threads).checked_sub(1));
            if turn == Some(helpers.len()) {
                let ((send_batch, batches), (send_result, results)) =
                    (mpsc::channel(), mpsc::channel());
                let new_worker = &new_worker;
                scope.spawn(move || {
                    batches
                        .into_iter()
                        .map(new_worker())
                        .try_for_each(|result| send_result.send(result).ok())
                });
                helpers.push((send_batch, results));
            }
            pending.push_back(match turn {
                Some(helper) => Err(helpers[helper]
                    .0
                    .send(batch)
                    .map(|()| helper)
                    .ok()
                    .context("a worker thread stopped")?),
                None => Ok(own_worker(batch)),
            });
            drain(&mut pending, &helpers, threads * BATCHES_FOR_EACH_THREAD)?;
        }
        drain(&mut pending, &helpers, 0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_and_come_before_a_later_error() {
        let batches = (0..100).map(Ok).chain([Err(anyhow::anyhow!("bad byte"))]);
        let mut results = Vec::new();
        let outcome = in_order(
            batches,
            3,
            || |number: u32| number * 2,
            |result| {
                results.push(result);
                Ok(())
            },
        );
        assert_eq!(
            results,
            (0..100).map(|number| number * 2).collect::<Vec<_>>()
        );
        assert_eq!(outcome.unwrap_err().to_string(), "bad byte");
    }
}
