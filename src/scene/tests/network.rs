//! The textbook's picture.

use super::*;
use crate::scene::common::geometry::distance_to_piece;
use crate::scene::common::words::NetworkWords;
use crate::timeline::Focus;

/// Its step 6 has two backward hops.
const TWO_HOPS_BACK: &str = "3 3  1 0 3  1 1 3  1 4 5  3 1 4  1 1 0  1 0 0  0 1 1";

fn network(timeline: &mut Timeline, step: usize, width: f64) -> Scene {
    let mut scene = scene(timeline, step, width);
    let [undo, cut_is_flow, others, only_group, only_some, only_path, only_neighbours] =
        ["undo {}", "cut {} = {}", "{} more", "group", "some", "path", "neighbours"].map(String::from);
    scene.look.words.network = NetworkWords {
        undo,
        cut_is_flow,
        others,
        only_group,
        only_some,
        only_path,
        only_neighbours,
        ..NetworkWords::default()
    };
    scene.look.is_network = true;
    scene
}

fn place_of(scene: &Scene, text: &str) -> (f64, f64) {
    scene.draw().labels.iter().find(|it| it.text == text).map(|it| (it.x, it.y)).unwrap()
}

#[test]
fn a_path_lights_up_edge_by_edge_from_the_flows_before_it() {
    let mut timeline = timeline(&TWO_HOPS_BACK.parse().unwrap());
    let mut scene = network(&mut timeline, 5, 1000.0);
    go(&mut scene, &mut timeline, 6, 0.0);
    let news = ["0 → 1 / 3", "0 → 1", "3 → 2", "undo 1", "1 → 0", "1 → 2", "1 → 2 / 4"];
    let mut seen = |progress| {
        scene.progress = progress;
        news.map(|it| count(&scene, it))
    };
    assert_eq!(seen(0.1), [0; 7]);
    assert_eq!(seen(0.45), [1, 1, 1, 1, 0, 0, 0]);
    assert_eq!(seen(1.0), [1, 2, 1, 2, 1, 1, 1]);
}

#[test]
fn a_step_back_puts_the_path_out_from_its_end() {
    let mut timeline = timeline(&TWO_HOPS_BACK.parse().unwrap());
    let mut scene = network(&mut timeline, 5, 1000.0);
    let at_rest = texts(&scene);
    go(&mut scene, &mut timeline, 6, 0.45);
    let on_the_way = texts(&scene);
    scene.progress = 1.0;
    go(&mut scene, &mut timeline, 5, 0.55);
    assert_eq!(texts(&scene), on_the_way);
    scene.progress = 1.0;
    assert_eq!(texts(&scene), at_rest);
}

#[test]
fn before_the_first_probe_the_minimums_flow() {
    let mut timeline = timeline(&"c2,c1,Pmin,Pmax\n1,0,2,9\n1,1,3,9\ndemand = 8".parse().unwrap());
    let mut scene = network(&mut timeline, 0, 1400.0);
    scene.look.words.store = "Demand".to_owned();
    scene.show(show(&mut timeline, "tangents", 1).0);
    (scene.progress, scene.look.is_swapped) = (1.0, true);
    assert_eq!(["2 / 2", "3 / 3", "5 / 8", "Demand"].map(|it| count(&scene, it)), [1; 4]);
}

#[test]
fn a_pour_changes_the_capacities_and_going_back_restores_them() {
    let mut timeline = timeline(&case("edge/sketch"));
    let mut scene = network(&mut timeline, 1, 1000.0);
    let before = texts(&scene);
    go(&mut scene, &mut timeline, 2, 1.0);
    assert_eq!(["0 of 5 → 7/2", "0 / 1 → 0"].map(|it| count(&scene, it)), [1, 1]);
    go(&mut scene, &mut timeline, 1, 0.4);
    assert!(texts(&scene).iter().any(|it| it.starts_with("0 / 5 → ≈")));
    scene.progress = 1.0;
    assert_eq!(texts(&scene), before);
}

#[test]
fn a_split_parts_one_network_into_two() {
    let mut timeline = timeline(&case("edge/sketch"));
    let mut scene = network(&mut timeline, 9, 1000.0);
    assert_eq!([count(&scene, "s"), count(&scene, "cut 5/2 + 3/2 + 2 + 1 + 3 = 10 L")], [1, 1]);
    let source = place_of(&scene, "s");
    go(&mut scene, &mut timeline, 10, 0.0);
    assert_eq!((count(&scene, "s"), place_of(&scene, "s")), (1, source));
    scene.progress = 1.0;
    assert_eq!([count(&scene, "s"), count(&scene, "t")], [2, 2]);
}

#[test]
fn hits_find_nodes_and_paths() {
    let scene = network(&mut timeline(&TWO_HOPS_BACK.parse().unwrap()), 2, 1000.0);
    let hit = |(x, y)| scene.hit(x, y);
    let (brewery, store) = (place_of(&scene, "B3"), place_of(&scene, "S3"));
    assert_eq!(hit(brewery), Some(Target::Brewery { id: Id(2) }));
    assert_eq!(hit(store), Some(Target::Store { id: Id(2) }));
    assert_eq!(hit((brewery.0.midpoint(store.0), store.1)), Some(Target::Path { brewery: Id(2), store: Id(2) }));
    assert_eq!(hit((brewery.0, 30.0)), None);
}

