//! Runs the program under test, within limits on its time and output.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::cli::failure::{Failure, warn};

/// The most that is kept of each of standard output and standard error.
pub(super) const MAX_OUTPUT_BYTES: usize = 1 << 16;
const POLL: Duration = Duration::from_micros(500);
/// How long to wait for a pipe to close after the program has gone.
const GRACE: Duration = Duration::from_millis(500);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) struct Program<'c> {
    command: &'c [OsString],
    time_limit: Duration,
}

pub(super) struct Run {
    pub ending: Ending,
    pub output: String,
    pub errors: String,
}

#[derive(Clone, Copy)]
pub(super) enum Ending {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
}

impl<'c> Program<'c> {
    pub fn new(command: &'c [OsString], time_limit: Duration) -> Self {
        // The program has a process group of its own, which Ctrl-C does not reach, so it is passed on by hand.
        let _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed));
        let name = command[0].to_string_lossy();
        if cfg!(unix) && is_bare(&name) && Path::new(&*name).is_file() {
            warn("note", &format_args!("{name} is looked up on PATH; for the file in this folder, write ./{name}"));
        }
        Self { command, time_limit }
    }

    pub fn run(&self, input: String) -> Result<Run, Failure> {
        self.try_run(input).map_err(|error| {
            let name = self.command[0].to_string_lossy();
            let hint = match error.kind() {
                io::ErrorKind::NotFound if is_bare(&name) => " (for a program in this folder, put ./ before its name)",
                io::ErrorKind::PermissionDenied => " (if it is source code, compile it first, or name its interpreter)",
                _ => "",
            };
            Failure::Refused(format!("cannot run {name}: {error}{hint}"))
        })
    }

    fn try_run(&self, input: String) -> io::Result<Run> {
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child = command.spawn()?;
        let started = Instant::now();
        if let Some(mut stdin) = child.stdin.take() {
            // A program may exit without reading, so a failed write is no fault.
            thread::spawn(move || stdin.write_all(input.as_bytes()));
        }
        let (output, errors) = (Capture::of(child.stdout.take()), Capture::of(child.stderr.take()));

        let ending = loop {
            if INTERRUPTED.load(Ordering::Relaxed) {
                kill_with_children(&mut child);
                std::process::exit(130);
            }
            match child.try_wait()? {
                _ if output.overflowed() => break Ending::Flooded,
                Some(status) => break Ending::Exited(status),
                None if started.elapsed() > self.time_limit => break Ending::TimedOut,
                None => thread::sleep(POLL),
            }
        };
        kill_with_children(&mut child);
        let (output, errors) = (output.finish(), errors.finish());
        Ok(Run { ending: if output.len() > MAX_OUTPUT_BYTES { Ending::Flooded } else { ending }, output, errors })
    }
}

fn is_bare(name: &str) -> bool {
    !name.contains(['/', '\\'])
}

fn kill_with_children(child: &mut Child) {
    #[cfg(unix)]
    let _ = rustix::process::kill_process_group(rustix::process::Pid::from_child(child), rustix::process::Signal::KILL);
    let _ = child.kill();
    let _ = child.wait();
}

/// The start of what comes down a pipe. The rest is drained, so that the writer never blocks.
struct Capture {
    kept: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<Option<()>>,
}

impl Capture {
    fn of(pipe: Option<impl Read + Send + 'static>) -> Self {
        let kept = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::clone(&kept);
        let reader = thread::spawn(move || {
            let (mut pipe, mut chunk) = (pipe?, [0; 8192]);
            loop {
                let count = pipe.read(&mut chunk).ok().filter(|&count| count > 0)?;
                let mut kept = shared.lock().ok()?;
                let room = MAX_OUTPUT_BYTES + 1 - kept.len();
                kept.extend(&chunk[..count.min(room)]);
            }
        });
        Self { kept, reader }
    }

    fn overflowed(&self) -> bool {
        self.kept.lock().is_ok_and(|kept| kept.len() > MAX_OUTPUT_BYTES)
    }

    fn finish(self) -> String {
        let started = Instant::now();
        while !self.reader.is_finished() && started.elapsed() < GRACE {
            thread::sleep(POLL);
        }
        self.kept.lock().map(|kept| String::from_utf8_lossy(&kept).into_owned()).unwrap_or_default()
    }
}
