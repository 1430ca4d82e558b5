use proptest::prelude::*;

use super::drawing::{Ink, Layer};
use super::*;
use crate::instance::{Id, Instance};
use crate::testing::{case, seeded, timeline, tiny_instance};

fn scene(timeline: &mut Timeline, step: usize, width: f64) -> Scene {
    let state = timeline.state(step);
    let mut scene = Scene::new(timeline, state);
    let words =
        Words { litres: "{} L".into(), full: "{} · full".into(), held_of: "{} of {}".into(), ..Words::default() };
    scene.look = Look { width, height: 600.0, words, palette: Palette::default() };
    scene
}

fn go(scene: &mut Scene, timeline: &mut Timeline, step: usize, progress: f64) {
    scene.state = timeline.state(step);
    scene.begin_move(timeline);
    scene.progress = progress;
}

fn rects(drawing: &Drawing, layer: Layer) -> Vec<[f64; 4]> {
    let segments = drawing.paths.iter().filter(|path| path.layer == layer).flat_map(|path| &path.segments);
    segments.filter_map(|it| if let Segment::Rect((x, y), (w, h)) = *it { Some([x, y, w, h]) } else { None }).collect()
}

fn assert_sound(drawing: &Drawing) {
    let svg = drawing.to_svg(&Palette::default());
    assert!(!svg.contains("NaN") && !svg.contains("inf"));
    for (index, label) in drawing.labels.iter().enumerate() {
        let [left, top, right, bottom] = label.bounds();
        assert!(left >= 0.0 && right <= drawing.width, "{label:?}");
        for it in drawing.labels[..index].iter().map(|other| other.bounds()) {
            assert!(right <= it[0] || left >= it[2] || bottom <= it[1] || top >= it[3], "{label:?}");
        }
    }
}

#[test]
fn area_is_litres_and_a_group_has_one_water_line() {
    let mut timeline = timeline(&case("edge/sketch"));
    let drawing = scene(&mut timeline, usize::MAX, 900.0).draw(&timeline);
    let wine = rects(&drawing, Layer::Wine);
    let area = |i: usize| wine[i][2] * wine[i][3];
    assert!((area(0) / area(1) - 13.0 / 5.0).abs() < 1e-9);
    assert!((area(2) / area(1) - 21.0 / 5.0).abs() < 1e-9);
    assert!(
        (wine[0][1] - wine[1][1]).abs() < 1e-9 && (wine[2][1] - wine[3][1]).abs() < 1e-9 && wine[2][1] < wine[0][1]
    );
}

#[test]
fn a_path_lights_up_hop_by_hop_and_its_backward_hop_runs_upward_dashed() {
    let mut timeline = timeline(&case("edge/reroute"));
    let mut scene = scene(&mut timeline, 3, 900.0);
    let mut backward_hop = |progress| {
        go(&mut scene, &mut timeline, 4, progress);
        scene.draw(&timeline).paths.into_iter().find(|it| it.layer == Layer::Trail && it.paint.ink == Ink::Backward)
    };
    assert_eq!(backward_hop(0.3), None);
    let hop = backward_hop(0.6).unwrap();
    assert!(matches!(hop.paint.style, Style::Stroke { dash, .. } if dash > 0.0));
    assert!(matches!(hop.segments[..], [Segment::Move(from), Segment::Curve(_, _, to)] if to.1 < from.1));
}

#[test]
fn on_a_split_the_lanes_and_their_levels_part_gradually() {
    let mut timeline = timeline(&case("edge/sketch"));
    let split = timeline.rounds[0].last_step();
    let mut scene = scene(&mut timeline, split - 1, 900.0);
    go(&mut scene, &mut timeline, split, 0.0);
    let gaps = [0.0, 0.5, 1.0].map(|progress| {
        scene.progress = progress;
        let pose = scene.shot().0;
        (pose.extent(&[2]).0 - pose.extent(&[1]).1, pose.columns[2].level - pose.columns[1].level)
    });
    assert!(gaps[0].0.abs() < 1e-9 && gaps[0].1 == 0.0);
    assert!(gaps.windows(2).all(|pair| pair[0].0 < pair[1].0 && pair[0].1 < pair[1].1));
}

