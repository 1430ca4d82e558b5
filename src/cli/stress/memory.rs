//! The program's stack, and the memory that it really uses. Its address space is not limited: Java reserves gigabytes.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::Path;

/// As judges count.
pub(super) const MB: u64 = 1 << 20;
/// Java refuses to start with more.
const MAX_JAVA_STACK_MB: u32 = 1024;
const JAVA_OPTION_VARIABLES: [&str; 3] = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/// Sets this process's own limit, which its children inherit, and says so if the system allows less.
#[cfg(unix)]
pub(super) fn grant_stack(megabytes: u32) {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

    use crate::cli::failure::warn;

    /// Each thread reserves as much as the stack, which the system refuses beyond the machine's memory.
    const MAX_STACK_MB: u32 = 2048;
    let (wanted, maximum) = (u64::from(megabytes.min(MAX_STACK_MB)) * MB, getrlimit(Resource::Stack).maximum);
    let bytes = wanted.min(maximum.unwrap_or(u64::MAX));
    match setrlimit(Resource::Stack, Rlimit { current: Some(bytes), maximum }) {
        Ok(()) if bytes == wanted => {}
        Ok(()) => warn("note", &format_args!("this system allows a stack of only {} MB", bytes / MB)),
        Err(error) => warn("note", &format_args!("the stack keeps its usual size: {error}")),
    }
}

/// Java sizes its own stack, and on a large machine lets garbage pile up far beyond the limit before it collects any.
/// The user's own flags prevail: a later stack size wins, and a second collector or heap size would clash.
pub(super) fn java_flags(program: &OsStr, arguments: &[OsString], megabytes: u32) -> Vec<String> {
    if Path::new(program).file_stem().is_none_or(|stem| stem != "java") {
        return Vec::new();
    }
    let from_environment = JAVA_OPTION_VARIABLES.into_iter().filter_map(std::env::var_os).collect::<Vec<_>>();
    let chosen: Vec<_> = arguments.iter().chain(&from_environment).map(|it| it.to_string_lossy()).collect();
    let chosen = || chosen.iter().flat_map(|it| it.split_whitespace());
    let megabytes = megabytes.min(MAX_JAVA_STACK_MB);
    let mut flags = vec![format!("-Xss{megabytes}m")];
    if !chosen().any(|flag| flag.starts_with("-XX:+Use") && flag.ends_with("GC")) {
        flags.push("-XX:+UseSerialGC".to_owned());
    }
    if !chosen().any(|flag| flag.starts_with("-Xm")) {
        flags.extend([format!("-Xms{}m", megabytes.div_ceil(2)), format!("-Xmn{}m", megabytes.div_ceil(8))]);
    }
    flags
}

/// The most that a running process, or any one of its descendants, has held so far. Only Linux tells; elsewhere 0.
pub(super) fn peak_bytes_in_tree(process: u32) -> u64 {
    let threads = fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let lists: Vec<String> = threads.filter_map(|it| fs::read_to_string(it.path().join("children")).ok()).collect();
    let children = lists.iter().flat_map(|list| list.split_whitespace()).filter_map(|it| it.parse().ok());
    children.map(peak_bytes_in_tree).fold(peak_bytes(process), u64::max)
}

/// A finished child's peak, or 0 if it is unknown: Linux starts a child's count at its parent's.
pub(super) fn peak_bytes_of_finished(usage: &wait4::ResourceUsage) -> u64 {
    if usage.maxrss > peak_bytes(std::process::id()) + MB { usage.maxrss } else { 0 }
}

fn peak_bytes(process: u32) -> u64 {
    let status = fs::read_to_string(format!("/proc/{process}/status")).unwrap_or_default();
    let kilobytes =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
    kilobytes.unwrap_or(0u64) * 1024
}
