//! Setting up a batch.

use std::fmt;
use std::io::Read;
use std::path::PathBuf;

use dri_core::{Entry, Error};

use super::inputs::Named;
use crate::reader::Reader;

type Progress = Box<dyn Fn(u64, u64) + Send + Sync>;

/// Files, folders and streams, worked through on several threads with the results in order.
///
/// A folder is walked in name order. Hidden files, symbolic links and files that are plainly
/// not metadata are passed over.
///
/// ```
/// use dri_metadata::{Batch, Reader};
///
/// let mut ready = 0;
/// let outcome = Batch::new(Reader::new()).path("examples/records").for_each(|entry| {
///     ready += usize::from(entry.record.is_some() && entry.is_compliant());
///     Ok(())
/// })?;
/// assert!(ready > 0 && outcome.failures.is_empty());
/// # Ok::<(), dri_metadata::Error>(())
/// ```
pub struct Batch {
    pub(super) reader: Reader,
    /// Never locked: it makes this `Sync` without asking that of a stream.
    pub(super) named: std::sync::Mutex<Vec<Named>>,
    pub(super) threads: usize,
    pub(super) assets: Option<PathBuf>,
    pub(super) authorities: Vec<PathBuf>,
    pub(super) progress: Option<Progress>,
}

/// What became of a batch's inputs.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Outcome {
    /// The inputs that could not be read. The others were read all the same.
    pub failures: Vec<Error>,
    /// The files in folders that were passed over, other than hidden ones.
    pub skipped: Vec<PathBuf>,
}

impl Batch {
    /// An empty batch that will use every core.
    pub fn new(reader: Reader) -> Self {
        Self {
            reader,
            named: Vec::new().into(),
            threads: 0,
            assets: None,
            authorities: Vec::new(),
            progress: None,
        }
    }

    pub(super) fn named(&mut self) -> &mut Vec<Named> {
        self.named.get_mut().unwrap_or_else(std::sync::PoisonError::into_inner)
    }

    /// Adds a file or a folder.
    pub fn path(mut self, path: impl Into<PathBuf>) -> Self {
        self.named().push(Named::Path(path.into()));
        self
    }

    /// Adds a stream, under the name that its entries will carry.
    pub fn stream(mut self, name: impl Into<String>, stream: impl Read + Send + 'static) -> Self {
        self.named().push(Named::Stream(name.into(), Box::new(stream)));
        self
    }

    /// Sets how many threads work; 0 means one for each core. The results do not depend on it.
    pub fn jobs(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Matches the records against a folder of digital files, under the rules of the family
    /// `deposit`. The inputs are then read twice.
    pub fn assets(self, folder: impl Into<PathBuf>) -> Self {
        Self { assets: Some(folder.into()), ..self }
    }

    /// Adds a MADS file whose variant names records should not use. Under the profile `ivrla`,
    /// a MADS file among the inputs counts too.
    #[cfg(feature = "mods")]
    pub fn authorities(mut self, file: impl Into<PathBuf>) -> Self {
        self.authorities.push(file.into());
        self
    }

    /// Calls a function now and then with the bytes read so far, and the size of all the files.
    pub fn progress(self, report: impl Fn(u64, u64) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Box::new(report)), ..self }
    }

    /// Hands each entry to a function, in order.
    ///
    /// # Errors
    /// The function's own error, which ends the run, or a failure to read the assets or an
    /// authority file.
    pub fn for_each(
        self,
        each: impl FnMut(Entry) -> Result<(), Error> + Send,
    ) -> Result<Outcome, Error> {
        self.map_each(|entry| entry, each)
    }

    /// As [`for_each`](Self::for_each), with a first step that runs on all threads at once.
    ///
    /// # Errors
    /// As for `for_each`.
    pub fn map_each<T: Send>(
        self,
        map: impl Fn(Entry) -> T + Sync,
        each: impl FnMut(T) -> Result<(), Error> + Send,
    ) -> Result<Outcome, Error> {
        self.start()?.finish(|entry, _| map(entry), each)
    }
}

impl fmt::Debug for Batch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch")
            .field("reader", &self.reader)
            .field("jobs", &self.threads)
            .field("assets", &self.assets)
            .finish_non_exhaustive()
    }
}
