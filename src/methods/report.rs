//! How a method tells of its progress.

/// Hears how much of the work is done, and how much there is in all.
pub(crate) type Report<'r> = &'r mut dyn FnMut(usize, usize);
