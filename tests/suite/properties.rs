//! What must hold for any input. The seed is fixed.

use dri_metadata::Field;
use dri_metadata::record::{Agent, Text};
use dri_metadata::value::{DateEncoding, DateRange, Day};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::common::*;
use crate::convert::DEPOSIT_FORMATS;

/// The first and last days of years and months come often, since they are written shorter.
fn day() -> impl Strategy<Value = Day> {
    let in_year = prop_oneof![Just((1, 1)), Just((12, 31)), (1..=12u8, 1..=31u8)];
    (prop_oneof![-2500..2999, 1800..2030], in_year)
        .prop_filter_map("no such day", |(year, (month, day))| Day::new(year, month, day).ok())
}

fn range() -> impl Strategy<Value = DateRange> {
    let end = || proptest::option::weighted(0.9, day());
    prop_oneof![(end(), end()), day().prop_map(|day| (Some(day), Some(day)))]
        .prop_filter_map("no range", |(start, end)| {
            DateRange::new(start, end).or(DateRange::new(end, start)).ok()
        })
}

/// Words with markup inside, which end in a letter because MARC's closing punctuation is trimmed.
fn words() -> impl Strategy<Value = String> {
    "[A-ZÁÓ][a-zé<>&'\"]{4,8}( [a-zú&<]{1,6}){0,3}s"
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1916), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn each_written_date_reads_back(range in range(), approximate: bool, uncertain: bool) {
        let days = |range: DateRange| (range.start(), range.end());
        for text in [range.to_iso8601(), range.to_dcmi_period("a; b")].into_iter().chain(range.to_ead_normal()) {
            prop_assert_eq!(DateRange::parse_as(&text, DateEncoding::Iso8601).map(days), Ok(days(range)), "{}", text);
        }
        let marked = range.approximate(approximate).uncertain(uncertain);
        prop_assert_eq!(DateRange::parse_as(&marked.to_edtf(), DateEncoding::Edtf), Ok(marked));
    }

    #[test]
    fn writing_and_reading_back_keeps_the_mandatory_fields(texts in [words(), words(), words(), words()], year in 1000..2026u32) {
        let mut source = record(QDC.with("circa 1935", &year.to_string()));
        let [title, creator, description, rights] = texts;
        (source.titles, source.creators) = (vec![Text::new(title)], vec![Agent::new(creator)]);
        (source.descriptions, source.rights) = (vec![Text::new(description)], vec![Text::new(rights)]);
        for format in DEPOSIT_FORMATS {
            let back = record(format.write(&source).text);
            for field in [Field::Title, Field::Creator, Field::Date, Field::Description, Field::Rights] {
                prop_assert_eq!(back.values(field), source.values(field), "{} as {}", field, format);
            }
            prop_assert!(back.types.iter().any(|kind| kind.dcmi == source.types[0].dcmi));
        }
    }

    #[test]
    fn a_file_cut_anywhere_gets_an_error(sample in 0..4usize, share in 0.0..1.0) {
        let bytes = SAMPLES[sample].trim_end().as_bytes();
        let cut = (bytes.len() as f64 * share) as usize;
        prop_assert!(!errors("", &bytes[..cut]).is_empty());
    }
}
