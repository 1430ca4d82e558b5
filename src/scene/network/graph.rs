//! One frame of the network.

use super::cast::{Band, Cast, Node};
use super::layout::{Card, Layout};
use crate::instance::Id;
use crate::scene::common::geometry::Point;
use crate::scene::common::labels::Label;
use crate::scene::common::panes::Pane;
use crate::scene::common::style::Ink;
use crate::scene::common::words::filled;
use crate::scene::motion::order::Order;
use crate::scene::motion::pose::Pose;
use crate::scene::motion::scene::Scene;
use crate::timeline::{Focus, State, Status};

/// A node in its place.
pub(super) struct Vertex {
    pub side: usize,
    pub band: usize,
    pub rank: usize,
    pub at: Point,
    pub half_width: f64,
    pub name: Label,
}

pub(crate) struct Graph<'s> {
    pub(super) scene: &'s Scene,
    pub(super) state: &'s State,
    pub(super) pose: Pose,
    pub(super) pane: Pane,
    pub(super) layout: Layout,
    /// Card by card: its breweries and then its stores, each from the top.
    pub(super) vertices: Vec<Vertex>,
    /// Whether the frame is of its state itself, and not of the way there.
    pub(super) has_arrived: bool,
    /// How much of the augmenting path is lit, from 0 to 1.
    pub(super) lit: f64,
}

impl<'s> Graph<'s> {
    pub fn new(scene: &'s Scene, pane: Pane) -> Self {
        let instant = scene.script.at(scene.progress);
        let ((mut state, mut order), mut lit) = (scene.state_at(&instant), scene.progress);
        let mut has_arrived = instant.travel >= 1.0 || instant.is_undoing;
        match scene.left.as_ref().filter(|_| scene.progress < 1.0) {
            // A step back from a path puts it out again, from the sink to the source.
            Some((left, own)) if comes_after(left, state) => {
                (state, order, lit, has_arrived) = (left, own, 1.0 - lit, true)
            }
            // A step back onto the last path changes no flow.
            Some((left, _)) if left.flows == state.flows => lit = 1.0,
            _ => {}
        }
        let lay_out = |state: &State, order: &Order| {
            Layout::of(Cast::of(state, order, scene.sought, Layout::rows_in(pane)), pane)
        };
        let mut layout = lay_out(state, order);
        if let Some((left, order)) = scene.left.as_ref().filter(|_| !has_arrived) {
            layout.come_from(&lay_out(left, order), instant.travel);
        }
        let vertices = vertices(scene, &layout);
        Self { scene, state, pose: instant.pose, pane, layout, vertices, has_arrived, lit }
    }

    pub(super) fn bands(&self) -> impl Iterator<Item = (&Band, &Card)> {
        self.layout.cast.bands.iter().zip(&self.layout.cards)
    }

    pub(super) fn node(&self, vertex: &Vertex) -> &Node {
        &self.layout.cast.bands[vertex.band].sides[vertex.side][vertex.rank]
    }

    pub(super) fn is_in_hand(&self, band: usize) -> bool {
        self.layout.cast.bands[band].lane.is_none_or(|lane| self.state.lanes[lane].is_current)
    }

    /// A group that waits has no network yet, only what its split left it.
    pub(super) fn is_waiting(&self, band: usize) -> bool {
        let lane = self.layout.cast.bands[band].lane.map(|lane| &self.state.lanes[lane]);
        lane.is_some_and(|lane| lane.status == Status::Waiting && !lane.is_current)
    }

    /// A cut waits until the flows are those that it belongs to.
    pub(super) fn shows_cut(&self, band: usize) -> bool {
        self.layout.cast.bands[band].has_cut && (self.has_arrived || self.state.cut.is_none())
    }
}

/// Whether `later` is one augmenting path on from `earlier`.
fn comes_after(later: &State, earlier: &State) -> bool {
    let Focus::Path { trail, amount } = &later.focus else { return false };
    let source = later.instance.paths()[trail[0]].brewery;
    let follows = |i: usize| {
        if i == source { &earlier.sent[i] + amount == later.sent[i] } else { earlier.sent[i] == later.sent[i] }
    };
    later.lanes == earlier.lanes && (0..later.sent.len()).all(follows)
}

fn vertices(scene: &Scene, layout: &Layout) -> Vec<Vertex> {
    let (instance, words, mut all) = (scene.finish.instance(), &scene.look.words, Vec::new());
    let room = (0.11 * (layout.right - layout.left)).max(2.0 * layout.radius);
    for (band, (Band { sides, .. }, card)) in layout.cast.bands.iter().zip(&layout.cards).enumerate() {
        for (side, rank, node) in
            (0..2).flat_map(|side| (0..).zip(&sides[side]).map(move |(rank, node)| (side, rank, node)))
        {
            let at = (layout.column_x(side), card.heights[side][rank]);
            let label = |text: &str, ink| layout.lettered(Label::new(text, at.0, at.1, ink));
            let name = match node.single() {
                Some(member) => {
                    let given =
                        if side == 0 { &instance.breweries()[member].name } else { &instance.stores()[member].name };
                    let number = filled([&words.brewery, &words.store][side], &[&Id(member).to_string()]);
                    let given = given.as_ref().and_then(|name| label(name, Ink::Text).shortened(room));
                    given.unwrap_or_else(|| label(&number, Ink::Text))
                }
                None => {
                    let text = match node.lane {
                        Some(_) if !layout.is_narrow() => {
                            [&words.lakes.breweries, &words.lakes.stores][side].of(node.members.len())
                        }
                        Some(_) => format!("×{}", node.members.len()),
                        None => filled(&words.network.others, &[&node.members.len().to_string()]),
                    };
                    let label = Label::new(&text, at.0, at.1, Ink::Muted);
                    if layout.is_narrow() { label.small() } else { label }
                }
            };
            all.push(Vertex { side, band, rank, at, half_width: layout.radius.max(name.width() / 2.0 + 3.0), name });
        }
    }
    all
}
