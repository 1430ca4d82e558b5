//! The textbook's picture: a source, the breweries, the stores and a sink, with flow / capacity on the edges.
//!
//! `cast` chooses who is drawn, `layout` says where, and `edges` says what runs between them. Start at `graph`.

mod amounts;
mod captions;
mod cast;
mod cut;
mod edges;
pub mod graph;
mod hit;
mod layout;
mod lines;
mod nodes;
mod numbers;
