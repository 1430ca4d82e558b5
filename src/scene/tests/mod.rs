mod chart;
mod lakes;
mod network;
mod pour;
mod quiz;

use proptest::prelude::*;

use super::common::drawing::Drawing;
use super::common::look::{Look, Parts};
use super::common::path::{Segment, heights_of};
use super::common::style::{Ink, Layer, Palette, Style};
use super::common::words::{Counted, LakeWords, Words};
use super::motion::camera::Camera;
use super::motion::scene::Scene;
use crate::instance::{Id, Instance};
use crate::number::Fraction;
use crate::testing::{case, seeded, show, timeline, tiny_instance_with_minimums};
use crate::timeline::{State, Target, Timeline};

fn words() -> Words {
    let [litres, full, held_of, brewery, store, x, cost, at_cap, at_minimum] =
        ["{} L", "{} · full", "{} of {}", "B{}", "S{}", "x", "cost", "{} · at cap", "{} · at min"].map(String::from);
    let [sinks, rises] = ["↓ {}", "↑ {}"].map(|text| [text, text].map(String::from));
    let counted =
        |word: &str| Counted { one: format!("{{}} {word}"), many: format!("{{}} {word}"), brief: word.into() };
    let lakes = LakeWords {
        breweries: counted("breweries"),
        stores: counted("stores"),
        groups: counted("groups"),
        at_cap: counted("capped"),
        at_level: counted("level"),
        too_dear: counted("dear"),
        all_full: counted("filled"),
        left_out: vec!["without {}".into()],
        both: "{} and {}".into(),
        ..LakeWords::default()
    };
    Words {
        litres,
        full,
        held_of,
        brewery,
        store,
        x,
        cost,
        at_cap,
        at_minimum,
        sinks,
        rises,
        lakes,
        ..Words::default()
    }
}

fn texts(scene: &Scene) -> Vec<String> {
    scene.draw().labels.into_iter().map(|label| label.text).collect()
}

fn count(scene: &Scene, text: &str) -> usize {
    texts(scene).iter().filter(|own| *own == text).count()
}

fn scene(timeline: &mut Timeline, step: usize, width: f64) -> Scene {
    let mut scene = Scene::new(&timeline.finish);
    scene.set_look(Look { width, height: 560.0, words: words(), ..Look::default() });
    go(&mut scene, timeline, step, 1.0);
    scene
}

fn go(scene: &mut Scene, timeline: &mut Timeline, step: usize, progress: f64) {
    scene.show(show(timeline, "steps", step).0);
    scene.progress = progress;
}

fn last_step(timeline: &mut Timeline, view: &str) -> usize {
    show(timeline, view, 0);
    timeline.run(view).unwrap().course().last_step
}

/// The top and the bottom of each figure on a layer.
fn heights(drawing: &Drawing, layer: Layer) -> Vec<(f64, f64)> {
    drawing.paths.iter().filter(|path| path.layer == layer).flat_map(|path| path.figures()).map(heights_of).collect()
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
    let scene = scene(&mut timeline, usize::MAX, 900.0);
    let wine = heights(&scene.draw(), Layer::Wine);
    let area = |i: usize| scene.area_of(Target::Brewery { id: Id(i) }).unwrap()[2] * (wine[i].1 - wine[i].0);
    assert!((area(0) / area(1) - 13.0 / 5.0).abs() < 1e-9);
    assert!((area(2) / area(1) - 21.0 / 5.0).abs() < 1e-9);
    assert!((wine[0].0 - wine[1].0).abs() < 1e-9 && (wine[2].0 - wine[3].0).abs() < 1e-9 && wine[2].0 < wine[0].0);
}

#[test]
fn a_path_lights_up_hop_by_hop_and_its_backward_hop_runs_upward_dashed() {
    let mut timeline = timeline(&case("edge/reroute"));
    let mut scene = scene(&mut timeline, 3, 900.0);
    let mut backward_hop = |progress| {
        go(&mut scene, &mut timeline, 4, progress);
        scene.draw().paths.into_iter().find(|it| it.layer == Layer::Trail && it.paint.ink == Ink::Backward)
    };
    assert_eq!(backward_hop(0.3), None);
    let hop = backward_hop(0.6).unwrap();
    assert!(matches!(hop.paint.style, Style::Stroke { dash, .. } if dash > 0.0));
    assert!(matches!(hop.segments[..], [Segment::Move(from), Segment::Curve(_, _, to)] if to.1 < from.1));
}

#[test]
fn unsent_wine_is_hatched_only_where_colour_may_be_lost() {
    let mut scene = scene(&mut timeline(&case("edge/sketch")), 2, 900.0);
    let styles = |scene: &Scene| {
        scene.draw().paths.iter().filter(|it| it.layer == Layer::Unsent).map(|it| it.paint.style).collect::<Vec<_>>()
    };
    assert_eq!(styles(&scene), [Style::Fill]);
    scene.look.palette.is_patterned = true;
    assert_eq!(styles(&scene), [Style::Fill, Style::Hatch]);
}

