//! Packing a batch as a deposit.

use std::path::Path;

use dri_core::support::REPAIRED;
use dri_core::{Entry, Error, Finding, Profile};

use super::builder::{Batch, Outcome};
use super::survey::Place;
use crate::deposit::assets::Assets;
use crate::deposit::staging::Staging;
use crate::deposit::verdict::{Verdict, deposit_profile};
use crate::deposit::{CLAIMED_TWICE, LEFT_OUT, NAME_NOT_MATCHED, PACKED};
use crate::file_name::{self, Names};
use crate::report::HtmlReport;

struct Packer<'a> {
    staging: Staging,
    assets: Option<&'a Assets>,
    names: Names,
    report: HtmlReport,
    /// The verdict on the document being read, and the name it was written under, if it was.
    current: Option<(Verdict, Option<String>)>,
}

impl Batch {
    /// Writes a deposit: `metadata/` with a file for each record or finding aid, `data/` with
    /// their [assets](Self::assets), `report.html` and `manifest-sha256.txt`.
    ///
    /// Each record keeps its standard and all its public content, and gets only the repairs that
    /// need no judgement. What is written is checked under `dri` and `dri-ingest`, whatever the
    /// reader's profile; a record that still fails is left out. `each` is given every entry with
    /// its findings as they stand after packing, so one that was left out has an error.
    ///
    /// Until all is written, the folder holds only one named `incomplete`.
    ///
    /// ```
    /// use dri_metadata::{Batch, Reader};
    ///
    /// # let scratch = tempfile::tempdir()?;
    /// # let out = scratch.path().join("deposit");
    /// let batch = Batch::new(Reader::new()).path("examples/records/tide-tables.xml");
    /// batch.pack(&out, |entry| assert!(entry.is_compliant()))?;
    /// assert!(out.join("metadata/tide-tables.xml").exists());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the folder is not empty, or if anything cannot be read or written. Nothing that looks
    /// like a deposit is left then.
    pub fn pack(
        mut self,
        folder: impl AsRef<Path>,
        mut each: impl FnMut(Entry) + Send,
    ) -> Result<Outcome, Error> {
        Staging::refuse_unless_empty(folder.as_ref())?;
        let profile: Profile = deposit_profile();
        self.reader = self.reader.profile(profile);
        let run = self.start()?;
        let assets = run.survey.get().and_then(|survey| survey.assets.as_ref());
        let mut packer = Packer {
            staging: Staging::begin(folder.as_ref())?,
            assets,
            names: Names::default(),
            report: HtmlReport::new(),
            current: None,
        };
        let judge = |entry: Entry, place| (Verdict::of(&entry, &run.batch.reader), entry, place);
        let mut outcome = run.finish(judge, |(verdict, entry, place)| {
            packer.add(verdict, entry, place).map(&mut each)
        })?;
        // A deposit that lacks a whole input must not pass for complete.
        if !outcome.failures.is_empty() {
            return Err(outcome.failures.remove(0));
        }
        let mut html = Vec::new();
        packer.report.write(&mut html)?;
        packer.staging.complete(&html)?;
        Ok(outcome)
    }
}

impl Packer<'_> {
    fn add(
        &mut self,
        verdict: Option<Verdict>,
        mut entry: Entry,
        place: Place,
    ) -> Result<Entry, Error> {
        let is_first = verdict.is_some();
        if let Some(verdict) = verdict {
            let name = verdict
                .accepted_text()
                .map(|text| (self.names.claim(&file_name::base_name(&entry)), text));
            name.iter().try_for_each(|(name, text)| {
                self.staging.write(Path::new(&format!("metadata/{name}.xml")), &mut text.as_bytes())
            })?;
            let name = name.map(|(name, _)| name);
            self.current = Some((verdict, name));
        }
        match self.current.take().filter(|_| entry.record.is_some()) {
            Some((verdict, name)) => {
                verdict.apply(&mut entry, is_first);
                self.settle(&mut entry, name.as_deref(), is_first, place)?;
                self.current = Some((verdict, name));
            }
            None => Verdict::apply_to_file(&mut entry),
        }
        entry.findings.sort_by_key(|finding| std::cmp::Reverse(finding.severity));
        self.report.add(entry.clone());
        Ok(entry)
    }

    /// Copies the record's assets, and says what became of it.
    fn settle(
        &mut self,
        entry: &mut Entry,
        name: Option<&str>,
        is_first: bool,
        place: Place,
    ) -> Result<(), Error> {
        if entry.record.as_ref().is_some_and(|record| record.internal) {
            entry.findings.retain(|finding| finding.rule.family() == "write");
            if entry.findings.is_empty() {
                entry.findings.push(Finding::new(
                    &dri_core::support::WITHHELD,
                    "an internal record was withheld",
                ));
            }
            return Ok(());
        }
        let Some(name) = name else {
            let reason = if entry.is_compliant() {
                "is left out with the finding aid that it belongs to"
            } else {
                "is left out of the deposit"
            };
            entry.findings.push(Finding::new(
                &LEFT_OUT,
                format!(
                    "{} {reason}",
                    entry.record.as_ref().map_or("this record".into(), dri_core::support::name_of)
                ),
            ));
            return Ok(());
        };
        // Each of these is put in a folder of the record's name, where DRI finds it for that one.
        entry.findings.retain(|finding| {
            finding.rule != &NAME_NOT_MATCHED
                && (finding.rule != &CLAIMED_TWICE
                    || !self.assets.is_some_and(|assets| assets.is_settled(place)))
        });
        for (source, target, moved) in
            self.assets.iter().flat_map(|assets| assets.copies(place, name))
        {
            let target = self.staging.copy(&source, &Path::new("data").join(target))?;
            entry.findings.extend(moved.then(|| {
                Finding::new(
                    &REPAIRED,
                    format!(
                        "a file was put at {} so that DRI matches it to this record alone",
                        target.display()
                    ),
                )
            }));
        }
        entry.findings.extend(
            is_first.then(|| Finding::new(&PACKED, format!("written as metadata/{name}.xml"))),
        );
        Ok(())
    }
}
