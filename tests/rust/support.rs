use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use gensokyo::Instance;

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn case_text(name: &str) -> String {
    std::fs::read_to_string(in_project(&format!("tests/cases/{name}"))).unwrap()
}

pub fn frozen(name: &str) -> String {
    std::fs::read_to_string(in_project("tests/frozen").join(name)).unwrap()
}

pub fn inputs_in(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let inputs: Vec<_> = paths.filter(|path| path.extension().unwrap() == "in").collect();
    assert!(!inputs.is_empty());
    inputs
}

pub fn answer(text: &str) -> String {
    let solution = gensokyo::solve(&text.parse().unwrap_or_else(|error| panic!("{error} in {text:?}")));
    solution.verify().unwrap();
    solution.to_string()
}

pub fn refusal(text: &str) -> String {
    text.parse::<Instance>().map(drop).expect_err("it was accepted").to_string()
}

pub struct Outcome {
    pub code: i32,
    pub out: String,
    pub err: String,
}

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gensokyo"));
    command.args(arguments.split_whitespace()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = command.spawn().unwrap();
    // The command may refuse before it has read everything.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    finish(&mut command(arguments), input.as_ref())
}

pub fn run_on(path: &Path) -> Outcome {
    finish(command("").arg(path), b"")
}
