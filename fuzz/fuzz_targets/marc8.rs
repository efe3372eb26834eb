#![no_main]

const HEAD: &[u8] = b"00100nam  2200037 a 4500245006200000\x1e10\x1fa";

libfuzzer_sys::fuzz_target!(|title: &[u8]| {
    dri_fuzz::exercise(&[HEAD, title, b"\x1e\x1d"].concat())
});
