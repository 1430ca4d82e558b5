//! Keeps a bounded part of what the program writes.

use std::io::Read;
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// The most that an answer may take.
pub(super) const MAX_OUTPUT_BYTES: usize = 1 << 16;
pub(super) const POLL: Duration = Duration::from_micros(500);
/// How long to wait for a pipe to close after the program has gone.
const GRACE: Duration = Duration::from_millis(500);

/// The start and the end of what comes down a pipe. All of it is read, so that the writer never blocks.
pub(super) struct Capture {
    kept: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<Option<()>>,
}

impl Capture {
    pub fn of(pipe: Option<impl Read + Send + 'static>) -> Self {
        let kept = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::clone(&kept);
        let reader = thread::spawn(move || {
            let (mut pipe, mut chunk) = (pipe?, [0; 8192]);
            loop {
                let count = pipe.read(&mut chunk).ok().filter(|&count| count > 0)?;
                let mut kept = shared.lock().ok()?;
                kept.extend(&chunk[..count]);
                let length = kept.len();
                if length > 3 * MAX_OUTPUT_BYTES {
                    kept.drain(MAX_OUTPUT_BYTES..length - MAX_OUTPUT_BYTES);
                }
            }
        });
        Self { kept, reader }
    }

    pub fn overflowed(&self) -> bool {
        self.kept.lock().is_ok_and(|kept| kept.len() > MAX_OUTPUT_BYTES)
    }

    pub fn finish(self) -> Vec<u8> {
        let started = Instant::now();
        while !self.reader.is_finished() && started.elapsed() < GRACE {
            thread::sleep(POLL);
        }
        self.kept.lock().map(|kept| kept.clone()).unwrap_or_default()
    }
}
