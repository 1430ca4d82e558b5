//! What the page calls. It changes with the page, and is not part of any API.

mod paint;
mod text;
mod viewer;
mod worker;
