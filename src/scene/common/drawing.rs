//! A picture as plain data: paths gathered by how they are painted, and labels.

use super::labels::{Align, Label, Placer};
use super::path::{Area, Path};
use super::style::{Ink, Layer, Paint};

#[derive(Debug)]
pub(crate) struct Drawing {
    /// In the drawing's own units, each of which is `scale` CSS pixels.
    pub width: f64,
    pub height: f64,
    pub scale: f64,
    pub paths: Vec<Path>,
    pub labels: Vec<Label>,
    /// The lines under an exported picture.
    pub caption: Vec<Label>,
    pub(in crate::scene) placer: Placer,
    /// Of the labels that are being added.
    opacity: f64,
}

impl Drawing {
    /// The distance between hatching lines, measured across, and the share of that which a line covers.
    pub const HATCH: (f64, f64) = (8.0, 0.3);
    /// The gap after a dash, as a share of the dash.
    pub const DASH_GAP: f64 = 0.7;

    pub(in crate::scene) fn new(width: f64, height: f64, scale: f64) -> Self {
        Self {
            width,
            height,
            scale,
            paths: Vec::new(),
            labels: Vec::new(),
            caption: Vec::new(),
            placer: Placer::new(width, height),
            opacity: 1.0,
        }
    }

    pub(in crate::scene) fn path(&mut self, layer: Layer, paint: Paint) -> &mut Path {
        let at = self.paths.iter().rposition(|path| path.layer == layer && path.paint == paint).unwrap_or_else(|| {
            self.paths.push(Path { layer, paint, segments: Vec::new() });
            self.paths.len() - 1
        });
        &mut self.paths[at]
    }

    pub(in crate::scene) fn finish(mut self) -> Self {
        self.paths.retain(|path| !path.segments.is_empty());
        self.paths.sort_by_key(|path| path.layer);
        self
    }
}

impl Drawing {
    pub(in crate::scene) fn keep_labels_between(&mut self, left: f64, right: f64) {
        (self.placer.room[0], self.placer.room[2]) = (left, right);
    }

    /// Fades the labels that `draw` adds. At an opacity of 0 it is not called.
    pub(in crate::scene) fn with_faded_labels(&mut self, opacity: f64, draw: impl FnOnce(&mut Self)) {
        if opacity > 0.0 {
            self.opacity = opacity.min(1.0);
            draw(self);
            self.opacity = 1.0;
        }
    }

    /// A small framed picture over the chart.
    pub(in crate::scene) fn inset(&mut self, (left, top, width, height): Area) {
        for paint in [Paint::fill(Ink::Paper), Paint::stroke(Ink::Pipe, 1.0)] {
            self.path(Layer::Lens, paint).rounded(left, top, width, height, 6.0);
        }
    }

    /// Adds a label unless it would touch another, and tells whether it did.
    pub(in crate::scene) fn place(&mut self, label: Label) -> bool {
        self.placer.is_free(label.bounds()).then(|| self.add(label)).is_some()
    }

    /// All of them or none.
    pub(in crate::scene) fn place_together(&mut self, labels: [Label; 2]) -> bool {
        let are_free = labels.iter().all(|label| self.placer.is_free(label.bounds()));
        labels.into_iter().filter(|_| are_free).for_each(|label| self.add(label));
        are_free
    }

    fn add(&mut self, mut label: Label) {
        let bounds @ [left, top, right, bottom] = label.bounds();
        label.opacity = self.opacity;
        if label.on_pill {
            self.path(Layer::Pills, Paint::fill(label.ink).faded(label.opacity)).rounded(
                left,
                top,
                right - left,
                bottom - top,
                10.0,
            );
            label.ink = Ink::Paper;
        }
        self.placer.taken.push(bounds);
        self.labels.push(label);
    }

    /// Adds a label anywhere on the picture, in the place of any that it would touch, unless one of those is on a pill.
    pub(in crate::scene) fn place_over_others(&mut self, label: Label) -> bool {
        let mut alone = Placer::new(self.width, self.height);
        alone.taken.push(label.bounds());
        if self.labels.iter().any(|it| it.on_pill && alone.touches(it.bounds())) {
            return false;
        }
        self.labels.retain(|it| !alone.touches(it.bounds()));
        self.add(label);
        true
    }

    /// Keeps later labels off an area.
    pub(in crate::scene) fn reserve(&mut self, (left, top, width, height): Area) {
        self.placer.taken.push([left, top, left + width, top + height]);
    }

    /// A number in the margin between `left` and `right`. A long one runs on into the card.
    pub(in crate::scene) fn place_tick(&mut self, text: &str, left: f64, right: f64, y: f64) -> bool {
        let label = Label::new(text, 0.0, y, Ink::Muted).aligned(Align::Right);
        let x = (right - 6.0).max(left + label.width() + 0.5);
        self.place(label.at(x, y))
    }

    /// Sets labels end to end from `left`, all or none.
    pub(in crate::scene) fn place_row(&mut self, labels: Vec<Label>, left: f64) -> bool {
        let [_, top, _, bottom] = labels[0].bounds();
        if !self.placer.is_free([left, top, left + Label::row_width(&labels), bottom]) {
            return false;
        }
        // The first ends where the second begins, so that another font cannot make them meet.
        let mut x = left;
        for (rank, label) in labels.into_iter().enumerate() {
            let (width, y) = (label.width(), label.y);
            let placed = if rank == 0 {
                label.aligned(Align::Right).at(x + width, y)
            } else {
                label.aligned(Align::Left).at(x, y)
            };
            self.place(placed);
            x += width + Label::SPACE;
        }
        true
    }

    /// Makes the drawing taller, and sets a text under it.
    pub fn add_caption(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let line = |text: &str| Label::new(text.trim(), 12.0, 0.0, Ink::Text).aligned(Align::Left);
        let mut lines = vec![String::new()];
        for word in text.split_inclusive(|it: char| it == ' ' || it >= '\u{3000}') {
            match lines.last_mut().filter(|last| line(&format!("{last}{word}")).width() <= self.width - 24.0) {
                Some(last) => last.push_str(word),
                None => lines.push(word.to_owned()),
            }
        }
        for text in lines.iter().filter(|text| !text.is_empty()) {
            self.caption.push(line(text).at(12.0, self.height + 10.0));
            self.height += 19.0;
        }
        self.height += 8.0;
    }

    /// Slides a centred label sideways into the picture, if need be.
    pub(in crate::scene) fn slid_inside(&self, label: Label) -> Label {
        let half = label.width() / 2.0 + 0.5;
        Label { x: label.x.max(self.placer.room[0] + half).min(self.placer.room[2] - half), ..label }
    }

    pub(in crate::scene) fn place_inside(&mut self, label: Label) -> bool {
        self.place(self.slid_inside(label))
    }
}
