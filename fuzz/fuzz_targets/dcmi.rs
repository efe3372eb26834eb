#![no_main]

use dri_metadata::record::{Language, Place};
use dri_metadata::value::{BoundingBox, DateRange, PlaceUri, Point};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(point) = text.parse::<Point>() {
        assert!(point.lat.abs() <= 90.0 && point.lon.abs() <= 180.0);
    }
    if let Ok(bounds) = text.parse::<BoundingBox>() {
        assert!(bounds.south <= bounds.north);
    }
    _ = (text.parse::<DateRange>(), text.parse::<PlaceUri>());
    _ = (Place::new(text).to_dcmi(), Language::new(text));
});