#[test]
fn the_vessels_alone_have_no_stores_and_an_axis_from_near_the_lowest_floor() {
    let instance = "c2,c1,Pmin,Pmax\n0.0015,7.9,150,600\n0.002,7.8,100,400\ndemand = 700".parse().unwrap();
    let mut scene = scene(&mut timeline(&instance), 0, 300.0);
    scene.set_look(Look { parts: Parts::Vessels, height: 220.0, ..scene.look.clone() });
    scene.show(State::holding(&instance, [400u32, 300].map(|it| Fraction::new(it.into(), 1u32.into())).into(), None));
    scene.progress = 1.0;
    let drawing = scene.draw();
    assert_sound(&drawing);
    let has = |text: &str| drawing.labels.iter().any(|label| label.text == text);
    assert!(has("400 L") && has("91/10") && !has("S1"));
    assert!((7.0..7.8).contains(&scene.level_at(0.0)) && scene.level_at(1.0) >= 9.7);
}

#[test]
fn contest_pictures_keep_the_current_level_and_no_labels_collide() {
    for name in ["uniform", "staircase", "complete", "primes", "linear", "chain", "glut", "original"] {
        let mut timeline = timeline(&case(&format!("contest/{name}")));
        for width in [390.0, 900.0] {
            let mut scene = scene(&mut timeline, 0, width);
            for step in (2..last_step(&mut timeline, "steps")).step_by(37) {
                go(&mut scene, &mut timeline, step, 1.0);
                let drawing = scene.draw();
                assert_sound(&drawing);
                let has_level = scene.state.lanes.iter().any(|lane| lane.is_current && lane.level.is_some());
                assert!(!has_level || drawing.labels.iter().any(|label| label.text.starts_with('λ')), "{name} {step}");
            }
        }
    }
}

#[test]
fn no_label_on_a_pill_covers_a_column_or_the_wine_of_a_lake() {
    for (name, stride) in
        [("edge/sketch", 1), ("contest/sample", 1), ("contest/uniform", 29), ("contest/staircase", 29)]
    {
        let mut timeline = timeline(&case(name));
        for (width, height, is_projected) in [(360.0, 430.0, false), (1000.0, 560.0, false), (1900.0, 760.0, true)] {
            let mut scene = scene(&mut timeline, 0, width);
            scene.set_look(Look { height, is_projected, ..scene.look.clone() });
            scene.look.words.choked = "choked".to_owned();
            for step in (2..=last_step(&mut timeline, "steps")).step_by(stride) {
                go(&mut scene, &mut timeline, step, 1.0);
                let frame = scene.frame(1.0).unwrap();
                for label in scene.draw().labels.iter().filter(|it| it.on_pill) {
                    let [from, top, to, bottom] = label.bounds();
                    let areas = frame.pose.columns.iter().enumerate().map(|(i, column)| match frame.is_among_lakes() {
                        true => frame.wine_area(i, column.litres),
                        false => frame.vessel_area(i),
                    });
                    let mut areas = areas.filter(|(_, _, width, height)| width * height > 0.0);
                    let is_clear = areas.all(|(x, y, w, h)| to < x || from > x + w || bottom < y || top > y + h);
                    assert!(is_clear, "{name} at {width}, step {step}: {label:?}");
                }
            }
        }
    }
}

#[test]
fn zooming_brings_labels_back_and_keeps_the_point_under_the_pointer() {
    let mut timeline = timeline(&case("contest/uniform"));
    let mut scene = scene(&mut timeline, usize::MAX, 900.0);
    let names = |scene: &Scene| scene.draw().labels.iter().filter(|label| label.text.starts_with('B')).count();
    let (before, names_before) = (scene.hit(400.0, 200.0), names(&scene));
    scene.zoom(8.0, 400.0);
    assert!(names_before == 0 && names(&scene) > 8);
    assert_eq!(scene.hit(400.0, 200.0), before);
    scene.pan(1e6);
    scene.zoom(f64::NAN, f64::NAN);
    scene.zoom(1e-9, 0.0);
    assert_eq!(scene.to.camera, Camera::WHOLE);
}

#[test]
fn hits_find_breweries_pipes_and_stores() {
    let mut timeline = timeline(&case("edge/equalise"));
    let scene = scene(&mut timeline, usize::MAX, 900.0);
    let frame = scene.frame(1.0).unwrap();
    let [top, .., bottom] = frame.pipe(1);
    let middle = (top.0.midpoint(bottom.0), top.1.midpoint(bottom.1));
    assert_eq!(scene.hit(top.0, 200.0), Some(Target::Brewery { id: Id(1) }));
    assert_eq!(scene.hit(middle.0, middle.1), Some(Target::Path { brewery: Id(1), store: Id(0) }));
    assert_eq!(scene.hit(bottom.0, bottom.1 + 10.0), Some(Target::Store { id: Id(0) }));
    assert_eq!(scene.hit(5.0, 200.0), None);
}

