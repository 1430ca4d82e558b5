//! Colours, layers and strokes, by what they mean.

use serde::Deserialize;
use tsify::Tsify;

/// A colour, by what it means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    Ground,
    Paper,
    Text,
    Muted,
    Pipe,
    Wine,
    Settled,
    Forward,
    Backward,
    Cut,
}

/// CSS colours, and the font.
#[derive(Clone, Default, Deserialize, Tsify)]
pub(crate) struct Palette {
    pub ground: String,
    pub paper: String,
    pub text: String,
    pub muted: String,
    pub pipe: String,
    pub wine: String,
    pub settled: String,
    pub forward: String,
    pub backward: String,
    pub cut: String,
    pub font: String,
}

impl Palette {
    pub fn is_plain(&self) -> bool {
        self.ground == self.paper
    }

    pub fn colour(&self, ink: Ink) -> &str {
        match ink {
            Ink::Ground => &self.ground,
            Ink::Paper => &self.paper,
            Ink::Text => &self.text,
            Ink::Muted => &self.muted,
            Ink::Pipe => &self.pipe,
            Ink::Wine => &self.wine,
            Ink::Settled => &self.settled,
            Ink::Forward => &self.forward,
            Ink::Backward => &self.backward,
            Ink::Cut => &self.cut,
        }
    }
}

/// Back to front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Lanes,
    Grid,
    Pipes,
    Insides,
    Wine,
    Bases,
    Outlines,
    Levels,
    Halo,
    Trail,
    Marks,
    Margins,
    Plot,
    PlotLines,
    PlotMarks,
    Lens,
    LensLines,
    LensMarks,
    Pills,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Fill,
    Hatch,
    /// A `dash` of 0 is a solid line.
    Stroke {
        width: f64,
        dash: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Paint {
    pub ink: Ink,
    pub opacity: f64,
    pub style: Style,
}

impl Paint {
    pub fn fill(ink: Ink) -> Self {
        Self { ink, opacity: 1.0, style: Style::Fill }
    }

    pub fn hatch(ink: Ink) -> Self {
        Self { style: Style::Hatch, ..Self::fill(ink) }
    }

    pub fn stroke(ink: Ink, width: f64) -> Self {
        Self::dashed(ink, width, 0.0)
    }

    pub fn dashed(ink: Ink, width: f64, dash: f64) -> Self {
        Self { style: Style::Stroke { width, dash }, ..Self::fill(ink) }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }
}
