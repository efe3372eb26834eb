//! The one error type. Faults in metadata are findings, not errors.

use std::io;
use std::path::{Path, PathBuf};

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Reading or writing failed.
    Io,
    /// A profile could not be understood.
    Profile,
    /// The call asked for something that cannot be done.
    Usage,
    /// Records were asked for without their findings, and some input gave no record.
    Incomplete,
}

/// A failure of input or output, or a wrong call.
#[derive(Debug, thiserror::Error)]
#[error("{}{}", .0.place(), .0.message)]
pub struct Error(Box<Inner>);

#[derive(Debug)]
struct Inner {
    kind: ErrorKind,
    message: String,
    path: Option<PathBuf>,
    line: Option<u64>,
    io: Option<io::Error>,
}

impl Inner {
    fn place(&self) -> String {
        let path = self.path.iter().map(|path| format!("{}: ", path.display()));
        path.chain(self.line.map(|line| format!("line {line}: "))).collect()
    }
}

impl Error {
    #[doc(hidden)]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Inner { kind, message: message.into(), path: None, line: None, io: None }))
    }

    #[doc(hidden)]
    pub fn at_path(mut self, path: impl AsRef<Path>) -> Self {
        self.0.path.get_or_insert_with(|| path.as_ref().into());
        self
    }

    pub(crate) fn at_line(mut self, line: Option<u64>) -> Self {
        self.0.line = line;
        self
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file concerned, where there is one.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The line concerned, from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The underlying failure, where the kind is [`ErrorKind::Io`].
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_ref()
    }
}

impl From<io::Error> for Error {
    fn from(io: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, io.to_string());
        error.0.io = Some(io);
        error
    }
}
