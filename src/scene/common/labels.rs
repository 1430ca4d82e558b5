//! Text on the picture. A label that would touch another, or leave the picture, is dropped.

use super::style::Ink;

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
    pub size: f64,
    pub opacity: f64,
    /// Set on a rounded plate of its ink, to be read over other things.
    pub(in crate::scene) on_pill: bool,
}

const FEW_NAMES: usize = 16;

/// Left, top, right and bottom.
type Bounds = [f64; 4];

impl Label {
    pub const SIZE: f64 = 12.0;
    /// Between the labels of a row.
    pub(in crate::scene) const SPACE: f64 = 4.0;

    pub(in crate::scene) fn new(text: &str, x: f64, y: f64, ink: Ink) -> Self {
        Self {
            text: text.to_owned(),
            x,
            y,
            ink,
            align: Align::Centre,
            is_bold: false,
            size: Self::SIZE,
            opacity: 1.0,
            on_pill: false,
        }
    }

    /// The least room in which a row of so many breweries or stores can be named. A few may have small type.
    pub(in crate::scene) fn room_for_names(count: usize) -> f64 {
        let longest = Self::new(&format!("B{count}"), 0.0, 0.0, Ink::Text).bold();
        (if count <= FEW_NAMES { longest.small() } else { longest }.width() + 3.0).max(19.0)
    }

    /// Labels of any size on one line share it.
    pub fn baseline(&self) -> f64 {
        self.y + 4.3
    }

    pub fn weight(&self) -> u32 {
        if self.is_bold { 600 } else { 400 }
    }

    pub(in crate::scene) fn small(self) -> Self {
        Self { size: 10.0, ..self }
    }

    pub(in crate::scene) fn large(self) -> Self {
        Self { size: 15.0, ..self.bold() }
    }

    pub(in crate::scene) fn at(self, x: f64, y: f64) -> Self {
        Self { x, y, ..self }
    }

    pub(in crate::scene) fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub(in crate::scene) fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub(in crate::scene) fn on_pill(self) -> Self {
        Self { on_pill: true, ..self.bold() }
    }

    /// A hair wider than in Inter or Arial, so that no measuring is needed.
    pub(in crate::scene) fn width(&self) -> f64 {
        let ems = self.text.chars().map(|character| match character {
            ' ' | '.' | ',' | '·' | 'i' | 'l' | 'j' | 'I' | ':' | ';' | '\'' => 0.29,
            'f' | 'r' | 't' | '(' | ')' | '/' => 0.38,
            '²' | '-' => 0.46,
            'a'..='l' | 'n'..='v' | 'x'..='z' | 'λ' | 'L' => 0.6,
            '0'..='9' => 0.63,
            'B' | 'S' | 'P' | '=' | '≈' | '≤' | '+' | '−' => 0.66,
            'A'..='L' | 'N'..='V' | 'X'..='Z' | 'À'..='ÿ' => 0.77,
            _ => 1.0,
        });
        ems.sum::<f64>() * self.size * if self.is_bold { 1.04 } else { 1.0 } + if self.on_pill { 16.0 } else { 0.0 }
    }

    pub(in crate::scene) fn row_width(labels: &[Self]) -> f64 {
        labels.iter().map(|it| it.width() + Self::SPACE).sum::<f64>() - Self::SPACE
    }

    pub(in crate::scene) fn bounds(&self) -> Bounds {
        let (width, half_height) = (self.width(), if self.on_pill { 10.0 } else { 7.5 });
        let left = match self.align {
            Align::Left => self.x,
            Align::Centre => self.x - width / 2.0,
            Align::Right => self.x - width,
        };
        [left, self.y - half_height, left + width, self.y + half_height]
    }

    /// Cuts the text short, with an ellipsis, until it fits. Fewer than three characters say nothing.
    pub(in crate::scene) fn shortened(mut self, room: f64) -> Option<Self> {
        while self.width() > room {
            let kept = self.text.chars().count().checked_sub(2).filter(|&kept| kept >= 3)?;
            self.text = self.text.chars().take(kept).chain(['…']).collect();
        }
        Some(self)
    }
}

#[derive(Debug)]
pub(crate) struct Placer {
    pub room: Bounds,
    pub taken: Vec<Bounds>,
}

impl Placer {
    pub fn new(width: f64, height: f64) -> Self {
        Self { room: [0.0, 0.0, width, height], taken: Vec::new() }
    }

    pub fn is_free(&self, bounds @ [left, top, right, bottom]: Bounds) -> bool {
        let is_inside = left >= self.room[0] && top >= self.room[1] && right <= self.room[2] && bottom <= self.room[3];
        is_inside && !self.touches(bounds)
    }

    pub fn touches(&self, [left, top, right, bottom]: Bounds) -> bool {
        self.taken.iter().any(|it| right + 2.0 > it[0] && left - 2.0 < it[2] && bottom > it[1] && top < it[3])
    }
}
