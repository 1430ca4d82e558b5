//! The edges of a frame, each with its curve and its numbers.

use super::amounts::DIGITS;
use super::cast::{BREWERIES, STORES, Scope, ends_of};
use super::graph::{Graph, Vertex};
use crate::number::Fraction;
use crate::scene::common::geometry::{Point, curve_until, is_same, mix};
use crate::scene::common::number_text::rounded_text;
use crate::timeline::Focus;

/// More empty paths than these would hide the others.
const MAX_EMPTY: usize = 130;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ends {
    /// From the source to this vertex, or from it to the sink.
    Hub(usize),
    Between(usize, usize),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Plain,
    /// A path from one group to another, which neither's network has.
    Parted,
    /// All the paths to or from a node for the others.
    Summed,
    /// Its capacity has been changed by this pour or split.
    Changed,
    InCut,
    /// A hop of the augmenting path, and how much of it is lit, from 0 to 1.
    Forward(f64),
    Backward(f64),
}

pub(super) struct Edge {
    pub ends: Ends,
    pub curve: [Point; 4],
    pub litres: f64,
    pub flow: String,
    /// A path has none.
    pub capacity: Option<String>,
    pub role: Role,
}

pub(super) struct Edges {
    pub drawn: Vec<Edge>,
    pub is_thinned: bool,
}

/// Such as `3 → 2`, unless the change is lost in the rounding.
fn change(from: &str, to: &str) -> String {
    if from == to { to.to_owned() } else { format!("{from} → {to}") }
}

