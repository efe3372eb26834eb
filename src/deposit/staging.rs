//! The deposit folder while it is written. All goes into `incomplete` and is moved up at the end,
//! the manifest last.

use std::collections::HashSet;
use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use dri_core::support::fold;
use dri_core::{Error, ErrorKind};
use sha2::{Digest, Sha256};

use super::folder::{MANIFEST, write_new};

const REPORT: &str = "report.html";

pub(crate) struct Staging {
    folder: PathBuf,
    inner: PathBuf,
    manifest: String,
    taken: HashSet<String>,
}

fn at<T>(path: &Path, result: io::Result<T>) -> Result<T, Error> {
    result.map_err(|error| Error::from(error).at_path(path))
}

impl Staging {
    pub(crate) fn refuse_unless_empty(folder: &Path) -> Result<(), Error> {
        match fs::read_dir(folder).map(|mut entries| entries.next().is_some()) {
            Ok(true) => Err(Error::new(
                ErrorKind::Usage,
                "the folder is not empty; name a new or empty one",
            )
            .at_path(folder)),
            Err(error) if error.kind() != io::ErrorKind::NotFound => at(folder, Err(error)),
            _ => Ok(()),
        }
    }

    pub(crate) fn begin(folder: &Path) -> Result<Self, Error> {
        let inner = folder.join("incomplete");
        at(folder, fs::create_dir_all(folder).and_then(|()| fs::create_dir(&inner)))?;
        let staging =
            Self { folder: folder.into(), inner, manifest: String::new(), taken: HashSet::new() };
        ["metadata", "data"]
            .iter()
            .try_for_each(|name| at(folder, fs::create_dir(staging.inner.join(name))))?;
        Ok(staging)
    }

    /// Writes a file, and lists it as `sha256sum` would.
    pub(crate) fn write(&mut self, name: &Path, content: &mut dyn Read) -> Result<(), Error> {
        let (path, mut hasher) = (self.inner.join(name), Sha256::new());
        path.parent().into_iter().try_for_each(|parent| at(parent, fs::create_dir_all(parent)))?;
        write_new(&path, content, |block| hasher.update(block))?;
        let listed = name.iter().map(|step| step.to_string_lossy()).collect::<Vec<_>>().join("/");
        self.manifest.extend(listed.contains('\\').then_some('\\'));
        hasher.finalize().iter().for_each(|byte| _ = write!(self.manifest, "{byte:02x}"));
        _ = writeln!(self.manifest, "  {}", listed.replace('\\', "\\\\"));
        Ok(())
    }

    /// Copies a file, under a numbered name if its own is taken, and returns the name.
    pub(crate) fn copy(&mut self, source: &Path, name: &Path) -> Result<PathBuf, Error> {
        let (stem, ending) = (
            name.file_stem().unwrap_or_default().to_string_lossy(),
            name.extension().unwrap_or_default().to_string_lossy(),
        );
        let numbered = (2..).map(|number| name.with_file_name(format!("{stem}.{number}.{ending}")));
        let free = [name.to_owned()]
            .into_iter()
            .chain(numbered)
            .find(|name| self.taken.insert(fold(&name.to_string_lossy())))
            .unwrap_or_default();
        self.write(&free, &mut at(source, File::open(source))?)?;
        Ok(free)
    }

    pub(crate) fn complete(mut self, mut report: &[u8]) -> Result<(), Error> {
        self.write(Path::new(REPORT), &mut report)?;
        write_new(&self.inner.join(MANIFEST), &mut self.manifest.as_bytes(), |_| {})?;
        ["data", "metadata", REPORT, MANIFEST].iter().try_for_each(|name| {
            at(&self.folder, fs::rename(self.inner.join(name), self.folder.join(name)))
        })
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.inner);
    }
}
