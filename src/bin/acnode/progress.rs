//! A progress line on the terminal, for work that takes a while.

use std::io::{IsTerminal, Write, stderr};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use acnode::Token;

const QUIET_START: Duration = Duration::from_millis(500);
const REFRESH: Duration = Duration::from_millis(100);

/// Shows progress until dropped.
pub struct Progress {
    pub token: Token,
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// `None` unless standard error is a terminal.
    pub fn start() -> Option<Self> {
        stderr().is_terminal().then_some(())?;
        let (token, (stop, stopped), start) = (Token::new(), mpsc::channel(), Instant::now());
        let watched = token.clone();
        let paint = move || {
            let mut wait = QUIET_START;
            while stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                let (stage, done) = watched.progress();
                let share = if done > 0.0 { format!(" {:.0}%", 100.0 * done) } else { String::new() };
                let _ = write!(
                    stderr(),
                    "\r\x1b[K{:.1} s: {}{share}",
                    start.elapsed().as_secs_f64(),
                    stage.description()
                );
                wait = REFRESH;
            }
            if wait == REFRESH {
                let _ = write!(stderr(), "\r\x1b[K");
            }
        };
        Some(Self { token, painter: Some((stop, std::thread::Builder::new().spawn(paint).ok()?)) })
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, painter)) = self.painter.take() {
            drop(stop);
            let _ = painter.join();
        }
    }
}
