//! Until a round is decided, the picture must not tell how.

use super::*;

fn quiz(timeline: &mut Timeline, step: usize) -> Scene {
    let mut scene = scene(timeline, step, 900.0);
    scene.set_look(Look { is_quiz: true, ..scene.look.clone() });
    scene
}

fn left_to_right(scene: &Scene) -> Vec<String> {
    let mut labels = scene.draw().labels;
    labels.retain(|it| it.text.starts_with(['B', 'S']));
    labels.sort_by(|one, other| one.y.total_cmp(&other.y).then(one.x.total_cmp(&other.x)));
    labels.into_iter().map(|it| it.text).collect()
}

const BREWERIES: &str = "4 2  1 6 9  1 0 9  1 5 9  1 1 9  2 8";

#[test]
fn columns_stand_by_number_until_the_cut_and_then_part() {
    let mut timeline = timeline(&format!("{BREWERIES}  0 1  1 0  0 1  1 0").parse().unwrap());
    let cut = timeline.run("steps").unwrap().course().chapters[0].decided_at.unwrap();
    let mut scene = quiz(&mut timeline, 0);
    for step in 0..cut {
        go(&mut scene, &mut timeline, step, 1.0);
        assert_eq!(left_to_right(&scene), ["B1", "B2", "B3", "B4", "S1", "S2"], "step {step}");
    }
    go(&mut scene, &mut timeline, cut, 1.0);
    assert_eq!(left_to_right(&scene), ["B2", "B4", "B1", "B3", "S1", "S2"]);
}

#[test]
fn a_pour_that_will_split_has_the_same_vessels_axis_and_labels_as_one_that_will_settle() {
    let [splits, settles] = ["0 1  1 0  0 1  1 0", "1 1  0 1  1 0  0 1"].map(|paths| {
        let mut timeline = timeline(&format!("{BREWERIES}  {paths}").parse().unwrap());
        let drawing = quiz(&mut timeline, 2).draw();
        (timeline.finish.solution.settled.len(), heights(&drawing, Layer::Outlines), drawing.labels)
    });
    assert!(splits.0 > 1 && settles.0 == 1);
    assert_eq!((splits.1, splits.2), (settles.1, settles.2));
}
