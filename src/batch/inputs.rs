//! The files that a batch's paths stand for.

use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use dri_core::Error;
use dri_core::support::Pipeline;

use crate::deposit::folder::{MANIFEST, files_in};

/// In a folder, files with these endings are always read.
const METADATA: [&str; 15] = [
    "xml", "mods", "ead", "mets", "mrc", "marc", "mrk", "mrk8", "mrx", "csv", "tsv", "xlsx", "ods",
    "jsonl", "ndjson",
];
/// These are XML or like it, but never metadata. Any other file is judged by its first bytes.
const NOT_METADATA: [&str; 11] =
    ["html", "htm", "xhtml", "svg", "xsd", "xsl", "xslt", "dtd", "ent", "xmp", "md"];

/// A stream up to this size is kept, in case a second look at the batch is needed.
const KEPT_STREAM: u64 = 4 * 1024 * 1024;

pub(super) type Stream = Box<dyn Read + Send>;

/// What the caller named.
pub(super) enum Named {
    Path(PathBuf),
    Stream(String, Stream),
}

enum Content {
    File,
    Kept(Arc<[u8]>),
    /// It can be read only once.
    Once(Mutex<Option<io::Result<Stream>>>),
    EmptyFolder,
}

pub(super) struct Input {
    pub(super) path: PathBuf,
    pub(super) size: u64,
    content: Content,
}

impl Input {
    fn failed(path: &Path, error: io::Error) -> Self {
        Self { path: path.into(), size: 0, content: Content::Once(Mutex::new(Some(Err(error)))) }
    }

    fn of_stream(path: PathBuf, mut stream: Stream, keep_all: bool) -> Self {
        let (mut head, most) = (Vec::new(), if keep_all { u64::MAX } else { KEPT_STREAM });
        match stream.by_ref().take(most).read_to_end(&mut head) {
            Ok(size) if (size as u64) < most => {
                Self { path, size: size as u64, content: Content::Kept(head.into()) }
            }
            Ok(_) => Self {
                path,
                size: 0,
                content: Content::Once(Mutex::new(Some(Ok(Box::new(
                    Cursor::new(head).chain(stream),
                ))))),
            },
            Err(error) => Self::failed(&path, error),
        }
    }

    pub(super) fn can_be_read_again(&self) -> bool {
        matches!(self.content, Content::File | Content::Kept(_))
    }

    /// `None` for a folder with nothing to read.
    pub(super) fn open(&self) -> Result<Option<Stream>, Error> {
        let opened = match &self.content {
            Content::File => Some(File::open(&self.path).map(|file| Box::new(file) as Stream)),
            Content::Kept(bytes) => Some(Ok(Box::new(Cursor::new(Arc::clone(bytes))) as Stream)),
            Content::Once(stream) => stream.lock().unwrap_or_else(PoisonError::into_inner).take(),
            Content::EmptyFolder => None,
        };
        opened.transpose().map_err(|error| Error::from(error).at_path(&self.path))
    }
}

#[derive(Default)]
pub(super) struct Inputs {
    pub(super) list: Vec<Input>,
    /// Files in folders that are not metadata.
    pub(super) skipped: Vec<PathBuf>,
}

impl Inputs {
    pub(super) fn gather(
        named: Vec<Named>,
        pipeline: &Pipeline,
        assets: Option<&Path>,
        keep_streams: bool,
    ) -> Self {
        let mut inputs = Self::default();
        for named in named {
            let path = match named {
                Named::Path(path) => path,
                Named::Stream(name, stream) => {
                    inputs.list.push(Input::of_stream(name.into(), stream, keep_streams));
                    continue;
                }
            };
            match fs::metadata(&path) {
                Ok(found) if found.is_dir() => inputs.folder(&path, pipeline, assets),
                Ok(found) if found.is_file() => {
                    inputs.list.push(Input { path, size: found.len(), content: Content::File })
                }
                // A pipe has a path too.
                found => inputs.list.push(match found.and_then(|_| File::open(&path)) {
                    Ok(pipe) => Input::of_stream(path, Box::new(pipe), keep_streams),
                    Err(error) => Input::failed(&path, error),
                }),
            }
        }
        inputs
    }

    fn folder(&mut self, folder: &Path, pipeline: &Pipeline, assets: Option<&Path>) {
        let assets = assets.and_then(|assets| assets.canonicalize().ok());
        // A transcript among the assets may be XML, but it is no record.
        let holds_assets = |inner: &Path| {
            (inner.ends_with("data") && inner.with_file_name(MANIFEST).exists())
                || (assets.is_some() && inner.canonicalize().ok() == assets)
        };
        let before = self.list.len();
        for found in files_in(folder, holds_assets) {
            match found {
                Ok((path, Some(size))) if is_metadata(&path, pipeline) => {
                    self.list.push(Input { path, size, content: Content::File })
                }
                Ok((path, _)) => self.skipped.push(path),
                Err((path, error)) => self.list.push(Input::failed(&path, error)),
            }
        }
        if self.list.len() == before {
            self.list.push(Input { path: folder.into(), size: 0, content: Content::EmptyFolder });
        }
    }
}

fn is_metadata(path: &Path, pipeline: &Pipeline) -> bool {
    let name = path.to_string_lossy().to_ascii_lowercase();
    let ending = name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default();
    let mut head = Vec::new();
    // A file that cannot be opened is kept, so that the failure is reported.
    let mut looks_so = || {
        File::open(path)
            .and_then(|file| file.take(1024).read_to_end(&mut head))
            .map_or(true, |_| pipeline.claims(&head))
    };
    METADATA.contains(&ending) || (!NOT_METADATA.contains(&ending) && looks_so())
}

/// A reader that counts its bytes, for showing progress.
pub(super) struct Counted(pub(super) Stream, pub(super) Arc<AtomicU64>);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| _ = self.1.fetch_add(count as u64, Ordering::Relaxed))
    }
}
