//! What is done before a standard sees an input: unzipping it, or taking it as a spreadsheet.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use dri_core::support::{Jobs, Pipeline};

/// Enough to find a spreadsheet's headers below its title rows.
const HEAD: u64 = 32 * 1024;

type Input<'r> = Box<dyn Read + Send + 'r>;

/// A reader that gives the error which reading ahead met, when its turn comes.
struct Failed(Option<io::Error>);

impl Read for Failed {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), Err)
    }
}

/// The first bytes, and the rest.
fn read_ahead(mut input: Input<'_>) -> (Vec<u8>, Input<'_>) {
    let mut head = Vec::with_capacity(HEAD as usize);
    match input.by_ref().take(HEAD).read_to_end(&mut head) {
        Ok(_) => (head, input),
        Err(error) => (head, Box::new(Failed(Some(error)))),
    }
}

pub(crate) fn open<'r>(
    pipeline: &Arc<Pipeline>,
    name: &str,
    reader: impl Read + Send + 'r,
) -> Jobs<'r> {
    let (head, rest) = read_ahead(Box::new(reader));
    #[cfg(feature = "gzip")]
    let (head, rest) = match head.starts_with(&[0x1f, 0x8b]) {
        true => read_ahead(Box::new(Gunzip(flate2::read::MultiGzDecoder::new(
            Cursor::new(head).chain(rest),
        )))),
        false => (head, rest),
    };
    #[cfg(feature = "csv")]
    if !pipeline.claims(&head) && crate::sheet::is_sheet(&head) {
        return Jobs::of_rows(
            Arc::clone(pipeline),
            name,
            crate::sheet::rows(Cursor::new(head).chain(rest), pipeline.limits),
        );
    }
    Jobs::new(Arc::clone(pipeline), name, Cursor::new(head).chain(rest))
}

/// Marks a broken stream as bad data, which is a finding, rather than as a failure to read.
#[cfg(feature = "gzip")]
struct Gunzip<R>(flate2::read::MultiGzDecoder<R>);

#[cfg(feature = "gzip")]
impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput | io::ErrorKind::UnexpectedEof => io::Error::new(
                io::ErrorKind::InvalidData,
                format!("its gzip stream is broken ({error})"),
            ),
            _ => error,
        })
    }
}
