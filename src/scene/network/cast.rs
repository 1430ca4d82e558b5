//! Who is drawn: everyone if there is room, or else the group in hand, or else a few and one node for the others.

use std::cmp::Reverse;

use crate::scene::motion::order::Order;
use crate::timeline::{Focus, State, Target};

/// The sides of the network, as indices.
pub(super) const BREWERIES: usize = 0;
pub(super) const STORES: usize = 1;
/// The rows that a group's title and gap take, when there are several groups.
pub(super) const TITLE_ROWS: f64 = 0.9;
/// The rows that a group takes when it is one pair of nodes.
const GROUP_ROWS: f64 = 1.4;
/// How many of each side stand for a large group.
const FEW: usize = 6;

/// A side, and a brewery or store on it.
type Member = (usize, usize);

pub(super) struct Node {
    /// More than one only in a node for a group or for the others.
    pub members: Vec<usize>,
    /// Whether it is on the source's side of the cut.
    pub is_reached: bool,
    /// Its group, if it stands for one side of a whole group.
    pub lane: Option<usize>,
}

impl Node {
    pub fn single(&self) -> Option<usize> {
        if let [member] = self.members[..] { Some(member) } else { None }
    }
}

/// A network with a source and a sink of its own.
pub(super) struct Band {
    /// Its group. The finished plan is one network again, and has none.
    pub lane: Option<usize>,
    pub has_cut: bool,
    pub sides: [Vec<Node>; 2],
}

impl Band {
    pub fn rows(&self) -> usize {
        self.sides[BREWERIES].len().max(self.sides[STORES].len())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Scope {
    All,
    Group,
    Some,
    Path,
    Neighbours,
    /// The finished plan, with a pair of nodes for each group.
    Groups,
}

pub(super) struct Cast {
    pub bands: Vec<Band>,
    pub scope: Scope,
}

#[derive(Clone, Copy)]
struct Group<'s> {
    lane: Option<usize>,
    is_in_hand: bool,
    members: [&'s [usize]; 2],
}

struct Caster<'s> {
    state: &'s State,
    /// For each brewery and store, whether the source reaches it, if the step has a cut.
    reached: Option<[Vec<bool>; 2]>,
}

impl Cast {
    /// `rows` is how many nodes fit one above another.
    pub fn of(state: &State, order: &Order, sought: Option<Target>, rows: f64) -> Self {
        let (caster, groups) = (Caster { state, reached: reached(state, order) }, groups(state, order));
        let in_hand: Vec<Group> = groups.iter().copied().filter(|it| it.is_in_hand).collect();
        let whole =
            |groups: &[Group]| groups.iter().map(|&it| caster.band(it, it.members.map(<[_]>::to_vec))).collect();
        if rows_for(&groups) <= rows {
            return Self { bands: whole(&groups), scope: Scope::All };
        }
        let cast = if rows_for(&in_hand) <= rows {
            Self { bands: whole(&in_hand), scope: Scope::Group }
        } else if !state.offers_quotas() && state.lanes.len() > 1 && state.cut.is_none() {
            Self { bands: vec![by_groups(state, order, rows)], scope: Scope::Groups }
        } else {
            let is_path = !state.focus.trail().is_empty();
            let share = rows / in_hand.len() as f64 - title_rows(in_hand.len());
            let bands =
                in_hand.iter().map(|&group| caster.part_of(group, &caster.leads(group), is_path, share)).collect();
            Self { bands, scope: if is_path { Scope::Path } else { Scope::Some } }
        };
        // What was named, and is out of sight, takes the picture over until the next step. Pointing at a node must not move it.
        let wanted = sought.map(ends_of).filter(|ends| !ends.iter().all(|&it| cast.has(it)));
        let around = wanted.and_then(|ends| {
            let group = groups.iter().find(|it| it.members[ends[0].0].contains(&ends[0].1))?;
            Some(caster.part_of(*group, &ends, false, rows))
        });
        around.map_or(cast, |band| Self { bands: vec![band], scope: Scope::Neighbours })
    }

    fn has(&self, (side, member): Member) -> bool {
        self.bands.iter().flat_map(|band| &band.sides[side]).any(|node| node.single() == Some(member))
    }
}

pub(super) fn title_rows(bands: usize) -> f64 {
    if bands > 1 { TITLE_ROWS } else { 0.0 }
}

fn rows_for(groups: &[Group]) -> f64 {
    groups
        .iter()
        .map(|it| it.members[BREWERIES].len().max(it.members[STORES].len()) as f64 + title_rows(groups.len()))
        .sum()
}

pub(super) fn ends_of(target: Target) -> Vec<Member> {
    match target {
        Target::Brewery { id } => vec![(BREWERIES, id.0)],
        Target::Store { id } => vec![(STORES, id.0)],
        Target::Path { brewery, store } => vec![(BREWERIES, brewery.0), (STORES, store.0)],
    }
}

fn groups<'s>(state: &State, order: &'s Order) -> Vec<Group<'s>> {
    if !state.offers_quotas() {
        return vec![Group { lane: None, is_in_hand: true, members: [&order.breweries, &order.stores] }];
    }
    let each = state.lanes.iter().enumerate().map(|(index, lane)| Group {
        lane: Some(index),
        is_in_hand: lane.is_current,
        members: [&order.breweries[lane.breweries.clone()], &order.stores[lane.stores.clone()]],
    });
    each.collect()
}

