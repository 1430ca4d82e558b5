//! Moving the camera, by hand or after the current group.

use super::camera::Camera;
use super::pose::Lakes;
use super::scene::Scene;
use crate::timeline::Target;

/// Zooming stops when a column is this wide.
const WIDEST_COLUMN: f64 = 110.0;
/// Columns narrower than this have no room for their names and amounts.
const READABLE_COLUMN: f64 = 34.0;
/// The camera does not move of its own accord for a smaller gain.
const WORTHWHILE_ZOOM: f64 = 1.5;

impl Scene {
    /// Moves the camera at once. `change` also gets the narrowest view allowed.
    fn steer(&mut self, change: impl FnOnce(Camera, f64) -> Camera) {
        let camera = change(self.shot(self.script.at(self.progress).travel).camera, self.narrowest_view());
        (self.from.camera, self.to.camera) = (camera, camera);
    }

    /// The left edge of the columns, and their width.
    fn row(&self) -> (f64, f64) {
        let (left, right) = self.panes().vessels.map_or((0.0, self.look.size().0), |pane| pane.card_edges());
        (left, right - left)
    }

    fn narrowest_view(&self) -> f64 {
        (self.script.end().finest * self.row().1 / WIDEST_COLUMN).min(1.0)
    }

    pub fn is_zoomed(&self) -> bool {
        self.to.camera != Camera::WHOLE
    }

    /// `x` is in CSS pixels, and stays where it is.
    pub fn zoom(&mut self, factor: f64, x: f64) {
        let (left, width) = self.row();
        let anchor = ((x / self.look.scale() - left) / width).clamp(0.0, 1.0);
        self.steer(|camera, narrowest| camera.zoomed(factor, anchor, narrowest));
    }

    pub fn pan(&mut self, pixels: f64) {
        let share = pixels / self.look.scale() / self.row().1;
        self.steer(|camera, _| camera.panned(share));
    }

    pub fn fit(&mut self) {
        self.steer(|_, _| Camera::WHOLE);
    }

    /// Makes the current move end with the current groups filling the view: always, or if they are too narrow to read.
    pub fn follow(&mut self, is_always: bool) {
        let pose = self.script.end();
        let mut current = self.state.lanes.iter().filter(|lane| lane.is_current).map(|lane| lane.breweries.clone());
        let places = current.next().map(|first| first.start..current.next_back().map_or(first.end, |last| last.end));
        let extent =
            places.map(|places| pose.extent(&self.order.breweries[places])).filter(|(left, right)| right > left);
        let close = extent.and_then(|(left, right)| {
            let (row, has_lakes) = (self.row().1, pose.lakes.share > 0.0);
            let mut camera = Camera::around(left, right, 2.0 * pose.unit * row / WIDEST_COLUMN);
            // It does not come to rest half way between lakes and columns.
            let apart_from = pose.lakes.apart_from[0].max(pose.lakes.apart_from[1]);
            if (apart_from..Lakes::BLEND * apart_from).contains(&camera.magnification()) {
                camera = Camera::around(left, right, apart_from.recip());
            }
            // Among lakes a small group is widened instead, so that the others stay in view.
            let is_crowded = !has_lakes && pose.unit * row < READABLE_COLUMN;
            (is_always || (is_crowded && camera.magnification() >= WORTHWHILE_ZOOM)).then_some(camera)
        });
        self.to.camera = close.unwrap_or(Camera::WHOLE);
    }

    /// Pans, if need be, until the selected brewery or store is in view.
    pub fn reveal(&mut self) {
        self.sought = self.selected;
        let x = match self.selected {
            Some(Target::Brewery { id } | Target::Path { brewery: id, .. }) => self.script.end().columns[id.0].x,
            Some(Target::Store { id }) => self.script.end().stores[id.0].x,
            None => return,
        };
        self.steer(|camera, _| camera.showing(x));
    }
}
