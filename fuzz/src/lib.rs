//! What the fuzz targets share.

use std::sync::LazyLock;

use dri_metadata::{Format, Limits, Reader, ead, marc, mods, qdc, xml};

static READER: LazyLock<Reader> = LazyLock::new(|| {
    let mut limits = Limits::default();
    limits.entity_bytes = 64 * 1024;
    Reader::new().limits(limits).profile("dri,dri-ingest,igad,ivrla".parse().unwrap())
});

/// Reads, checks and writes the input. Nothing may panic, and all XML written is well-formed.
pub fn exercise(bytes: &[u8]) {
    for mut entry in READER.read(bytes).map(Result::unwrap) {
        for excerpt in entry.findings.iter().filter_map(|finding| entry.excerpt(finding)) {
            assert!(excerpt.text.get(excerpt.span.clone()).is_some());
        }
        let formats = [Format::Qdc, Format::Mods, Format::Marcxml];
        let converted = entry.record.iter().flat_map(|record| formats.map(|to| to.write(record)));
        let packed = [
            entry.document().filter(|_| entry.index == Some(0)).map(ead::Document::to_deposit),
            entry.document().map(qdc::Document::to_deposit),
            entry.document().map(mods::Document::to_deposit),
            entry.document().map(marc::Document::to_deposit),
        ];
        for written in converted.chain(packed.into_iter().flatten()) {
            if !written.text.is_empty() && !written.text.contains("<!DOCTYPE") {
                xml::Document::parse(&written.text).unwrap();
            }
        }
        entry.withhold_internal();
    }
}