#[test]
fn a_large_network_says_what_it_shows_and_has_whoever_is_selected() {
    let mut timeline = timeline(&case("contest/uniform"));
    let chapters = &timeline.run("steps").unwrap().course().chapters;
    let (path, small_group) = (chapters[0].last - 2, chapters[1].first);
    for (step, scope) in [(2, "some"), (path, "path"), (small_group, "group")] {
        let mut scene = network(&mut timeline, step, 1000.0);
        assert_eq!([count(&scene, scope), count(&scene, "B17")], [1, 0]);
        scene.select(Some(Target::Brewery { id: Id(16) }));
        assert_eq!([count(&scene, "neighbours"), count(&scene, "B17")], [1, 1]);
        // The next step has the picture back.
        go(&mut scene, &mut timeline, step, 1.0);
        assert_eq!([count(&scene, scope), count(&scene, "neighbours")], [1, 0]);
    }
}

#[test]
fn a_large_network_ends_with_a_row_for_each_group() {
    let scene = network(&mut timeline(&case("contest/uniform")), usize::MAX, 1000.0);
    assert_eq!(texts(&scene).iter().filter(|text| text.starts_with('λ')).count(), 7);
    assert_eq!([count(&scene, "77 breweries"), count(&scene, "8475 / 8475")], [1, 1]);
}

#[test]
fn however_long_a_path_is_it_has_few_numbers() {
    let (mut longest, mut timeline) = (0, timeline(&case("contest/uniform")));
    for step in 156..225 {
        let scene = network(&mut timeline, step, 1000.0);
        let numbers = texts(&scene).into_iter().filter(|text| text.contains(['≈', '→']) && !text.starts_with('λ'));
        assert!(numbers.count() <= 12, "step {step}");
        longest = longest.max(scene.state.focus.trail().len());
    }
    assert!(longest > 5);
}

#[test]
fn no_stroke_stands_between_fractions() {
    let scene = network(&mut timeline(&case("contest/sample")), 6, 1000.0);
    assert_eq!(["8/13 of 8/13", "8/13 of 3", "2 / 3"].map(|text| count(&scene, text)), [1; 3]);
}

#[test]
fn a_number_on_a_path_is_clear_of_the_paths_that_cross_it() {
    let mut timeline = timeline(&"3 3  1 0 5  1 0 5  1 2 6  2 1 6  1 1 0  1 0 0  0 1 1".parse().unwrap());
    for step in [6, 7] {
        let scene = network(&mut timeline, step, 1000.0);
        let [number, brewery, store] = ["1", "B2", "S1"].map(|text| place_of(&scene, text));
        assert!(distance_to_piece(number, brewery, store) > 20.0, "step {step}");
    }
}

/// If the picture has a cut, the sum of its terms as written, and the flow.
fn cut_and_flow(scene: &Scene) -> Option<(f64, f64)> {
    let number = |text: &str| {
        let parts = text.trim_start_matches('≈').split('/').map(|it| it.parse::<f64>().unwrap());
        parts.reduce(|top, bottom| top / bottom).unwrap()
    };
    let texts = texts(scene);
    let (terms, flow) = texts.iter().find_map(|it| it.strip_prefix("cut ")?.split_once(" = "))?;
    Some((terms.split(" + ").map(number).sum(), number(flow.trim_end_matches(" L"))))
}

/// Every step draws, and every cut is on show and adds up to the flow.
fn assert_cuts_add_up(instance: &Instance, stride: usize) {
    let mut timeline = timeline(instance);
    let mut scene = network(&mut timeline, 0, 1400.0);
    scene.set_look(Look { is_swapped: true, ..scene.look.clone() });
    let mut states = vec![std::rc::Rc::new(timeline.finish.proof())];
    for view in ["steps", "tangents"] {
        let last = last_step(&mut timeline, view);
        let decided: Vec<_> =
            timeline.run(view).unwrap().course().chapters.iter().filter_map(|it| it.decided_at).collect();
        states.extend((0..=last).step_by(stride).chain(decided).map(|step| show(&mut timeline, view, step).0));
    }
    for state in states {
        let has_cut = state.cut.is_some() || matches!(state.focus, Focus::Choked(_));
        scene.show(state);
        for progress in [0.1, 0.6, 1.0] {
            scene.progress = progress;
            assert_sound(&scene.draw());
        }
        let sums = cut_and_flow(&scene);
        assert_eq!(sums.is_some(), has_cut);
        assert!(sums.is_none_or(|(cut, flow)| (cut - flow).abs() <= 1e-3 * flow), "{sums:?}");
    }
}

#[test]
fn cuts_add_up_at_contest_size() {
    for name in ["sample", "uniform", "staircase", "chain", "complete"] {
        assert_cuts_add_up(&case(&format!("contest/{name}")), if name == "sample" { 1 } else { 41 });
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn cuts_add_up_on_degenerate_instances(instance in tiny_instance_with_minimums()) {
        assert_cuts_add_up(&instance, 1);
    }
}
