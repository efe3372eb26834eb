//! The samples, and short ways to change and read them.

use std::path::Path;

use dri_metadata::{Batch, Entry, Finding, Profile, Reader, Record};
use tempfile::TempDir;

pub const EAD: &str = include_str!("../../examples/records/harbour-board.xml");
pub const QDC: &str = include_str!("../../examples/records/sailing-boats.xml");
pub const MODS: &str = include_str!("../../examples/records/ballad.xml");
pub const MARC: &str = include_str!("../../examples/records/tide-tables.xml");
pub const SHEET: &str = include_str!("../../examples/photographs.csv");
pub const OBJECT: &str = include_str!("../data/ivrla-object.xml");
pub const PART: &str = include_str!("../data/ivrla-part.xml");
pub const MADS: &str = include_str!("../data/authorities.xml");
pub const SAMPLES: [&str; 4] = [EAD, QDC, MODS, MARC];

pub trait Edit: AsRef<str> {
    /// Replaces the first `from`, which must be there.
    #[track_caller]
    fn with(&self, from: &str, to: &str) -> String {
        assert!(self.as_ref().contains(from), "the sample has no {from}");
        self.as_ref().replacen(from, to, 1)
    }

    /// Replaces the first element whose start tag begins with `start`.
    #[track_caller]
    fn swap(&self, start: &str, to: &str) -> String {
        let text = self.as_ref();
        let from = &text[text.find(&format!("<{start}")).expect("the element is there")..];
        let end_tag = format!("</{}>", start.split([' ', '>']).next().unwrap());
        self.with(&from[..from.find(&end_tag).unwrap() + end_tag.len()], to)
    }

    #[track_caller]
    fn without(&self, start: &str) -> String {
        self.swap(start, "")
    }

    #[track_caller]
    fn before(&self, mark: &str, added: &str) -> String {
        self.with(mark, &format!("{added}{mark}"))
    }

    /// The document without its XML declaration.
    fn body(&self) -> &str {
        self.as_ref().split_once("?>").map_or(self.as_ref(), |(_, body)| body)
    }
}

impl<T: AsRef<str> + ?Sized> Edit for T {}

/// The sample finding aid in the form that the DTD describes.
pub fn dtd_ead(subset: &str) -> String {
    let rest = &EAD[EAD.find("<eadheader>").unwrap()..];
    format!("<!DOCTYPE ead SYSTEM \"ead.dtd\"{subset}>\n<ead>{rest}")
}

/// A MARCXML data field from `245 10 $aTitle$bmore`, with `#` for a blank indicator.
pub fn field(line: &str) -> String {
    let (tag, indicators) = (&line[..3], line[4..6].replace('#', " "));
    let subfield =
        |part: &str| format!("<subfield code=\"{}\">{}</subfield>", &part[..1], &part[1..]);
    let subfields: String = line.split('$').skip(1).map(subfield).collect();
    let (first, second) = indicators.split_at(1);
    format!("<datafield tag=\"{tag}\" ind1=\"{first}\" ind2=\"{second}\">{subfields}</datafield>")
}

pub fn marc_with(line: &str) -> String {
    MARC.before("</record>", &field(line))
}

pub fn marc_collection(records: &[&str]) -> String {
    let records: String = records.iter().map(|record| record.body()).collect();
    let header = &MARC[MARC.find("<record").unwrap() + 7..MARC.find("<leader>").unwrap()];
    format!("<collection{header}{records}</collection>")
}

/// An ISO 2709 record. `coding` is Leader/09, and `$` stands for the subfield mark.
pub fn binary(coding: char, fields: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut directory, mut data) = (String::new(), Vec::new());
    for (tag, content) in fields {
        directory +=
            &format!("{tag}{:04}{:05}", (content.len() + 1) % 10_000, data.len() % 100_000);
        for &byte in *content {
            let is_mark = byte == b'$' && data.last() != Some(&0x1b);
            data.push(if is_mark { 0x1f } else { byte });
        }
        data.push(0x1e);
    }
    let base = 24 + directory.len() + 1;
    let length = (base + data.len() + 1).min(99_999);
    let head = format!("{length:05}nam {coding}22{base:05} a 4500{directory}\x1e");
    [head.as_bytes(), &data, b"\x1d"].concat()
}

pub fn titled(coding: char, title: &[u8]) -> Vec<u8> {
    binary(coding, &[("001", b"B-1"), ("245", &[b"10$a", title].concat())])
}

pub fn harvest(records: &str) -> String {
    format!(
        "<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><ListRecords>{records}</ListRecords></OAI-PMH>"
    )
}

pub fn harvested(record: &str) -> String {
    format!("<record><header/><metadata>{}</metadata></record>", record.body())
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn reader(profile: &str) -> Reader {
    Reader::new().profile(if profile.is_empty() {
        Profile::basic()
    } else {
        profile.parse().unwrap()
    })
}

pub fn read(reader: &Reader, input: impl AsRef<[u8]>) -> Vec<Entry> {
    reader.read(input.as_ref()).map(Result::unwrap).collect()
}

pub fn all_findings(entries: Vec<Entry>) -> Vec<Finding> {
    entries.into_iter().flat_map(|entry| entry.findings).collect()
}

/// An empty profile name runs only the families that always run.
pub fn findings(profile: &str, input: impl AsRef<[u8]>) -> Vec<Finding> {
    all_findings(read(&reader(profile), input))
}

pub fn ids(findings: &[Finding]) -> Vec<&'static str> {
    findings.iter().map(|finding| finding.rule.id()).collect()
}

/// Each finding as `rule` or `rule:field`.
pub fn labels(findings: impl IntoIterator<Item = Finding>) -> Vec<String> {
    let label = |finding: Finding| match finding.field {
        Some(field) => format!("{}:{field}", finding.rule.id()),
        None => finding.rule.id().into(),
    };
    findings.into_iter().map(label).collect()
}

pub fn errors(profile: &str, input: impl AsRef<[u8]>) -> Vec<String> {
    labels(findings(profile, input).into_iter().filter(Finding::is_error))
}

pub fn records(input: impl AsRef<[u8]>) -> Vec<Record> {
    read(&Reader::new(), input).into_iter().filter_map(|entry| entry.record).collect()
}

#[track_caller]
pub fn record(input: impl AsRef<[u8]>) -> Record {
    records(input).into_iter().next().expect("there is a record")
}

#[track_caller]
pub fn title(input: impl AsRef<[u8]>) -> String {
    record(input).title().unwrap_or_default().into()
}

pub fn json(records: &[Record]) -> serde_json::Value {
    serde_json::to_value(records).unwrap()
}

/// The range of each of a record's dates, in EDTF.
pub fn ranges(record: &Record) -> Vec<String> {
    record.dates.iter().filter_map(|date| Some(date.range?.to_edtf())).collect()
}

pub fn language_codes(record: &Record) -> Vec<&'static str> {
    record.languages.iter().filter_map(|language| Some(language.code?.as_str())).collect()
}

pub fn folder<T: AsRef<[u8]>>(files: &[(&str, T)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }
    folder
}

pub fn names_in(folder: impl AsRef<Path>) -> Vec<String> {
    let entries = std::fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

pub fn run(batch: Batch) -> Vec<Entry> {
    let mut entries = Vec::new();
    let outcome = batch.for_each(|entry| {
        entries.push(entry);
        Ok(())
    });
    assert!(outcome.unwrap().failures.is_empty());
    entries
}

pub fn pack(batch: Batch, out: &Path) -> Vec<Entry> {
    let mut entries = Vec::new();
    batch.pack(out, |entry| entries.push(entry)).unwrap();
    entries
}
