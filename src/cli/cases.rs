//! Instances with their checked answers, and their files.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::failure::Failure;
use super::progress::with_progress;
use crate::formats::Form;
use crate::instance::Instance;
use crate::methods::checked_solution;
use crate::plan::{Flaw, Solution};

pub(super) fn solve_and_verify(instance: &Instance) -> Result<Solution, Flaw> {
    with_progress(|report| checked_solution(instance, report))
}

pub(super) fn write_form(instance: &Instance, form: Form) -> Result<String, Failure> {
    instance.write(form).map_err(Failure::unwritable)
}

/// Writes `STEM.in` and `STEM.ans` in `folder`, and never over another file. Returns the path of the first.
pub(super) fn save_case(folder: &Path, stem: &str, text: &str, solution: &Solution) -> Result<PathBuf, Failure> {
    std::fs::create_dir_all(folder).map_err(|error| Failure::at(folder, error))?;
    let paths = case_paths(folder, stem);
    for (path, content) in paths.iter().zip([text, &format!("{solution}\n")]) {
        let written = std::fs::File::create_new(path).and_then(|mut file| file.write_all(content.as_bytes()));
        written.map_err(|error| Failure::at(path, error))?;
    }
    let [instance_path, _] = paths;
    Ok(instance_path)
}

pub(super) fn case_paths(folder: &Path, stem: &str) -> [PathBuf; 2] {
    ["in", "ans"].map(|extension| folder.join(format!("{stem}.{extension}")))
}
