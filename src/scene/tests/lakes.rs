//! The picture where columns are too narrow to name.

use super::*;
use crate::judge::{Family, Recipe};
use crate::scene::common::dimensions::Standing;
use crate::scene::common::geometry::curve_until;
use crate::scene::common::path::Path;
use crate::timeline::Focus;

fn uniform(step: usize) -> Scene {
    scene(&mut timeline(&case("contest/uniform")), step, 1000.0)
}

fn curves(drawing: &Drawing, layers: &[Layer]) -> usize {
    let is_stroked = |path: &&Path| layers.contains(&path.layer) && matches!(path.paint.style, Style::Stroke { .. });
    let segments = drawing.paths.iter().filter(is_stroked).flat_map(|path| &path.segments);
    segments.filter(|segment| matches!(segment, Segment::Curve(..))).count()
}

#[test]
fn a_group_is_one_lake_sorted_and_counted() {
    let scene = uniform(usize::MAX);
    let frame = scene.frame(1.0).unwrap();
    let members = frame.members(3);
    let areas: Vec<_> = members.iter().map(|&i| frame.wine_area(i, frame.pose.columns[i].litres)).collect();
    assert!(areas.windows(2).all(|pair| (pair[0].0 + pair[0].2 - pair[1].0).abs() < 1e-6));
    assert!(areas[..29].windows(2).all(|pair| pair[0].1 >= pair[1].1));
    assert!(areas[29..].iter().all(|area| (area.1 - areas[29].1).abs() < 1e-6));
    let counts = ["29 capped", "48 level", "↓ 8475 L", "85 filled", "without 2 stores ·"];
    assert_eq!(counts.map(|text| count(&scene, text)), [1; 5]);
    assert!(frame.axis().is_linear() && texts(&scene).iter().all(|text| !text.starts_with('B')));

    let level = scene.draw().labels.into_iter().find(|label| label.text == "λ ≈ 32345").unwrap();
    assert!((0.0..4.0).contains(&(areas[29].1 - level.bounds()[3])));
}

#[test]
fn the_order_changes_only_with_the_groups() {
    let mut timeline = timeline(&case("contest/uniform"));
    let mut scene = scene(&mut timeline, 0, 1000.0);
    for step in 1..=260 {
        let before = scene.order.clone();
        go(&mut scene, &mut timeline, step, 1.0);
        let has_changed = (&before.breweries, &before.stores) != (&scene.order.breweries, &scene.order.stores);
        assert!(!has_changed || matches!(scene.state.focus, Focus::Pour | Focus::Split { .. }), "step {step}");
    }
}

#[test]
fn only_the_augmenting_path_and_the_selection_are_curves_and_no_label_is_on_them() {
    let mut scene = uniform(194);
    let (drawing, frame) = (scene.draw(), scene.frame(1.0).unwrap());
    assert_eq!([curves(&drawing, &[Layer::Pipes, Layer::Levels]), curves(&drawing, &[Layer::Trail])], [0, 5]);
    let hops = scene.state.focus.trail().iter().map(|&path| frame.pipe(path));
    for (x, y) in hops.flat_map(|hop| (0..=40).map(move |at| curve_until(hop, f64::from(at) / 40.0)[3])) {
        let covers = |[left, top, right, bottom]: [f64; 4]| (left..right).contains(&x) && (top..bottom).contains(&y);
        assert!(!drawing.labels.iter().any(|label| covers(label.bounds())));
    }
    assert!(["B5", "B2", "S14", "S36", "S73"].iter().all(|name| count(&scene, name) == 1));
    scene.select(Some(Target::Brewery { id: Id(16) }));
    assert_eq!((curves(&scene.draw(), &[Layer::Levels]), count(&scene, "B17")), (5, 1));
}

#[test]
fn zooming_in_parts_the_vessels_by_degrees_and_brings_the_paths_back() {
    let (mut scene, mut closeness) = (uniform(usize::MAX), 1.0);
    for _ in 0..100 {
        scene.zoom(1.02, 400.0);
        let now = scene.frame(1.0).unwrap().closeness;
        assert!((0.0..0.1).contains(&(closeness - now)));
        closeness = now;
    }
    assert!(closeness == 0.0 && curves(&scene.draw(), &[Layer::Pipes]) > 20);
}