#[test]
fn a_shuffled_chain_is_drawn_without_crossings() {
    let stores = [3, 0, 5, 1, 4, 2, 6];
    let rows = [4, 1, 5, 0, 3, 2]
        .map(|link| (0..7).map(|j| u8::from(stores[link..=link + 1].contains(&j)).to_string()).collect::<String>());
    let instance: Instance = format!("6 7 {}{}{}", "1 0 9 ".repeat(6), "6 ".repeat(7), rows.join(" ")).parse().unwrap();
    let mut timeline = timeline(&instance);
    let pose = scene(&mut timeline, usize::MAX, 900.0).script.end().clone();
    let ends: Vec<_> =
        instance.paths().iter().map(|it| (pose.columns[it.brewery].x, pose.stores[it.store].x)).collect();
    assert!(ends.iter().all(|one| ends.iter().all(|other| (one.0 - other.0) * (one.1 - other.1) >= 0.0)));
}

#[test]
fn the_camera_goes_to_a_group_only_when_its_columns_are_too_narrow_to_read() {
    for (name, width, is_zoomed) in
        [("edge/sketch", 900.0, false), ("contest/sample", 360.0, true), ("contest/staircase", 900.0, false)]
    {
        let mut timeline = timeline(&case(name));
        let step = timeline.run("steps").unwrap().course().chapters[1].first;
        let mut scene = scene(&mut timeline, step, width);
        scene.follow(false);
        assert_eq!(scene.is_zoomed(), is_zoomed, "{name}");
    }
}

#[test]
fn on_a_phone_the_sample_names_every_brewery_and_store_at_every_step() {
    let mut timeline = timeline(&case("contest/sample"));
    // The canvas of a phone of 360 to 393 px.
    for width in [344.0, 360.0, 377.0] {
        for step in 0..=last_step(&mut timeline, "steps") {
            let names = texts(&scene(&mut timeline, step, width));
            assert_eq!(names.iter().filter(|name| name.starts_with(['B', 'S'])).count(), 20, "{width}, step {step}");
        }
    }
}

#[test]
fn the_start_shows_each_cost() {
    let mut timeline = timeline(&"3 1  2 1 3  0 6 2  7/3 0 1  1  1 1 1".parse().unwrap());
    let labels = scene(&mut timeline, 0, 900.0).draw().labels;
    assert!(["2x² + x", "6x", "(7/3)x²"].iter().all(|cost| labels.iter().any(|label| label.text == *cost)));
}

#[test]
fn a_canvas_with_no_room_still_draws() {
    let mut timeline = timeline(&case("edge/sketch"));
    let mut scene = scene(&mut timeline, 0, 0.0);
    for step in 0..=last_step(&mut timeline, "tangents") {
        scene.show(show(&mut timeline, "tangents", step).0);
        assert_sound(&scene.draw());
    }
}

#[test]
fn names_stay_text_in_svg() {
    let json =
        r#"{"breweries": [{"name": "<b>&\"", "a": 1, "b": 0, "c": 1}], "stores": [{"d": 1}], "paths": [[1, 1]]}"#;
    let mut timeline = timeline(&json.parse().unwrap());
    assert!(scene(&mut timeline, 0, 900.0).draw().to_svg(&Palette::default()).contains(">&lt;b&gt;&amp;&quot;<"));
}

#[test]
fn extreme_values_still_draw() {
    for text in ["2 1 1e59 1e59 1e59 1e-59 0 1e-59 1e59 1 1", "1 1 1e-59 1e59 1e-59 1 1", "2 1 0 0 1 0 0 1 1 1 1"] {
        let mut timeline = timeline(&text.parse().unwrap());
        let mut scene = scene(&mut timeline, 0, 390.0);
        for view in ["steps", "tangents"] {
            for step in 0..=last_step(&mut timeline, view) {
                scene.show(show(&mut timeline, view, step).0);
                scene.progress = 1.0;
                assert_sound(&scene.draw());
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_step_of_a_degenerate_instance_draws(instance in tiny_instance_with_minimums()) {
        let mut timeline = timeline(&instance);
        let mut scene = scene(&mut timeline, 0, 390.0);
        scene.select(Some(Target::Store { id: Id(0) }));
        for view in ["steps", "tangents"] {
            for step in 0..=last_step(&mut timeline, view) {
                scene.show(show(&mut timeline, view, step).0);
                scene.progress = 0.7;
                scene.follow(true);
                assert_sound(&scene.draw());
            }
        }
    }
}
