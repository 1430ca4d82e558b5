//! Whether the minimums fit in the stores at all.

use num_traits::Zero;

use super::router::Router;
use crate::instance::{Id, Instance, Model};
use crate::number::{Exact, Whole};

/// Breweries whose minimums add up to more than all the stores that they reach can hold.
pub(crate) struct Overflow {
    pub breweries: Vec<Id>,
    pub stores: Vec<Id>,
    pub by: Exact,
}

/// One maximum flow on the minimums. If it falls short, its cut says whose do not fit.
pub(crate) fn overflow_of_minimums(instance: &Instance) -> Option<Overflow> {
    if instance.breweries().iter().all(|it| it.min.is_zero()) {
        return None;
    }
    let (model, mut router) = (Model::new(instance), Router::new(instance));
    router.open_all(&model, &Whole::ONE, |i, quota| quota.clone_from(&model.ramps[i].min));
    while router.augment(&model) {}
    let breweries = (0..model.ramps.len()).filter(|&i| router.is_brewery_choked(i) && !model.ramps[i].min.is_zero());
    let stores = (0..model.capacities.len()).filter(|&j| router.is_store_choked(j));
    router.has_unsent().then(|| Overflow {
        breweries: breweries.map(Id).collect(),
        stores: stores.map(Id).collect(),
        by: model.litres(&router.total_unsent()).exact(),
    })
}
