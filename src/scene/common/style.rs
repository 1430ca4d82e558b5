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
    Glass,
    Wine,
    /// In a lake, the wine of a vessel that can take more, and of one that is at its cap.
    OpenWine,
    CappedWine,
    Unsent,
    /// A dark ink to lay thinly over wine, in any theme.
    Gleam,
    Shadow,
    Settled,
    Forward,
    Backward,
    Cut,
}

/// CSS colours, and the font.
#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Palette {
    pub ground: String,
    pub paper: String,
    pub text: String,
    pub muted: String,
    pub pipe: String,
    pub glass: String,
    pub wine: String,
    pub wine_top: String,
    pub wine_bottom: String,
    pub unsent: String,
    pub settled: String,
    pub forward: String,
    pub backward: String,
    pub cut: String,
    pub font: String,
    /// Whether colour may be lost, so that unsent wine is hatched too.
    pub is_patterned: bool,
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
            Ink::Glass => &self.glass,
            Ink::Wine => &self.wine,
            Ink::OpenWine => &self.wine_top,
            Ink::CappedWine => &self.wine_bottom,
            Ink::Unsent => &self.unsent,
            Ink::Gleam => "#fff",
            Ink::Shadow => "#4a0020",
            Ink::Settled => &self.settled,
            Ink::Forward => &self.forward,
            Ink::Backward => &self.backward,
            Ink::Cut => &self.cut,
        }
    }
}

/// The layers in the order in which they are painted, from back to front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Lanes,
    Grid,
    Pipes,
    Insides,
    Unsent,
    Wine,
    Bases,
    Surfaces,
    Outlines,
    Levels,
    Halo,
    Trail,
    Marks,
    Plates,
    Nodes,
    Rims,
    Margins,
    Plot,
    Tangents,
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
    /// Each figure goes from the ink of the wine's top to that of its bottom.
    Shaded,
    Hatch,
    /// A `dash` of 0 is a solid line.
    Stroke {
        width: f64,
        dash: f64,
    },
}

impl Style {
    /// Round ends take time to paint, and show only on a thick line.
    pub fn has_round_ends(self) -> bool {
        matches!(self, Self::Stroke { width, dash } if width >= 3.0 && dash == 0.0)
    }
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

    /// For lines that are drawn as thin rectangles, which are sharp and quick.
    pub fn grid() -> Self {
        Self::fill(Ink::Pipe).faded(0.2)
    }

    pub fn shaded() -> Self {
        Self { style: Style::Shaded, ..Self::fill(Ink::Wine) }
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
