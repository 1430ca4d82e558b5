#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| gensokyo::fuzzing::decode_link(bytes));
