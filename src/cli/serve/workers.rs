//! Compiles a few requests at a time, and stops work on any whose page has given up.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use kleene_core::limits::Limits;
use tokio::sync::{Mutex, mpsc};

/// How many requests are compiled at once. The rest wait.
const MOST_AT_ONCE: usize = 3;

/// Tells one worker that its request is abandoned. `Limits` is `Copy`, so it can only borrow one.
type Flag = &'static AtomicBool;

pub(super) struct Workers {
    idle: Mutex<mpsc::UnboundedReceiver<Flag>>,
    finished: mpsc::UnboundedSender<Flag>,
}

impl Workers {
    /// The flags last as long as the process.
    pub fn new() -> Self {
        let (finished, idle) = mpsc::unbounded_channel::<Flag>();
        (0..MOST_AT_ONCE).for_each(|_| _ = finished.send(Box::leak(Box::default())));
        Workers { idle: Mutex::new(idle), finished }
    }

    /// The result of `work` on another thread, unless it panics. If this future is dropped, as it is
    /// when a connection closes, the limits that `work` was given refuse everything.
    pub async fn run<T: Send + 'static>(
        &self,
        limits: Limits,
        work: impl FnOnce(Limits) -> T + Send + 'static,
    ) -> Option<T> {
        let flag = self.idle.lock().await.recv().await?;
        flag.store(false, Ordering::Relaxed);
        let turn = Arc::new(Turn { flag, finished: self.finished.clone() });
        let _waiter = Waiter(Arc::clone(&turn));
        let work = move || work(Limits { abandoned: Some(turn.flag), ..limits });
        tokio::task::spawn_blocking(work).await.ok()
    }
}

/// One request's use of a worker, which ends once neither the work nor its waiter is left.
struct Turn {
    flag: Flag,
    finished: mpsc::UnboundedSender<Flag>,
}

impl Drop for Turn {
    fn drop(&mut self) {
        _ = self.finished.send(self.flag);
    }
}

struct Waiter(Arc<Turn>);

impl Drop for Waiter {
    fn drop(&mut self) {
        self.0.flag.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use tokio::sync::oneshot;

    use super::*;
    use crate::playground::{LIMITS, reply_within};

    #[test]
    fn abandoned_work_stops_and_its_worker_serves_again() {
        let reply = |limits| reply_within(br#"{"ask": "rust", "source": "a*b"}"#, limits);
        let workers = Arc::new(Workers::new());
        tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
            for _ in 0..=MOST_AT_ONCE {
                let (start, started) = oneshot::channel();
                let (resume, resumed) = oneshot::channel();
                let (finish, finished) = oneshot::channel();
                let work = move |limits| {
                    start.send(()).unwrap();
                    resumed.blocking_recv().unwrap();
                    finish.send(reply(limits)).unwrap();
                };
                let workers = Arc::clone(&workers);
                let request = tokio::spawn(async move { workers.run(LIMITS, work).await });
                started.await.unwrap();
                request.abort();
                assert!(request.await.is_err());
                resume.send(()).unwrap();
                assert!(finished.await.unwrap().contains("this work was abandoned"));
            }
            assert!(workers.run(LIMITS, reply).await.unwrap().contains("pub mod pattern"));
        });
    }
}
