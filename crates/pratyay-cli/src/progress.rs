//! A line on the terminal that shows how far a long run has come.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_millis(300);

pub struct Progress {
    /// `None` if standard error is no terminal, or the output goes there too.
    updated: Option<Instant>,
    shown: bool,
}

impl Progress {
    pub fn new(prints_while_running: bool) -> Self {
        let is_visible =
            io::stderr().is_terminal() && !(prints_while_running && io::stdout().is_terminal());
        Self {
            updated: is_visible.then(Instant::now),
            shown: false,
        }
    }

    pub fn show(&mut self, name: &str, done: u64, size: Option<u64>) {
        if self
            .updated
            .is_some_and(|updated| updated.elapsed() > PATIENCE)
        {
            match size.filter(|&size| size > 0) {
                Some(size) => eprint!("\r\x1b[K{name}: {}%", (done * 100 / size).min(99)),
                None => eprint!("\r\x1b[K{name}: {} MB", done / 1_000_000),
            }
            (self.updated, self.shown) = (Some(Instant::now()), true);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown {
            eprint!("\r\x1b[K");
        }
    }
}
