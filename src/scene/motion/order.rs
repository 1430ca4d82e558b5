//! The order of the columns.
//!
//! Groups stand as they settle, so a split parts a lane without any column passing another, and few pipes leave
//! their lane. Within a settled group, columns are sorted to shorten the pipes.

use crate::instance::{Instance, Path};
use crate::timeline::{Finish, Focus, State};

const SWEEPS: usize = 6;
/// A pipe that ends up carrying wine counts as this many empty ones.
const CARRYING_WEIGHT: f64 = 4.0;
/// Numerical order is easier to read, so another must be this much shorter to replace it.
const WORTHWHILE: f64 = 0.8;
/// So few pipes are easy to follow even where they cross.
const FEW_PIPES: usize = 10;

/// Pipes to one store cannot cross, so many of them go by price, as in economic dispatch.
pub(crate) fn is_merit_order(stores: usize, pipes: usize) -> bool {
    stores == 1 && pipes > FEW_PIPES
}

pub(crate) struct Order {
    pub breweries: Vec<usize>,
    pub stores: Vec<usize>,
}

/// A pipe within one group, between places in that group's sorted lists.
struct Pipe {
    ends: [usize; 2],
    weight: f64,
}

impl Order {
    /// For an instance that is being built, where no column may move.
    pub fn numerical(instance: &Instance) -> Self {
        Self { breweries: (0..instance.breweries().len()).collect(), stores: (0..instance.stores().len()).collect() }
    }

    /// For a quiz. Each lane is in numerical order, and parts only once its cut is on show.
    pub fn as_known(finish: &Finish, state: &State) -> Self {
        let (mut breweries, mut stores) = (finish.brewery_order.clone(), finish.store_order.clone());
        for lane in &state.lanes {
            let choked =
                if let Focus::Choked(choked) = &state.focus { Some(choked).filter(|_| lane.is_current) } else { None };
            let counts = choked.map_or([0, 0], |it| [it.breweries.len(), it.stores.len()]);
            let sides = [&mut breweries[lane.breweries.clone()], &mut stores[lane.stores.clone()]];
            for (members, count) in sides.into_iter().zip(counts) {
                members[..count].sort_unstable();
                members[count..].sort_unstable();
            }
        }
        Self { breweries, stores }
    }

    pub fn of(finish: &Finish) -> Self {
        let instance = finish.instance();
        let mut order = Self { breweries: Vec::new(), stores: Vec::new() };
        for settled in &finish.solution.settled {
            let group = &settled.quotas.group;
            let mut pipes = Vec::new();
            for (place, &brewery) in group.breweries.iter().enumerate() {
                for path in instance.paths_from(brewery) {
                    let Path { store, .. } = instance.paths()[path];
                    let carries = settled.flows.binary_search_by_key(&path, |(path, _)| *path).is_ok();
                    let weight = if carries { CARRYING_WEIGHT } else { 1.0 };
                    pipes.extend(group.stores.binary_search(&store).map(|other| Pipe { ends: [place, other], weight }));
                }
            }
            let [mut breweries, stores] = arrange([group.breweries.len(), group.stores.len()], &pipes);
            if is_merit_order(stores.len(), pipes.len()) {
                breweries.sort_by_key(|&place| &instance.breweries()[group.breweries[place]].b);
            }
            order.breweries.extend(breweries.into_iter().map(|place| group.breweries[place]));
            order.stores.extend(stores.into_iter().map(|place| group.stores[place]));
        }
        order
    }
}

/// Both sides' places, left to right.
fn arrange(counts: [usize; 2], pipes: &[Pipe]) -> [Vec<usize>; 2] {
    let numerical = counts.map(|count| (0..count).collect::<Vec<_>>());
    if pipes.len() <= FEW_PIPES {
        return numerical;
    }
    let mut sides = walk_carrying_pipes(counts, pipes);
    for sweep in 0..SWEEPS {
        let (moving, fixed) = (sweep % 2, 1 - sweep % 2);
        let xs = [spread(&sides[0]), spread(&sides[1])];
        // Each node moves to the middle of its neighbours. Its own place breaks ties.
        let mut pulls: Vec<(f64, f64)> = xs[moving].iter().map(|x| (x * 0.01, 0.01)).collect();
        for pipe in pipes {
            let (sum, weight) = &mut pulls[pipe.ends[moving]];
            (*sum, *weight) = (*sum + pipe.weight * xs[fixed][pipe.ends[fixed]], *weight + pipe.weight);
        }
        sides[moving]
            .sort_by(|&one, &other| (pulls[one].0 / pulls[one].1).total_cmp(&(pulls[other].0 / pulls[other].1)));
    }
    if length(&sides, pipes) < WORTHWHILE * length(&numerical, pipes) { sides } else { numerical }
}

/// A depth-first order, which keeps each tree of flows together.
fn walk_carrying_pipes(counts: [usize; 2], pipes: &[Pipe]) -> [Vec<usize>; 2] {
    let mut neighbours = counts.map(|count| vec![Vec::new(); count]);
    for &Pipe { ends: [brewery, store], .. } in pipes.iter().filter(|pipe| pipe.weight == CARRYING_WEIGHT) {
        neighbours[0][brewery].push(store);
        neighbours[1][store].push(brewery);
    }
    let (mut sides, mut seen) = ([Vec::new(), Vec::new()], counts.map(|count| vec![false; count]));
    let mut stack: Vec<_> =
        [1, 0].into_iter().flat_map(|side| (0..counts[side]).rev().map(move |it| (side, it))).collect();
    while let Some((side, node)) = stack.pop() {
        if !std::mem::replace(&mut seen[side][node], true) {
            sides[side].push(node);
            stack.extend(neighbours[side][node].iter().rev().map(|&next| (1 - side, next)));
        }
    }
    sides
}

/// Each node's place from 0 to 1, when they stand in this order.
fn spread(order: &[usize]) -> Vec<f64> {
    let mut xs = vec![0.0; order.len()];
    order.iter().enumerate().for_each(|(rank, &node)| xs[node] = (rank as f64 + 0.5) / order.len() as f64);
    xs
}

fn length(sides: &[Vec<usize>; 2], pipes: &[Pipe]) -> f64 {
    let (top, bottom) = (spread(&sides[0]), spread(&sides[1]));
    pipes.iter().map(|pipe| pipe.weight * (top[pipe.ends[0]] - bottom[pipe.ends[1]]).abs()).sum()
}
