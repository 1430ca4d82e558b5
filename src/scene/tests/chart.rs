use super::{assert_sound, last_step, scene};
use crate::scene::common::path::Segment;
use crate::scene::common::style::Layer;
use crate::scene::supply::lens::stroke_of;
use crate::testing::{case, show, timeline};
use crate::timeline::Spot;

#[test]
fn the_level_runs_to_the_right_and_a_jump_goes_up() {
    let mut timeline = timeline(&case("edge/sketch"));
    let mut scene = scene(&mut timeline, 0, 1000.0);
    scene.show(show(&mut timeline, "tangents", usize::MAX).0);
    scene.progress = 1.0;
    let [before, after, end] =
        [(6.0, 6.75), (6.0, 8.75), (9.0, 12.0)].map(|(level, volume)| scene.place_of(Spot { level, volume }).unwrap());
    assert!(before[0] == after[0] && after[1] < before[1] && end[0] > after[0]);
    assert!(scene.chart().unwrap().area.2 > 550.0);
}

#[test]
fn every_line_in_hand_is_drawn_and_named_whole_and_its_levels_are_wide_enough_to_read() {
    for name in ["edge/sketch", "contest/uniform", "contest/primes"] {
        let mut timeline = timeline(&case(name));
        let mut scene = scene(&mut timeline, 0, 0.0);
        for step in 1..last_step(&mut timeline, "tangents") {
            (scene.look.width, scene.look.height) = if step % 3 == 0 { (1040.0, 520.0) } else { (390.0, 240.0) };
            scene.show(show(&mut timeline, "tangents", step).0);
            scene.progress = 1.0;
            let (drawing, chart) = (scene.draw(), scene.chart().unwrap());
            assert_sound(&drawing);
            for line in &chart.plot.lines {
                let path =
                    drawing.paths.iter().find(|it| it.layer == Layer::Tangents && it.paint == stroke_of(line.role));
                let length = match path.map(|it| &it.segments[..]) {
                    Some([Segment::Move(from), Segment::Line(to)]) => (to.0 - from.0).hypot(to.1 - from.1),
                    _ => 0.0,
                };
                assert!(length > 8.0 && drawing.labels.iter().any(|it| it.text == line.text), "{name} {step}");
            }
            let ([low, high], [left, right]) = (chart.plot.band.unwrap(), chart.window.levels);
            assert!(low == high || high.min(right) - low.max(left) >= 0.08 * (right - left), "{name} {step}");
            assert!([chart.plot.meeting, chart.plot.probe].into_iter().flatten().all(|it| chart.find(it).is_some()));
        }
    }
}
