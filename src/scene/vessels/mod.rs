//! The picture of vessels, pipes and stores. `frame` says where things go, and each other file draws one part.

mod areas;
mod breweries;
mod captions;
mod cards;
pub mod frame;
mod glass;
mod grid;
mod hit;
mod lakes;
mod lanes;
mod levels;
mod names;
mod parting;
mod pipes;
mod pouring;
mod stores;
mod trail;
