//! Text on the picture. A label that would touch another, or leave the picture, is dropped.

use super::paint::Ink;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Label {
    pub text: String,
    pub x: f64,
    /// The middle of the line.
    pub y: f64,
    pub ink: Ink,
    pub align: Align,
    pub is_bold: bool,
    /// Set on a rounded plate, to be read over other things.
    pub(super) on_pill: bool,
}

/// Left, top, right and bottom.
type Bounds = [f64; 4];

impl Label {
    pub const SIZE: f64 = 12.0;
    /// How far the baseline is below the middle of the line.
    pub const BASELINE: f64 = 4.2;

    pub(super) fn new(text: &str, x: f64, y: f64, ink: Ink) -> Self {
        Self { text: text.to_owned(), x, y, ink, align: Align::Centre, is_bold: false, on_pill: false }
    }

    pub(super) fn at(self, x: f64, y: f64) -> Self {
        Self { x, y, ..self }
    }

    pub(super) fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub(super) fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub(super) fn on_pill(self) -> Self {
        Self { on_pill: true, ..self.bold() }
    }

    /// A little wider than in the widest common font, so that no measuring is needed.
    pub(super) fn width(&self) -> f64 {
        let ems = self.text.chars().map(|character| match character {
            ' ' | '.' | ',' | '·' | '/' | 'i' | 'l' | 'j' | ':' | ';' | '\'' => 0.36,
            'f' | 'r' | 't' | '(' | ')' | '-' => 0.44,
            '0'..='9' | 'a'..='l' | 'n'..='v' | 'x'..='z' | 'λ' | 'S' | 'L' => 0.64,
            'B' => 0.7,
            '²' => 0.44,
            'A'..='L' | 'N'..='V' | 'X'..='Z' | '=' | '≈' | '≤' | '+' | '−' | '↑' | '↓' | 'À'..='ÿ' => 0.84,
            _ => 1.04,
        });
        ems.sum::<f64>() * Self::SIZE * if self.is_bold { 1.1 } else { 1.0 } + if self.on_pill { 10.0 } else { 0.0 }
    }

    pub(super) fn bounds(&self) -> Bounds {
        let (width, half_height) = (self.width(), if self.on_pill { 9.5 } else { 7.5 });
        let left = match self.align {
            Align::Left => self.x,
            Align::Centre => self.x - width / 2.0,
            Align::Right => self.x - width,
        };
        [left, self.y - half_height, left + width, self.y + half_height]
    }

    /// Cuts the text short, with an ellipsis, until it fits. Fewer than three characters say nothing.
    pub(super) fn shortened(mut self, room: f64) -> Option<Self> {
        while self.width() > room {
            let kept = self.text.chars().count().checked_sub(2).filter(|&kept| kept >= 3)?;
            self.text = self.text.chars().take(kept).chain(['…']).collect();
        }
        Some(self)
    }
}

#[derive(Debug)]
pub(super) struct Placer {
    pub room: Bounds,
    pub taken: Vec<Bounds>,
}

impl Placer {
    pub fn new(width: f64, height: f64) -> Self {
        Self { room: [0.0, 0.0, width, height], taken: Vec::new() }
    }

    pub fn is_free(&self, [left, top, right, bottom]: Bounds) -> bool {
        let is_inside = left >= self.room[0] && top >= self.room[1] && right <= self.room[2] && bottom <= self.room[3];
        is_inside
            && self
                .taken
                .iter()
                .all(|it| right + 2.0 <= it[0] || left - 2.0 >= it[2] || bottom <= it[1] || top >= it[3])
    }
}
