//! Each standard at each stage, on the sample records.

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use dri_metadata::value::DateRange;
use dri_metadata::{
    Findings, Format, MetadataStandard, Profile, Reader, ead, marc, mods, qdc, xml,
};

fn stages<S: MetadataStandard>(criterion: &mut Criterion, standard: &S, text: &str) {
    let parse = || standard.parse(xml::Document::parse(text).expect("the sample is well-formed"));
    let (document, profile, reader) = (parse(), Profile::dri(), Reader::new());
    let units = 0..standard.record_count(&document);
    let map = || units.clone().map(|unit| standard.map(&document, unit)).collect::<Vec<_>>();
    let records = map();

    let mut group = criterion.benchmark_group(standard.standard().to_string());
    group.throughput(Throughput::Bytes(text.len() as u64));
    group.bench_function("roxmltree", |bench| bench.iter(|| roxmltree::Document::parse(text)));
    group.bench_function("parse", |bench| bench.iter(parse));
    group.bench_function("map", |bench| bench.iter(map));
    group.bench_function("validate", |bench| {
        bench.iter(|| {
            let mut findings: Findings = profile.findings();
            for (unit, record) in records.iter().enumerate() {
                standard.validate(&document, unit, record, &mut findings);
            }
            findings
        })
    });
    group.bench_function("whole", |bench| bench.iter(|| reader.read_str(text).count()));
    group.bench_function("write-mods", |bench| {
        bench.iter(|| records.iter().for_each(|record| _ = black_box(Format::Mods.write(record))))
    });
}

fn standards(criterion: &mut Criterion) {
    stages(criterion, &ead::Ead::new(), include_str!("../examples/records/harbour-board.xml"));
    stages(criterion, &qdc::Qdc::new(), include_str!("../examples/records/sailing-boats.xml"));
    stages(criterion, &mods::Mods::new(), include_str!("../examples/records/ballad.xml"));
    stages(criterion, &marc::Marc::new(), include_str!("../examples/records/tide-tables.xml"));
}

fn dates(criterion: &mut Criterion) {
    for text in ["1916-04-24", "[c 1932]", "2 Sep 1792-14 May 1801", "mid 19th century"] {
        criterion.bench_function(&format!("date/{text}"), |bench| {
            bench.iter(|| black_box(text).parse::<DateRange>())
        });
    }
}

criterion_group!(benches, standards, dates);
criterion_main!(benches);
