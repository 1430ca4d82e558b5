#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| gensokyo::fuzzing::read_instance(bytes));
