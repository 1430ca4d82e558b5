//! A drawing as an SVG file.

use super::drawing::Drawing;
use super::labels::{Align, Label};
use super::path::{Path, Segment};
use super::style::{Ink, Palette, Style};

impl Drawing {
    pub fn to_svg(&self, palette: &Palette) -> String {
        let (scale, (period, cover)) = (self.scale, Self::HATCH);
        // Whole pixels, or the background would leave a seam along the edge.
        let [width, height] = [self.width, self.height].map(|it| (it * scale).ceil() / scale);
        let (spacing, wine) = (period / 2f64.sqrt(), escape(palette.colour(Ink::Wine)));
        let opening = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.0}\" height=\"{:.0}\" viewBox=\"0 0 {width:.4} {height:.4}\" \
             font-family=\"{}\">\n\
             <pattern id=\"hatch\" width=\"{spacing:.2}\" height=\"{spacing:.2}\" patternUnits=\"userSpaceOnUse\" \
             patternTransform=\"rotate(45)\"><rect width=\"{:.2}\" height=\"{spacing:.2}\" fill=\"{wine}\"/></pattern>\n\
             <linearGradient id=\"wine\" x2=\"0\" y2=\"1\"><stop stop-color=\"{}\"/>\
             <stop offset=\"1\" stop-color=\"{}\"/></linearGradient>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
            width * scale,
            height * scale,
            escape(&palette.font),
            spacing * cover,
            escape(&palette.wine_top),
            escape(&palette.wine_bottom),
            escape(&palette.ground),
        );
        let paths = self.paths.iter().map(|path| path_element(path, palette));
        let labels = self.labels.iter().map(|label| text_element(label, palette));
        let caption =
            self.caption.iter().map(|line| text_element(line, palette).replacen("<text", "<text class=\"caption\"", 1));
        [opening].into_iter().chain(paths).chain(labels).chain(caption).chain(["</svg>\n".to_owned()]).collect()
    }
}

fn path_element(path: &Path, palette: &Palette) -> String {
    let colour = escape(palette.colour(path.paint.ink));
    let paint = match path.paint.style {
        Style::Fill => format!("fill=\"{colour}\""),
        Style::Shaded => "fill=\"url(#wine)\"".to_owned(),
        Style::Hatch => "fill=\"url(#hatch)\"".to_owned(),
        Style::Stroke { width, dash } => format!(
            "fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width:.1}\" stroke-dasharray=\"{dash:.1} {:.1}\"",
            dash * Drawing::DASH_GAP
        ),
    };
    let ends = if path.paint.style.has_round_ends() { " stroke-linecap=\"round\"" } else { "" };
    let command = |segment: &Segment| match *segment {
        Segment::Move((x, y)) => format!("M{x:.1} {y:.1}"),
        Segment::Line((x, y)) => format!("L{x:.1} {y:.1}"),
        Segment::Curve((a, b), (c, d), (x, y)) => format!("C{a:.1} {b:.1} {c:.1} {d:.1} {x:.1} {y:.1}"),
        Segment::Close => "Z".to_owned(),
        // By its corners, so that rounding leaves no seam between two that touch.
        Segment::Rect((x, y), (width, height)) => format!("M{x:.1} {y:.1}H{:.1}V{:.1}H{x:.1}Z", x + width, y + height),
    };
    let element = |segments: &[Segment]| {
        let commands: String = segments.iter().map(command).collect();
        format!("<path {paint}{ends} opacity=\"{:.2}\" d=\"{commands}\"/>\n", path.paint.opacity)
    };
    // A gradient spans its whole element.
    if path.paint.style == Style::Shaded { path.figures().map(element).collect() } else { element(&path.segments) }
}

fn text_element(label @ Label { text, x, ink, align, size, opacity, .. }: &Label, palette: &Palette) -> String {
    let anchor = match align {
        Align::Left => "start",
        Align::Centre => "middle",
        Align::Right => "end",
    };
    let fading = if *opacity < 1.0 { format!(" opacity=\"{opacity:.2}\"") } else { String::new() };
    format!(
        "<text x=\"{x:.1}\" y=\"{:.1}\" fill=\"{}\" text-anchor=\"{anchor}\" font-size=\"{size}\" font-weight=\"{}\"{fading}>{}</text>\n",
        label.baseline(),
        escape(palette.colour(*ink)),
        label.weight(),
        escape(text)
    )
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
