//! Paints a drawing on a canvas.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasPattern, CanvasRenderingContext2d as Context, HtmlCanvasElement};

use crate::scene::{Align, Drawing, Label, Palette, Segment, Style};

/// `ratio` is device pixels to a CSS pixel. `hatching` is kept from frame to frame.
pub(super) fn paint(
    context: &Context,
    drawing: &Drawing,
    palette: &Palette,
    ratio: f64,
    hatching: &mut Option<Hatching>,
) -> Result<(), JsValue> {
    let scale = ratio * drawing.scale;
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0)?;
    for path in &drawing.paths {
        let colour = palette.colour(path.paint.ink);
        context.set_global_alpha(path.paint.opacity);
        match path.paint.style {
            Style::Fill => {
                context.set_fill_style_str(colour);
                fill(context, &path.segments, scale);
            }
            Style::Hatch => {
                let kept = hatching.take().filter(|it| it.colour == colour && it.scale == scale);
                hatching
                    .insert(kept.map_or_else(|| Hatching::new(context, colour, scale), Ok)?)
                    .fill(context, &path.segments)?;
            }
            Style::Stroke { width, dash } => {
                context.set_stroke_style_str(colour);
                context.set_line_width(width);
                let pattern = [dash, dash * Drawing::DASH_GAP].into_iter().filter(|_| dash > 0.0);
                context.set_line_dash(&pattern.map(JsValue::from).collect::<Array>())?;
                stroke(context, &path.segments);
            }
        }
    }
    context.set_global_alpha(1.0);
    for is_bold in [false, true] {
        context.set_font(&format!("{} {}px {}", if is_bold { 600 } else { 400 }, Label::SIZE, palette.font));
        for label in drawing.labels.iter().filter(|label| label.is_bold == is_bold) {
            context.set_fill_style_str(palette.colour(label.ink));
            context.set_text_align(match label.align {
                Align::Left => "left",
                Align::Centre => "center",
                Align::Right => "right",
            });
            context.fill_text(&label.text, label.x, label.y + Label::BASELINE)?;
        }
    }
    Ok(())
}

/// Each figure by itself. Without a graphics card, one path of many figures is several times slower to paint.
fn figures(segments: &[Segment]) -> impl Iterator<Item = &[Segment]> {
    segments.chunk_by(|_, next| !matches!(next, Segment::Move(_) | Segment::Rect(..)))
}

fn fill(context: &Context, segments: &[Segment], scale: f64) {
    // On whole device pixels, a rectangle is sharp and needs no blending at its edges.
    let snap = |length: f64| (length * scale).round() / scale;
    for figure in figures(segments) {
        if let &[Segment::Rect((x, y), (width, height))] = figure {
            let (left, top) = (snap(x), snap(y));
            context.fill_rect(left, top, (snap(x + width) - left).max(scale.recip()), snap(y + height) - top);
        } else {
            trace(context, figure);
            context.fill();
        }
    }
}

fn stroke(context: &Context, segments: &[Segment]) {
    for figure in figures(segments) {
        if let &[Segment::Rect((x, y), (width, height))] = figure {
            context.stroke_rect(x, y, width, height);
        } else {
            trace(context, figure);
            context.stroke();
        }
    }
}

fn trace(context: &Context, segments: &[Segment]) {
    context.begin_path();
    for segment in segments {
        match *segment {
            Segment::Move((x, y)) => context.move_to(x, y),
            Segment::Line((x, y)) => context.line_to(x, y),
            Segment::Curve((a, b), (c, d), (x, y)) => context.bezier_curve_to(a, b, c, d, x, y),
            Segment::Close => context.close_path(),
            Segment::Rect((x, y), (width, height)) => context.rect(x, y, width, height),
        }
    }
}

/// The pattern for unsent wine. It is made, and laid, in device pixels, which keeps it sharp at any ratio.
pub(super) struct Hatching {
    colour: String,
    scale: f64,
    pattern: CanvasPattern,
}

impl Hatching {
    fn new(context: &Context, colour: &str, scale: f64) -> Result<Self, JsValue> {
        let (period, cover) = Drawing::HATCH;
        let size = (period * scale).round().max(2.0);
        // Not an OffscreenCanvas, which Safari has only from 16.4.
        let document = context.canvas().and_then(|canvas| canvas.owner_document()).ok_or(JsValue::NULL)?;
        let tile: HtmlCanvasElement = document.create_element("canvas")?.unchecked_into();
        tile.set_width(size as u32);
        tile.set_height(size as u32);
        let pen: Context = tile.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        pen.set_stroke_style_str(colour);
        pen.set_line_width(size * cover / 2f64.sqrt());
        for offset in [-size, 0.0, size] {
            pen.move_to(offset - size, 2.0 * size);
            pen.line_to(offset + 2.0 * size, -size);
        }
        pen.stroke();
        let pattern = context.create_pattern_with_html_canvas_element(&tile, "repeat")?.ok_or(JsValue::NULL)?;
        Ok(Self { colour: colour.to_owned(), scale, pattern })
    }

    fn fill(&self, context: &Context, segments: &[Segment]) -> Result<(), JsValue> {
        context.set_fill_style_canvas_pattern(&self.pattern);
        context.reset_transform()?;
        let pixel = |length: f64| (length * self.scale).round();
        for segment in segments {
            if let Segment::Rect((x, y), (width, height)) = *segment {
                context.fill_rect(pixel(x), pixel(y), pixel(x + width) - pixel(x), pixel(y + height) - pixel(y));
            }
        }
        context.set_transform(self.scale, 0.0, 0.0, self.scale, 0.0, 0.0)
    }
}
