//! What holds in every frame of a pour and of a split.

use proptest::prelude::*;

use super::{assert_sound, go, last_step, scene};
use crate::instance::Instance;
use crate::scene::common::style::Layer;
use crate::scene::motion::pose::Pose;
use crate::scene::motion::scene::Scene;
use crate::scene::vessels::frame::{Frame, LINE};
use crate::testing::{case, seeded, timeline, tiny_instance_with_minimums};
use crate::timeline::{Focus, Status};

const FRAMES: u32 = 24;

fn is_near(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs().max(other.abs()).max(1.0)
}

/// The first number in a label is `value`: exactly, or after `≈` to three digits.
fn assert_says(text: &str, value: f64) {
    let number =
        text.split(' ').map(|it| it.trim_start_matches('≈')).find(|it| it.starts_with(|c: char| c.is_ascii_digit()));
    let terms = number.unwrap().split('/').map(|it| it.parse::<f64>().unwrap());
    let said = terms.reduce(|top, bottom| top / bottom).unwrap();
    assert!(
        if text.contains('≈') { (said - value).abs() <= 0.006 * value } else { is_near(said, value) },
        "{text}: {value}"
    );
}

/// Whether each of a lane's breweries holds just what it wants at a level.
fn is_level(frame: &Frame, lane: usize, level: f64) -> bool {
    frame.members(lane).iter().all(|&i| {
        let (vessel, litres) = (&frame.scene.dimensions.vessels[i], frame.pose.columns[i].litres);
        let surface = vessel.level_with(litres);
        is_near(surface, level) || is_near(litres, if surface < level { vessel.cap } else { vessel.min })
    })
}

fn assert_labels_are_true(scene: &Scene) {
    let (frame, drawing) = (scene.frame(scene.progress).unwrap(), scene.draw());
    let mut lines = Vec::new();
    for lane in 0..frame.state.lanes.len() {
        let column = frame.pose.columns[frame.members(lane)[0]];
        if let Some(level) = column.level.filter(|_| column.line > 0.0 && frame.state.lanes[lane].level.is_some()) {
            assert!(is_level(&frame, lane, level));
            lines.push((lane, level));
        }
    }
    let levels = drawing.paths.iter().filter(|it| it.layer == Layer::Levels);
    assert!(levels.flat_map(|it| it.figures()).count() <= lines.len());
    for (index, label) in drawing.labels.iter().enumerate() {
        let column = frame.pose.columns.iter().position(|it| is_near(frame.x_of(it.x), label.x));
        if label.text.starts_with('λ') {
            let distance =
                |&(lane, _): &(usize, f64)| (frame.edges(lane).0 - label.x).max(label.x - frame.edges(lane).1);
            assert_says(
                &label.text,
                lines.iter().min_by(|one, other| distance(one).total_cmp(&distance(other))).unwrap().1,
            );
        } else if let Some(i) = column.filter(|_| is_near(label.y, frame.names + LINE) && !label.text.is_empty()) {
            let (litres, vessel) = (frame.pose.columns[i].litres, &scene.dimensions.vessels[i]);
            assert_says(&label.text, litres);
            assert!(!label.text.contains("at cap") || is_near(litres, vessel.cap));
            assert!(!label.text.contains("at min") || is_near(litres, vessel.min));
        } else if let Some(j) = label.text.strip_prefix('S').map(|it| it.parse::<usize>().unwrap() - 1)
            && let Some(held) =
                drawing.labels.get(index + 1).filter(|it| it.text.contains("of") || it.text.contains("full"))
        {
            assert_says(&held.text, frame.pose.stores[j].litres);
        }
    }
}

/// The frames of the move between two steps, each with its labels checked.
fn film(scene: &mut Scene) -> Vec<Pose> {
    let shoot = |frame| {
        scene.progress = f64::from(frame) / f64::from(FRAMES);
        assert_labels_are_true(scene);
        scene.script.at(scene.progress).pose
    };
    (0..=FRAMES).map(shoot).collect()
}