#[test]
fn at_a_split_the_choked_side_sinks_and_the_other_rises_as_one_surface() {
    let mut timeline = timeline(&case("contest/uniform"));
    let mut scene = scene(&mut timeline, 225, 1000.0);
    go(&mut scene, &mut timeline, 226, 1.0);
    let (frame, Focus::Split { level, .. }) = (scene.frame(1.0).unwrap(), &scene.state.focus) else { panic!() };
    let surfaces = |lane: usize| {
        let vessels = frame.members(lane).iter().map(|&i| (&scene.dimensions.vessels[i], frame.pose.columns[i].litres));
        let open = vessels.filter(|(vessel, litres)| vessel.standing_with(*litres) == Standing::AtLevel);
        open.map(|(vessel, litres)| vessel.level_with(litres)).collect::<Vec<_>>()
    };
    let (choked, rest) = (surfaces(0), surfaces(1));
    assert!(choked.len() == 3 && choked.iter().all(|&surface| surface < level.to_f64()));
    assert!(rest[0] > level.to_f64() && rest.iter().all(|surface| (surface - rest[0]).abs() < 1e-6));
    assert_eq!(["↓ ≈287.31 L", "↑ ≈287.31 L"].map(|text| count(&scene, text)), [1, 1]);
}

#[test]
fn a_crowd_of_small_groups_shares_a_card_and_a_count() {
    let scene = scene(&mut timeline(&case("contest/staircase")), usize::MAX, 1000.0);
    assert_eq!((scene.frame(1.0).unwrap().cards().len(), count(&scene, "100 groups")), (1, 1));
    assert_eq!(texts(&scene).iter().filter(|text| text.starts_with('λ')).count(), 1);
}

#[test]
fn levels_that_a_linear_axis_would_flatten_get_a_logarithmic_one() {
    let breweries: String = (0..60).map(|i| format!("0 {} 2 ", 1u64 << (i / 2))).collect();
    let matrix: String = (0..3600).map(|cell| if cell % 61 == 0 { "1 " } else { "0 " }).collect();
    let instance = format!("60 60 {breweries} {} {matrix}", "1 ".repeat(60)).parse().unwrap();
    let scene = scene(&mut timeline(&instance), usize::MAX, 1000.0);
    assert!(scene.frame(1.0).is_some_and(|frame| frame.has_lakes() && !frame.axis().is_linear()));
}

#[test]
fn a_quiz_draws_the_same_lake_whether_it_will_split_or_settle() {
    let breweries: String = (0..60).map(|i| format!("1 {} 20 ", i % 7)).collect();
    let [splits, settles] = [false, true].map(|is_complete| {
        let has_path = |cell: usize| is_complete || cell / 60 == cell % 60;
        let matrix: String = (0..3600).map(|cell| if has_path(cell) { "1 " } else { "0 " }).collect();
        let mut timeline = timeline(&format!("60 60 {breweries} {} {matrix}", "5 ".repeat(60)).parse().unwrap());
        let mut scene = scene(&mut timeline, 2, 1000.0);
        scene.set_look(Look { is_quiz: true, ..scene.look.clone() });
        assert!(scene.frame(1.0).unwrap().has_lakes());
        (timeline.finish.solution.settled.len(), scene.draw().to_svg(&Palette::default()))
    });
    assert!(splits.0 > 1 && settles.0 == 1);
    assert_eq!(splits.1, settles.1);
}

#[test]
fn every_family_and_shape_draws_in_both_methods() {
    let shapes = [(17, 17), (1, 100), (100, 1), (60, 60)];
    for (&family, (breweries, stores)) in Family::ALL.iter().flat_map(|family| shapes.map(|shape| (family, shape))) {
        let instance = Recipe { family, breweries, stores, judge: None, seed: 1 }.generate(0).unwrap();
        let mut timeline = timeline(&instance);
        let mut scene = scene(&mut timeline, 0, 390.0);
        scene.select(Some(Target::Store { id: Id(0) }));
        for view in ["steps", "tangents"] {
            let last = last_step(&mut timeline, view);
            for step in (0..last).step_by(last.div_ceil(6)).chain([last]) {
                scene.show(show(&mut timeline, view, step).0);
                for progress in [0.3, 1.0] {
                    scene.progress = progress;
                    assert_sound(&scene.draw());
                }
            }
        }
    }
}
