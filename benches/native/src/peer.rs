//! The problem as a quadratic programme for Clarabel, which is given the volume and these matrices for free.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{
    DefaultSettings, DefaultSolver, IPSolver, NonnegativeConeT, SolverError, SupportedConeT, ZeroConeT,
};
use serde_json::Value;

const TIME_LIMIT_SECONDS: f64 = 60.0;

pub struct Problem {
    quadratic: CscMatrix<f64>,
    linear: Vec<f64>,
    constraints: CscMatrix<f64>,
    bounds: Vec<f64>,
    cones: [SupportedConeT<f64>; 2],
}

impl Problem {
    /// The variables are each brewery's amount, then each path's flow. `instance` is in the JSON form, and whole.
    pub fn new(instance: &Value, volume: f64) -> Self {
        let list = |key: &str| instance[key].as_array().map_or(&[][..], Vec::as_slice);
        let number = |value: &Value| value.as_f64().expect("benchmark instances have whole coefficients");
        let (breweries, stores, paths) = (list("breweries"), list("stores"), list("paths"));
        let (n, variables) = (breweries.len(), breweries.len() + paths.len());
        let (volume_row, cap_rows, store_rows) = (n, n + 1, 2 * n + 1);
        let sign_rows = store_rows + stores.len();

        let mut entries = Vec::new();
        for i in 0..n {
            entries.extend([(i, i, 1.0), (volume_row, i, 1.0), (cap_rows + i, i, 1.0)]);
        }
        for (k, path) in paths.iter().enumerate() {
            let [i, j] = [0, 1].map(|end| number(&path[end]) as usize - 1);
            entries.extend([(i, n + k, -1.0), (store_rows + j, n + k, 1.0), (sign_rows + k, n + k, -1.0)]);
        }
        let mut bounds = vec![0.0; n];
        bounds.push(volume);
        bounds.extend(breweries.iter().map(|it| number(&it["c"])).chain(stores.iter().map(|it| number(&it["d"]))));
        bounds.resize(sign_rows + paths.len(), 0.0);
        let mut linear: Vec<f64> = breweries.iter().map(|it| number(&it["b"])).collect();
        linear.resize(variables, 0.0);
        let diagonal = breweries.iter().enumerate().map(|(i, it)| (i, i, 2.0 * number(&it["a"])));

        Self {
            quadratic: sparse(variables, variables, diagonal.filter(|entry| entry.2 != 0.0).collect()),
            linear,
            constraints: sparse(bounds.len(), variables, entries),
            cones: [ZeroConeT(cap_rows), NonnegativeConeT(bounds.len() - cap_rows)],
            bounds,
        }
    }

    /// The status and the cost.
    pub fn solve(&self) -> Result<(String, f64), SolverError> {
        let settings = DefaultSettings { verbose: false, time_limit: TIME_LIMIT_SECONDS, ..DefaultSettings::default() };
        let mut solver =
            DefaultSolver::new(&self.quadratic, &self.linear, &self.constraints, &self.bounds, &self.cones, settings)?;
        solver.solve();
        Ok((solver.solution.status.to_string(), solver.solution.obj_val))
    }
}

fn sparse(rows: usize, columns: usize, entries: Vec<(usize, usize, f64)>) -> CscMatrix<f64> {
    let (row_of, column_of, values) = entries.into_iter().collect();
    CscMatrix::new_from_triplets(rows, columns, row_of, column_of, values)
}
