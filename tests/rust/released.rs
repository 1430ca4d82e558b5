//! What release 1acb4fc printed, pinned by SHA-256. Each line of the list is a digest and the command's arguments.

use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::support::{command, finish, frozen, in_project};

/// JSON may gain keys, so only those that were released count.
fn keep_keys(value: &mut Value, keys: &[&str]) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| keep_keys(item, keys)),
        Value::Object(fields) => {
            fields.retain(|key, _| keys.contains(&key.as_str()));
            fields.values_mut().for_each(|field| keep_keys(field, keys));
        }
        _ => {}
    }
}

/// Each value on a line of its own, with sorted keys and no spaces.
fn canonical(json: &str, keys: &[&str]) -> String {
    let values = serde_json::Deserializer::from_str(json).into_iter::<Value>().map(Result::unwrap);
    let line = |mut value: Value| {
        keep_keys(&mut value, keys);
        format!("{value}\n")
    };
    values.map(line).collect()
}

#[test]
fn traces_plans_and_generated_instances_are_as_released() {
    let (digests, keys) = (frozen("digests.txt"), frozen("digested-keys.txt"));
    let keys: Vec<&str> = keys.lines().collect();
    assert_eq!(digests.lines().count(), 132);
    for (digest, arguments) in digests.lines().map(|line| line.split_once("  ").unwrap()) {
        let printed = finish(command(arguments).current_dir(in_project("")), b"").out;
        let printed = if arguments.starts_with("generate") { printed } else { canonical(&printed, &keys) };
        assert_eq!(format!("{:x}", Sha256::digest(printed)), digest, "gensokyo {arguments}");
    }
}