/// Goes into each pour and split and back again. Tells how many pours moved wine.
fn check_run(instance: &Instance) -> usize {
    let mut timeline = timeline(instance);
    let (mut scene, mut moved) = (scene(&mut timeline, 0, 900.0), 0);
    for step in 2..=last_step(&mut timeline, "steps") {
        go(&mut scene, &mut timeline, step, 1.0);
        let (members, is_pour): (Vec<usize>, _) =
            (scene.state.before.iter().map(|it| it.0).collect(), scene.state.focus == Focus::Pour);
        if members.is_empty() {
            continue;
        }
        go(&mut scene, &mut timeline, step - 1, 0.0);
        let mut backward = film(&mut scene);
        backward.reverse();
        go(&mut scene, &mut timeline, step, 0.0);
        let forward = film(&mut scene);
        assert_sound(&scene.draw());

        let vessels = &scene.dimensions.vessels;
        let total = |pose: &Pose| pose.columns.iter().map(|it| it.litres).sum::<f64>();
        let cost = |pose: &Pose| members.iter().map(|&i| vessels[i].cost_of(pose.columns[i].litres)).sum::<f64>();
        let is_choked = |i: usize| scene.frame(1.0).is_some_and(|it| it.status(it.brewery_lanes[i]) == Status::Choked);
        for (pose, undone) in forward.iter().zip(&backward) {
            assert!(is_near(total(pose), scene.finish.solution.volume().to_f64()));
            for ((column, same), vessel) in pose.columns.iter().zip(&undone.columns).zip(vessels) {
                assert!(is_near(column.litres, same.litres));
                assert!((vessel.min - 1e-9..=vessel.cap + 1e-9).contains(&column.litres));
            }
        }
        let (first, last) = (&forward[0], &forward[FRAMES as usize]);
        if is_pour {
            assert!(forward.windows(2).all(|it| cost(&it[1]) <= cost(&it[0]) || is_near(cost(&it[1]), cost(&it[0]))));
            let is_on_the_way = |pose: &&Pose| {
                let is_at =
                    |end: &Pose| members.iter().all(|&i| is_near(pose.columns[i].litres, end.columns[i].litres));
                !is_at(first) && !is_at(last)
            };
            assert!(forward.iter().filter(is_on_the_way).all(|pose| pose.pipe == 1.0));
            moved += usize::from(forward.iter().filter(is_on_the_way).count() >= FRAMES as usize / 3);
        } else {
            let Focus::Split { unsent, .. } = &scene.state.focus else { panic!("step {step} is no pour and no split") };
            let gain = |i: usize| last.columns[i].litres - first.columns[i].litres;
            assert!(members.iter().all(|&i| if is_choked(i) { gain(i) <= 1e-9 } else { gain(i) >= -1e-9 }));
            assert!(
                members
                    .iter()
                    .filter(|&&i| is_choked(i))
                    .all(|&i| is_near(last.columns[i].litres, last.columns[i].sent))
            );
            assert!(is_near(members.iter().map(|&i| gain(i).max(0.0)).sum(), unsent.to_f64()) && !unsent.is_zero());
        }
    }
    moved
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn litres_stay_the_cost_falls_and_every_label_is_true(instance in tiny_instance_with_minimums()) {
        check_run(&instance);
    }
}

#[test]
fn a_pour_after_a_split_moves_too() {
    // B3 is alone in the last round, and has nobody to level with.
    assert_eq!(check_run(&"3 3  1 0 3  1 1 3  1 4 5  3 1 4  1 1 0  1 0 0  0 1 1".parse().unwrap()), 2);
    assert_eq!(check_run(&case("edge/sketch")), 3);
}

#[test]
fn a_minimum_that_the_flow_passed_over_is_kept() {
    // B1 fills S1 first, both in the fit and in the first round.
    let breweries = r#"{"a": 1, "b": 0, "c": 9}, {"a": 1, "b": 5, "c": 9, "min": 1}, {"a": 1, "b": 0, "c": 9}"#;
    let json = format!(
        r#"{{"breweries": [{breweries}], "stores": [{{"d": 2}}, {{"d": 8}}], "paths": [[1, 1], [2, 1], [3, 2]]}}"#
    );
    assert_eq!(check_run(&json.parse().unwrap()), 1);
}

#[test]
fn at_contest_size_a_pour_shows_its_falling_cost_and_then_its_level() {
    for name in ["uniform", "linear", "staircase"] {
        let mut timeline = timeline(&case(&format!("contest/{name}")));
        let mut scene = scene(&mut timeline, 1, 900.0);
        go(&mut scene, &mut timeline, 2, 0.0);
        film(&mut scene);
        let read = [0.0, 0.5, 1.0].map(|progress| {
            scene.progress = progress;
            let labels = scene.draw().labels;
            let cost = &labels[labels.iter().position(|it| it.text.contains("cost")).unwrap() + 1].text;
            (
                cost.trim_start_matches('≈').replace('k', "e3").replace('M', "e6").parse::<f64>().unwrap(),
                labels.iter().any(|it| it.text.starts_with('λ')),
            )
        });
        assert!(read[0].0 > read[1].0 && read[1].0 > read[2].0, "{name}: {read:?}");
        assert_eq!(read.map(|it| it.1), [false, false, true]);
    }
}

#[test]
fn a_hurried_move_or_a_jump_shows_no_line_until_it_is_true() {
    let mut timeline = timeline(&case("edge/sketch"));
    let mut scene = scene(&mut timeline, 1, 900.0);
    for step in [2, 13, 4, 23, 15, 10, 1] {
        go(&mut scene, &mut timeline, step, 0.0);
        scene.hurry();
        film(&mut scene);
    }
}
