//! Paints a drawing on a canvas.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasPattern, CanvasRenderingContext2d as Context, HtmlCanvasElement};

use crate::scene::{Align, Drawing, Palette, Path, Segment, Style, heights_of};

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
    // Each figure goes by itself. Without a graphics card, one path of many figures is several times slower to paint.
    for path in &drawing.paths {
        let colour = palette.colour(path.paint.ink);
        context.set_global_alpha(path.paint.opacity);
        match path.paint.style {
            Style::Fill => {
                context.set_fill_style_str(colour);
                path.figures().for_each(|figure| fill(context, figure, scale));
            }
            Style::Shaded => {
                for figure in path.figures() {
                    let (top, bottom) = heights_of(figure);
                    let gradient = context.create_linear_gradient(0.0, top, 0.0, bottom);
                    gradient.add_color_stop(0.0, &palette.wine_top)?;
                    gradient.add_color_stop(1.0, &palette.wine_bottom)?;
                    context.set_fill_style_canvas_gradient(&gradient);
                    fill(context, figure, scale);
                }
            }
            Style::Hatch => {
                let kept = hatching.take().filter(|it| it.colour == colour && it.scale == scale);
                hatching.insert(kept.map_or_else(|| Hatching::new(context, colour, scale), Ok)?).fill(context, path)?;
            }
            Style::Stroke { width, dash } => {
                context.set_stroke_style_str(colour);
                // A line of one device pixel is many times quicker to paint than one that is a little wider.
                context.set_line_width(if width * scale < 1.75 && width <= 1.0 { 0.999 / scale } else { width });
                let pattern = [dash, dash * Drawing::DASH_GAP].into_iter().filter(|_| dash > 0.0);
                context.set_line_dash(&pattern.map(JsValue::from).collect::<Array>())?;
                context.set_line_cap(if path.paint.style.has_round_ends() { "round" } else { "butt" });
                path.figures().for_each(|figure| stroke(context, figure));
            }
        }
    }
    let mut labels: Vec<_> = drawing.labels.iter().chain(&drawing.caption).collect();
    labels.sort_by_key(|label| (label.weight(), label.size.to_bits()));
    for alike in labels.chunk_by(|one, next| (one.weight(), one.size) == (next.weight(), next.size)) {
        context.set_font(&format!("{} {}px {}", alike[0].weight(), alike[0].size, palette.font));
        for label in alike {
            context.set_global_alpha(label.opacity);
            context.set_fill_style_str(palette.colour(label.ink));
            context.set_text_align(match label.align {
                Align::Left => "left",
                Align::Centre => "center",
                Align::Right => "right",
            });
            context.fill_text(&label.text, label.x, label.baseline())?;
        }
    }
    context.set_global_alpha(1.0);
    Ok(())
}

fn fill(context: &Context, figure: &[Segment], scale: f64) {
    // On whole device pixels, a rectangle is sharp and needs no blending at its edges.
    let snap = |length: f64| (length * scale).round() / scale;
    if let &[Segment::Rect((x, y), (width, height))] = figure {
        let (left, top) = (snap(x), snap(y));
        context.fill_rect(left, top, (snap(x + width) - left).max(scale.recip()), snap(y + height) - top);
    } else {
        trace(context, figure);
        context.fill();
    }
}

fn stroke(context: &Context, figure: &[Segment]) {
    if let &[Segment::Rect((x, y), (width, height))] = figure {
        context.stroke_rect(x, y, width, height);
    } else {
        trace(context, figure);
        context.stroke();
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

    fn fill(&self, context: &Context, path: &Path) -> Result<(), JsValue> {
        context.set_fill_style_canvas_pattern(&self.pattern);
        trace(context, &path.segments);
        context.reset_transform()?;
        context.fill();
        context.set_transform(self.scale, 0.0, 0.0, self.scale, 0.0, 0.0)
    }
}