/// The groups that make most, from the lowest level, and one node on each side for all the others.
fn by_groups(state: &State, order: &Order, rows: f64) -> Band {
    let mut lanes: Vec<usize> = (0..state.lanes.len()).filter(|&lane| !state.lanes[lane].volume.is_zero()).collect();
    lanes.sort_by_cached_key(|&lane| Reverse(state.lanes[lane].volume.to_f64().to_bits()));
    lanes.truncate(((rows / GROUP_ROWS) as usize).saturating_sub(1).max(1));
    let sides = [BREWERIES, STORES].map(|side| {
        let (mut nodes, mut others) = (Vec::new(), Vec::new());
        for (index, lane) in state.lanes.iter().enumerate() {
            let members = [&order.breweries[lane.breweries.clone()], &order.stores[lane.stores.clone()]][side];
            match lanes.contains(&index) {
                true => nodes.push(Node { members: members.to_vec(), is_reached: false, lane: Some(index) }),
                false => others.extend(members),
            }
        }
        nodes.extend((!others.is_empty()).then_some(Node { members: others, is_reached: false, lane: None }));
        nodes
    });
    Band { lane: None, has_cut: false, sides }
}

fn reached(state: &State, order: &Order) -> Option<[Vec<bool>; 2]> {
    let Focus::Choked(choked) = &state.focus else { return state.cut.as_ref().map(|cut| cut.reached.clone()) };
    Some([(&order.breweries, &choked.breweries), (&order.stores, &choked.stores)].map(|(all, places)| {
        let mut marks = vec![false; all.len()];
        all[places.clone()].iter().for_each(|&member| marks[member] = true);
        marks
    }))
}

impl Caster<'_> {
    fn is_reached(&self, (side, member): Member) -> bool {
        self.reached.as_ref().is_some_and(|it| it[side][member])
    }

    fn ends(&self, path: usize) -> [Member; 2] {
        let ends = self.state.instance.paths()[path];
        [(BREWERIES, ends.brewery), (STORES, ends.store)]
    }

    /// A node for each of `picked`, and one for the others on each side of the cut.
    fn band(&self, group: Group, picked: [Vec<usize>; 2]) -> Band {
        let sides = [BREWERIES, STORES].map(|side| {
            let node =
                |members: Vec<usize>| Node { is_reached: self.is_reached((side, members[0])), members, lane: None };
            let mut nodes: Vec<Node> = picked[side].iter().map(|&member| node(vec![member])).collect();
            if nodes.len() < group.members[side].len() {
                let others = group.members[side].iter().filter(|it| !picked[side].contains(it));
                let (reached, rest): (Vec<_>, Vec<_>) = others.partition(|&&it| self.is_reached((side, it)));
                nodes.extend([reached, rest].into_iter().filter(|it| !it.is_empty()).map(node));
                nodes.sort_by_key(|it| !it.is_reached);
            }
            nodes
        });
        Band { lane: group.lane, has_cut: self.reached.is_some() && group.is_in_hand, sides }
    }

    /// Those whom the step is about: the path, or else the first few breweries on each side of the cut.
    fn leads(&self, group: Group) -> Vec<Member> {
        if !self.state.focus.trail().is_empty() {
            return self.state.focus.trail().iter().flat_map(|&path| self.ends(path)).collect();
        }
        // Whoever has wine on its way comes first, then whoever has any to send.
        let state = self.state;
        let rank = |i: usize| usize::from(state.sent[i].is_zero()) + usize::from(state.quotas[i].is_zero());
        let ranked =
            |wanted| group.members[BREWERIES].iter().filter(move |&&i| rank(i) == wanted).map(|&i| (BREWERIES, i));
        let (mut reached, rest): (Vec<_>, Vec<_>) = (0..3).flat_map(ranked).partition(|&it| self.is_reached(it));
        reached.truncate(FEW - rest.len().min(FEW / 2));
        reached.into_iter().chain(rest).take(FEW).collect()
    }

    /// The leads and their neighbours, in no more than `rows`.
    fn part_of(&self, group: Group, leads: &[Member], is_path: bool, rows: f64) -> Band {
        let room = (rows as usize).saturating_sub(if self.reached.is_some() { 2 } else { 1 }).max(2);
        let mut picked = [Vec::new(), Vec::new()];
        let mut pick = |(side, member): Member, most: usize| {
            let own: &mut Vec<usize> = &mut picked[side];
            if own.len() < most.min(room) && !own.contains(&member) && group.members[side].contains(&member) {
                own.push(member);
            }
        };
        // A path that is too long keeps its beginning and its end.
        leads.iter().for_each(|&it| pick(it, room - usize::from(is_path)));
        leads.iter().rev().take(2).for_each(|&it| pick(it, room));

        let (state, leads) = (self.state, &leads[..leads.len().min(2 * room)]);
        let carrying = state.flows.iter().map(|&(path, _)| self.ends(path));
        let touching: Vec<_> = carrying.filter(|ends| ends.iter().any(|it| leads.contains(it))).collect();
        // Each lead gets one neighbour before any gets a second.
        let firsts = leads.iter().filter_map(|lead| touching.iter().find(|ends| ends.contains(lead)));
        // Beside a path, more than two would draw the eye from it.
        let most = if is_path { FEW.min(leads.len() / 4 + 3) } else { FEW };
        firsts.chain(&touching).flatten().for_each(|&it| pick(it, most));
        for &(side, member) in leads {
            let target =
                Target::numbered((side == BREWERIES).then_some(member + 1), (side == STORES).then_some(member + 1));
            let paths = target.into_iter().flat_map(|it| it.paths(&state.instance));
            paths.take(4 * FEW).flat_map(|path| self.ends(path)).for_each(|it| pick(it, most));
        }
        self.band(group, picked)
    }
}