#[test]
fn contest_pictures_keep_the_current_level_and_no_labels_collide() {
    for name in ["uniform", "staircase", "complete", "primes", "linear", "chain", "glut", "original"] {
        let mut timeline = timeline(&case(&format!("contest/{name}")));
        for width in [390.0, 900.0] {
            let mut scene = scene(&mut timeline, 0, width);
            for step in (2..timeline.last_step()).step_by(37) {
                go(&mut scene, &mut timeline, step, 1.0);
                let drawing = scene.draw(&timeline);
                assert_sound(&drawing);
                let has_level = timeline.rounds[scene.state.focus.round().unwrap()].level.is_some();
                assert!(!has_level || drawing.labels.iter().any(|label| label.text.starts_with('λ')), "{name} {step}");
            }
        }
    }
}

#[test]
fn zooming_brings_labels_back_and_keeps_the_point_under_the_pointer() {
    let mut timeline = timeline(&case("contest/uniform"));
    let mut scene = scene(&mut timeline, usize::MAX, 900.0);
    let names = |scene: &Scene| scene.draw(&timeline).labels.iter().filter(|label| label.text.starts_with('B')).count();
    let (before, names_before) = (scene.hit(&timeline, 400.0, 200.0), names(&scene));
    scene.zoom(8.0, 400.0);
    assert!(names_before == 0 && names(&scene) > 8);
    assert_eq!(scene.hit(&timeline, 400.0, 200.0), before);
    scene.pan(1e6);
    scene.zoom(f64::NAN, f64::NAN);
    scene.zoom(1e-9, 0.0);
    assert_eq!(scene.to.1, Camera::WHOLE);
}

#[test]
fn hits_find_breweries_pipes_and_stores() {
    let mut timeline = timeline(&case("edge/equalise"));
    let scene = scene(&mut timeline, usize::MAX, 900.0);
    let frame = Frame::new(&scene, &timeline);
    let [top, .., bottom] = frame.pipe(1);
    let middle = (top.0.midpoint(bottom.0), top.1.midpoint(bottom.1));
    assert_eq!(scene.hit(&timeline, top.0, 200.0), Some(Target::Brewery { id: Id(1) }));
    assert_eq!(scene.hit(&timeline, middle.0, middle.1), Some(Target::Path { brewery: Id(1), store: Id(0) }));
    assert_eq!(scene.hit(&timeline, bottom.0, bottom.1 + 10.0), Some(Target::Store { id: Id(0) }));
    assert_eq!(scene.hit(&timeline, 5.0, 200.0), None);
}

#[test]
fn a_shuffled_chain_is_drawn_without_crossings() {
    let stores = [3, 0, 5, 1, 4, 2, 6];
    let rows = [4, 1, 5, 0, 3, 2]
        .map(|link| (0..7).map(|j| u8::from(stores[link..=link + 1].contains(&j)).to_string()).collect::<String>());
    let instance: Instance = format!("6 7 {}{}{}", "1 0 9 ".repeat(6), "6 ".repeat(7), rows.join(" ")).parse().unwrap();
    let mut timeline = timeline(&instance);
    let pose = scene(&mut timeline, usize::MAX, 900.0).to.0;
    let ends: Vec<_> =
        instance.paths().iter().map(|it| (pose.columns[it.brewery].x, pose.stores[it.store].x)).collect();
    assert!(ends.iter().all(|one| ends.iter().all(|other| (one.0 - other.0) * (one.1 - other.1) >= 0.0)));
}

#[test]
fn names_stay_text_in_svg() {
    let json =
        r#"{"breweries": [{"name": "<b>&\"", "a": 1, "b": 0, "c": 1}], "stores": [{"d": 1}], "paths": [[1, 1]]}"#;
    let mut timeline = timeline(&json.parse().unwrap());
    assert!(
        scene(&mut timeline, 0, 900.0).draw(&timeline).to_svg(&Palette::default()).contains(">&lt;b&gt;&amp;&quot;<")
    );
}

#[test]
fn extreme_values_still_draw() {
    for text in ["2 1 1e59 1e59 1e59 1e-59 0 1e-59 1e59 1 1", "1 1 1e-59 1e59 1e-59 1 1", "2 1 0 0 1 0 0 1 1 1 1"] {
        let mut timeline = timeline(&text.parse().unwrap());
        (0..=timeline.last_step()).for_each(|step| assert_sound(&scene(&mut timeline, step, 390.0).draw(&timeline)));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_step_of_a_degenerate_instance_draws(instance in tiny_instance()) {
        let mut timeline = timeline(&instance);
        let mut scene = scene(&mut timeline, 0, 390.0);
        scene.selected = Some(Target::Store { id: Id(0) });
        for step in 0..=timeline.last_step() {
            go(&mut scene, &mut timeline, step, 0.7);
            scene.follow(&timeline);
            assert_sound(&scene.draw(&timeline));
        }
    }
}