impl Graph<'_> {
    pub(super) fn edges(&self) -> Edges {
        let mut edges = self.paths();
        edges.drawn.extend(self.vertices.iter().enumerate().map(|(index, vertex)| self.hub_edge(index, vertex)));
        edges
    }

    /// An edge's flow and role. An augmenting path plays from the flow before it, whichever step the move came from.
    fn flow_on(&self, drawn: f64, own: &Fraction, hop: Option<usize>) -> (f64, String, Role) {
        let Focus::Path { trail, amount } = &self.state.focus else {
            return (drawn, self.tell(drawn, own), Role::Plain);
        };
        let Some(hop) = hop else { return (own.to_f64(), self.write(own), Role::Plain) };
        // Hop 0 leaves the source, and the last enters the sink. Every other one between them goes backward.
        let is_backward = hop % 2 == 0 && (1..=trail.len()).contains(&hop);
        let lit = (self.lit * (trail.len() + 2) as f64 - hop as f64).clamp(0.0, 1.0);
        let before = if is_backward { own + amount } else { own - amount };
        let role = if is_backward { Role::Backward(lit) } else { Role::Forward(lit) };
        match lit < 1.0 {
            true => (before.to_f64(), self.write(&before), role),
            false => (own.to_f64(), change(&self.write(&before), &self.write(own)), role),
        }
    }

    fn hub_edge(&self, index: usize, vertex: &Vertex) -> Edge {
        let (node, side, state, trail) = (self.node(vertex), vertex.side, self.state, self.state.focus.trail());
        let drawn =
            |it: usize| if side == BREWERIES { self.pose.columns[it].sent } else { self.pose.stores[it].litres };
        let own = |it: usize| [&state.sent, &state.held][side][it].clone();
        let (litres, flow, mut role) = match node.single() {
            Some(member) => {
                let end = [trail.first(), trail.last()][side].map(|&path| state.instance.paths()[path]);
                let is_on_trail = end.is_some_and(|it| [it.brewery, it.store][side] == member);
                self.flow_on(drawn(member), &own(member), is_on_trail.then_some([0, trail.len() + 1][side]))
            }
            None => {
                let (litres, text) = self.total(&node.members, drawn, own);
                (litres, text, Role::Plain)
            }
        };
        let (now, mut capacity) = self.capacity_of(vertex);
        match self.earlier_capacity(vertex) {
            Some((earlier, text)) if is_same(earlier, now) => capacity = text,
            Some((_, text)) if self.has_arrived => (capacity, role) = (change(&text, &capacity), Role::Changed),
            _ => {}
        }
        if self.shows_cut(vertex.band) && node.is_reached == (side == STORES) {
            role = Role::InCut;
        }
        Edge { ends: Ends::Hub(index), curve: self.spoke_of(vertex), litres, flow, capacity: Some(capacity), role }
    }

    pub(super) fn capacity_of(&self, vertex: &Vertex) -> (f64, String) {
        let (members, state) = (&self.node(vertex).members, self.state);
        match vertex.side {
            BREWERIES => self.total(members, |i| self.pose.columns[i].offer, |i| state.offer(i)),
            _ => {
                self.total(members, |j| self.scene.dimensions.capacities[j], |j| (&state.instance.stores()[j].d).into())
            }
        }
    }

    /// What it was before the pour or the split on show, if the vertex takes part.
    fn earlier_capacity(&self, vertex: &Vertex) -> Option<(f64, String)> {
        let members = &self.node(vertex).members;
        if vertex.side != BREWERIES || self.pose.columns[members[0]].before.is_none() {
            return None;
        }
        let earlier = |i: usize| self.state.earlier_offer(i).unwrap_or_default();
        Some(self.total(members, |i| earlier(i).to_f64(), earlier))
    }

    /// It runs in the direction of the flow, and ends at the rims.
    fn spoke_of(&self, vertex: &Vertex) -> [Point; 4] {
        let (layout, card) = (&self.layout, &self.layout.cards[vertex.band]);
        let hub = (layout.hub_x(vertex.side), card.hub);
        let mut curve =
            layout.spoke(card, vertex.side, self.rim_of(vertex, (hub.0, mix(hub.1, vertex.at.1, card.bend))));
        curve[0] = towards(hub, curve[1], layout.radius + 1.0);
        if vertex.side == STORES {
            curve.reverse();
        }
        curve
    }

    /// Where a line from a point meets a vertex.
    pub(super) fn rim_of(&self, vertex: &Vertex, from: Point) -> Point {
        let cap = vertex.at.0 + (vertex.half_width - self.layout.radius).copysign(from.0 - vertex.at.0);
        towards((cap, vertex.at.1), from, self.layout.radius + 1.0)
    }

    fn paths(&self) -> Edges {
        let (instance, trail) = (&self.state.instance, self.state.focus.trail());
        let mut homes = [vec![None; self.pose.columns.len()], vec![None; self.pose.stores.len()]];
        for (index, vertex) in self.vertices.iter().enumerate() {
            self.node(vertex).members.iter().for_each(|&member| homes[vertex.side][member] = Some(index));
        }
        let ends = |path: usize| {
            homes[BREWERIES][instance.paths()[path].brewery].zip(homes[STORES][instance.paths()[path].store])
        };
        let single = |index: usize| self.node(&self.vertices[index]).single();
        let edge = |(from, to): (usize, usize), (litres, flow, role)| {
            let (one, other) = (&self.vertices[from], &self.vertices[to]);
            // A steep line would pass through the nodes beside its own, so it leaves and arrives nearer the level.
            let aim = |at: Point, to: Point| {
                (to.0, at.1 + (to.1 - at.1).clamp(-0.6 * (to.0 - at.0).abs(), 0.6 * (to.0 - at.0).abs()))
            };
            let (start, end) = (self.rim_of(one, aim(one.at, other.at)), self.rim_of(other, aim(other.at, one.at)));
            let curve = [0.0, 1.0, 2.0, 3.0].map(|it| (mix(start.0, end.0, it / 3.0), mix(start.1, end.1, it / 3.0)));
            let role = if one.band == other.band { role } else { Role::Parted };
            Edge { ends: Ends::Between(from, to), curve, litres, flow, capacity: None, role }
        };

        let named = self.vertices.iter().filter(|it| it.side == BREWERIES).filter_map(|it| self.node(it).single());
        let direct = named.flat_map(|i| instance.paths_from(i)).filter_map(|path| {
            let pair = ends(path).filter(|&(_, to)| single(to).is_some())?;
            let hop = trail.iter().position(|&it| it == path).map(|place| place + 1);
            Some(edge(pair, self.flow_on(self.pose.flow(path), &self.state.flow(path), hop)))
        });
        let mut drawn: Vec<Edge> = direct.collect();
        let is_idle = |it: &Edge| it.litres == 0.0 && matches!(it.role, Role::Plain | Role::Parted);
        let is_thinned = drawn.iter().filter(|it| is_idle(it)).count() > MAX_EMPTY;
        drawn.retain(|it| !is_thinned || !is_idle(it) || self.is_selected(it));

        if self.layout.cast.scope == Scope::Groups {
            drawn.retain(|edge| edge.litres > 0.0);
        }
        if !matches!(self.layout.cast.scope, Scope::All | Scope::Group) {
            let count = self.vertices.len();
            let summed = |path| ends(path).filter(|&(from, to)| single(from).and(single(to)).is_none());
            // No wine passes from one group to another, and the empty paths between them would hide that.
            let shown = if self.layout.cast.scope == Scope::Groups { 0 } else { instance.paths().len() };
            let (mut sums, empty) = (vec![None; count * count], (0..shown).map(|path| (path, 0.0)));
            for (path, litres) in empty.chain(self.pose.flows.iter().copied()) {
                summed(path).into_iter().for_each(|(from, to)| *sums[from * count + to].get_or_insert(0.0) += litres);
            }
            for (at, litres) in sums.into_iter().enumerate().filter_map(|(at, sum)| Some((at, sum?))) {
                drawn.push(edge((at / count, at % count), (litres, rounded_text(litres, DIGITS), Role::Summed)));
            }
        }
        Edges { drawn, is_thinned }
    }

    /// Whether it is the selected path, or a path of what is selected.
    pub(super) fn is_selected(&self, edge: &Edge) -> bool {
        let (Some(target), Ends::Between(from, to)) = (self.scene.selected, edge.ends) else { return false };
        let is_end =
            |&(side, member): &(usize, usize)| self.node(&self.vertices[[from, to][side]]).single() == Some(member);
        ends_of(target).iter().all(is_end)
    }
}

fn towards(from: Point, to: Point, length: f64) -> Point {
    let share = length / (to.0 - from.0).hypot(to.1 - from.1).max(f64::MIN_POSITIVE);
    (mix(from.0, to.0, share), mix(from.1, to.1, share))
}

pub(super) fn point_on(curve: [Point; 4], t: f64) -> Point {
    curve_until(curve, t)[3]
}
