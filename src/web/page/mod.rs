//! What the page calls. It changes with the page, and is not part of any API.

mod dispatch;
mod essay;
mod memory;
mod mine;
mod numbers;
mod paint;
mod picture;
mod supply;
mod testing;
mod text;
mod viewer;
mod worked;
mod worker;
