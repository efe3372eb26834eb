//! Reading one input, whatever its standard and form.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use dri_core::support::Pipeline;
use dri_core::{Entries, Error, Limits, MetadataStandard, Profile};

use crate::json::RecordJson;
use crate::open::open;

/// Reads metadata, telling its standard from its content, and checks it under a profile.
///
/// One reader serves any number of inputs, and is cheap to clone.
///
/// ```
/// use dri_metadata::Reader;
///
/// for record in Reader::new().read_path("examples/records/harbour-board.xml")?.records() {
///     let record = record?;
///     println!("{:?} {:?}", record.level, record.title());
/// }
/// # Ok::<(), dri_metadata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reader {
    pub(crate) pipeline: Arc<Pipeline>,
}

impl Reader {
    /// A reader for every standard that is built in, under the profile `dri`.
    pub fn new() -> Self {
        let mut pipeline = Pipeline::default();
        pipeline.add(RecordJson);
        // Dublin Core takes any root element, so it is asked last.
        #[cfg(feature = "qdc")]
        pipeline.add(dri_qdc::Qdc::new());
        #[cfg(feature = "ead")]
        pipeline.add(dri_ead::Ead::new());
        #[cfg(feature = "mods")]
        pipeline.add(dri_mods::Mods::new());
        #[cfg(feature = "marc")]
        pipeline.add(dri_marc::Marc::new());
        Self { pipeline: Arc::new(pipeline) }
    }

    /// Sets the rules to check by.
    pub fn profile(mut self, profile: Profile) -> Self {
        Arc::make_mut(&mut self.pipeline).profile = profile;
        self
    }

    /// Sets the bounds on what one input may cost.
    pub fn limits(mut self, limits: Limits) -> Self {
        Arc::make_mut(&mut self.pipeline).limits = limits;
        self
    }

    /// Adds a standard, which is asked before the others.
    pub fn standard(mut self, standard: impl MetadataStandard) -> Self {
        Arc::make_mut(&mut self.pipeline).add(standard);
        self
    }

    /// Reads a file.
    ///
    /// # Errors
    /// If the file cannot be opened.
    pub fn read_path(&self, path: impl AsRef<Path>) -> Result<Entries<'static>, Error> {
        let path = path.as_ref();
        let file = File::open(path).map_err(|error| Error::from(error).at_path(path))?;
        Ok(Entries::of_jobs(open(&self.pipeline, &path.to_string_lossy(), file)))
    }

    /// Reads a stream, which need not be buffered. Its first bytes are read at once.
    pub fn read<'r>(&self, reader: impl Read + Send + 'r) -> Entries<'r> {
        Entries::of_jobs(open(&self.pipeline, "-", reader))
    }

    /// Reads text, as if it were saved in UTF-8.
    pub fn read_str<'r>(&self, text: &'r str) -> Entries<'r> {
        self.read(text.as_bytes())
    }
}

impl Default for Reader {
    fn default() -> Self {
        Self::new()
    }
}
