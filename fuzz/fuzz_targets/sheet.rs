#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dri_fuzz::exercise(&[b"dc:title", bytes].concat()));
