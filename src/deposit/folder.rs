//! Listing folders and writing new files.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use dri_core::Error;

pub(crate) const MANIFEST: &str = "manifest-sha256.txt";

/// What systems and editors leave in folders.
fn is_clutter(name: &str) -> bool {
    name.starts_with('.')
        || name.starts_with("~$")
        || ["Thumbs.db", "desktop.ini", "__MACOSX"].contains(&name)
}

/// A path, and its size if it is a plain file.
pub(crate) type Found = Result<(PathBuf, Option<u64>), (PathBuf, io::Error)>;

/// Everything below a folder but folders, in name order. Links are listed but not followed,
/// since they may lead to what the caller did not name.
pub(crate) fn files_in(
    folder: &Path,
    pass_over: impl Fn(&Path) -> bool,
) -> impl Iterator<Item = Found> {
    let wanted = move |found: &walkdir::DirEntry| {
        found.depth() == 0
            || !(is_clutter(&found.file_name().to_string_lossy())
                || (found.file_type().is_dir() && pass_over(found.path())))
    };
    walkdir::WalkDir::new(folder)
        .min_depth(1)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(wanted)
        .filter_map(move |found| match found {
            Ok(found) if found.file_type().is_dir() => None,
            Ok(found) => {
                let size = found
                    .file_type()
                    .is_file()
                    .then(|| found.metadata().map_or(0, |file| file.len()));
                Some(Ok((found.into_path(), size)))
            }
            Err(error) => Some(Err((error.path().unwrap_or(folder).into(), error.into()))),
        })
}

/// Writes a file that does not exist yet, showing each block to `seen`.
pub(crate) fn write_new(
    path: &Path,
    content: &mut dyn Read,
    mut seen: impl FnMut(&[u8]),
) -> Result<(), Error> {
    let mut write = || -> io::Result<()> {
        let (mut file, mut block) = (File::create_new(path)?, Vec::new());
        while content.take(256 * 1024).read_to_end(&mut block)? > 0 {
            seen(&block);
            file.write_all(&block)?;
            block.clear();
        }
        Ok(())
    };
    write().map_err(|error| Error::from(error).at_path(path))
}
