//! The entries of one file, as an iterator.

use std::collections::VecDeque;
use std::io::Read;
use std::sync::{Arc, Mutex, PoisonError};

use super::entry::Entry;
use super::jobs::Jobs;
use super::pipeline::Pipeline;
use super::standard::MetadataStandard;
use crate::error::{Error, ErrorKind};
use crate::profile::Profile;
use crate::record::Record;

/// The entries of one file, read as they are asked for.
///
/// An `Err` is a failure to read, and ends the iteration. Faults in the metadata are findings.
#[derive(Debug)]
pub struct Entries<'r> {
    /// Never locked: it makes this `Sync` without asking that of the reader.
    jobs: Mutex<Jobs<'r>>,
    ready: VecDeque<Entry>,
}

impl<'r> Entries<'r> {
    /// Reads one standard alone, within the default limits.
    pub fn new(
        standard: impl MetadataStandard,
        reader: impl Read + Send + 'r,
        profile: &Profile,
    ) -> Self {
        let mut pipeline = Pipeline::default();
        pipeline.add(standard);
        pipeline.profile = profile.clone();
        Self::of_jobs(Jobs::new(Arc::new(pipeline), "-", reader))
    }

    #[doc(hidden)]
    pub fn of_jobs(jobs: Jobs<'r>) -> Self {
        Self { jobs: Mutex::new(jobs), ready: VecDeque::new() }
    }

    /// The records without their findings. So that nothing is lost in silence, an entry that
    /// [is incomplete](Entry::is_incomplete) gives an `Err` of the kind [`ErrorKind::Incomplete`],
    /// after its record if it has one, and the iteration goes on.
    pub fn records(self) -> impl Iterator<Item = Result<Record, Error>> + 'r {
        self.flat_map(|entry| match entry {
            Ok(entry) => {
                let gravest = entry.findings.first();
                let reason = gravest.map_or("it holds no record", |finding| &finding.message);
                let lost = entry.is_incomplete().then(|| {
                    Error::new(ErrorKind::Incomplete, reason)
                        .at_path(entry.file())
                        .at_line(gravest.and_then(|finding| finding.location.line))
                });
                [entry.record.map(Ok), lost.map(Err)]
            }
            Err(error) => [Some(Err(error)), None],
        })
        .flatten()
    }
}

impl Iterator for Entries<'_> {
    type Item = Result<Entry, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            match self.jobs.get_mut().unwrap_or_else(PoisonError::into_inner).next()? {
                Ok(job) => job.run(|entry| self.ready.push_back(entry)),
                Err(error) => return Some(Err(error)),
            }
        }
        self.ready.pop_front().map(Ok)
    }
}
