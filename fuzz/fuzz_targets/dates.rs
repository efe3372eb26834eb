#![no_main]

use dri_metadata::value::{DateEncoding, DateRange};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for encoding in [DateEncoding::Unstated, DateEncoding::Iso8601, DateEncoding::Edtf] {
        let Ok(range) = DateRange::parse_as(text, encoding) else { continue };
        let back = DateRange::parse_as(&range.to_edtf(), DateEncoding::Edtf).unwrap();
        assert_eq!((back.start(), back.end()), (range.start(), range.end()));
        _ = (range.for_search().to_dcmi_period(text), range.to_ead_normal());
    }
});
