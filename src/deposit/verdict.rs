//! Writing a record for deposit, and checking what was written.

use std::collections::HashSet;

use dri_core::support::{REPAIRED, WITHHELD, faults, ingest};
use dri_core::{Entry, Field, Finding, Location, Profile, Record, Standard, Written};

use crate::file_name;
use crate::format::Format;
use crate::reader::Reader;

/// Faults that writing the record out again mends without changing what it says.
const MENDED: [&str; 9] = [
    "xml/escape",
    "xml/character",
    "xml/undeclared-entity",
    "xml/undeclared-prefix",
    "xml/declaration",
    "xml/encoding",
    "xml/mislabelled",
    "marc/length",
    "marc/mislabelled",
];

/// Faults after which the record may not be whole, though its copy would pass.
const DAMAGE: [&str; 8] = [
    "xml/malformed",
    "xml/not-loaded",
    "marc/structure",
    "marc/character",
    "input/limit",
    "input/skipped",
    "sheet/row",
    "sheet/cell",
];

pub(crate) fn deposit_profile() -> Profile {
    Profile::dri().and(Profile::dri_ingest())
}

type Kind = (&'static str, Option<Field>);

fn kind(finding: &Finding) -> Kind {
    (finding.rule.id(), finding.field)
}

/// The deposit copy of one record or finding aid, and what a check of it found.
pub(crate) struct Verdict {
    written: Written,
    accepted: bool,
    /// The kinds of finding that the copy still has.
    remaining: HashSet<Kind>,
    /// Its errors, for those that the source did not show.
    errors: Vec<Finding>,
}

/// `None` for the components of a finding aid, which go with it.
fn copy(entry: &Entry, record: &Record) -> Option<Written> {
    if let Some(finding_aid) = entry.document::<dri_ead::Document>() {
        return record.parent.is_none().then(|| finding_aid.to_deposit());
    }
    let own = (entry.document().map(dri_qdc::Document::to_deposit))
        .or_else(|| entry.document().map(dri_mods::Document::to_deposit))
        .or_else(|| entry.document().map(dri_marc::Document::to_deposit));
    Some(own.unwrap_or_else(|| {
        let mut record = record.clone();
        record.id.get_or_insert_with(|| file_name::from_source(entry));
        match record.standard {
            Standard::Mods => Format::Mods,
            Standard::Marc => Format::Marcxml,
            _ => Format::Qdc,
        }
        .write(&record)
    }))
}

impl Verdict {
    pub(crate) fn of(entry: &Entry, reader: &Reader) -> Option<Self> {
        let written = copy(entry, entry.record.as_ref()?)?;
        let changed = written.findings.iter().any(|finding| finding.rule == &WITHHELD);
        let (mut remaining, mut errors, mut passes) = (HashSet::new(), Vec::new(), true);
        for checked in reader.read_str(&written.text).flatten().filter(|_| !written.text.is_empty())
        {
            remaining.extend(checked.findings.iter().map(kind));
            passes &= checked.is_compliant();
            // A component's errors show at its own entry, unless withholding caused them.
            if changed || checked.index.is_none_or(|index| index == 0) {
                errors.extend(
                    checked
                        .findings
                        .into_iter()
                        .filter(|finding| finding.is_error())
                        .take(100_usize.saturating_sub(errors.len())),
                );
            }
        }
        let is_whole = !entry.findings.iter().any(|finding| DAMAGE.contains(&finding.rule.id()))
            && !written.findings.iter().any(|finding| {
                finding.field.is_none()
                    && finding.rule == &dri_core::support::NOT_CARRIED
                    && entry.document::<Record>().is_none()
            });
        Some(Self {
            accepted: passes && is_whole && !written.text.is_empty(),
            written,
            remaining,
            errors,
        })
    }

    pub(crate) fn accepted_text(&self) -> Option<&str> {
        self.accepted.then_some(&self.written.text)
    }

    /// Leaves an entry with the findings that still hold, at their places in the source, and
    /// with the repairs.
    pub(crate) fn apply(&self, entry: &mut Entry, is_first: bool) {
        let holds = |finding: &Finding| {
            let id = finding.rule.id();
            matches!(finding.rule.family(), "deposit" | "sheet")
                || MENDED.contains(&id)
                || DAMAGE.contains(&id)
                || self.remaining.contains(&kind(finding))
        };
        entry.findings.retain(holds);
        as_repairs(&mut entry.findings);
        if is_first {
            let known: HashSet<Kind> =
                entry.findings.iter().filter(|finding| finding.is_error()).map(kind).collect();
            entry.findings.extend(
                self.errors.iter().filter(|error| !known.contains(&kind(error))).map(|error| {
                    let mut finding =
                        Finding::new(error.rule, format!("in the deposit copy, {}", error.message));
                    (finding.severity, finding.field, finding.help, finding.location) =
                        (error.severity, error.field, error.help.clone(), Location::default());
                    finding
                }),
            );
            entry.findings.extend(
                self.written
                    .findings
                    .iter()
                    .filter(|finding| self.accepted || finding.rule != &REPAIRED)
                    .cloned(),
            );
        }
    }

    /// The same for a file's own findings, and for a record that could not be read.
    pub(crate) fn apply_to_file(entry: &mut Entry) {
        // The element around the records is not deposited, so its faults go with it.
        let of_wrapper = |finding: &Finding| {
            finding.rule == &ingest::NOT_XML
                || (finding.rule.family() == "schema" && finding.rule.id() != "schema/element")
        };
        entry.findings.retain(|finding| !of_wrapper(finding));
        if entry.index.is_none() {
            as_repairs(&mut entry.findings);
        }
        entry
            .findings
            .iter_mut()
            .filter(|finding| finding.rule == &faults::SKIPPED)
            .for_each(|finding| finding.severity = dri_core::Severity::Error);
    }
}

fn as_repairs(findings: &mut [Finding]) {
    for finding in findings.iter_mut().filter(|finding| MENDED.contains(&finding.rule.id())) {
        (finding.rule, finding.severity, finding.help) =
            (&REPAIRED, REPAIRED.severity(), REPAIRED.help().into());
    }
}
