//! `dri convert`

use std::io::{self, Write};

use dri_metadata::{Entry, Error, Profile, Reader};

use crate::arguments::Convert;
use crate::terminal::{Status, conclude, note, stdout, with_progress};
use crate::text::TextReport;

pub fn run(arguments: Convert) -> Result<Status, Error> {
    let batch = with_progress(
        arguments.inputs.batch(Reader::new().profile(Profile::basic()), None),
        arguments.out.is_none(),
    );
    let (mut held, mut lost, mut without_record) = (Vec::new(), false, None);
    let mut report = TextReport::new(&mut held, anstream::AutoStream::choice(&io::stderr()), "");
    let each = |entry: Entry| {
        lost |= entry.is_incomplete();
        if entry.record.is_none() && entry.findings.is_empty() && entry.index.is_some() {
            without_record.get_or_insert_with(|| entry.file().to_owned());
        }
        _ = report.add(entry);
    };
    let outcome = match arguments.out {
        Some(folder) => batch.convert_into(arguments.to, folder, each),
        None => batch.convert(arguments.to, stdout(), each),
    }?;
    report.finish(|_| String::new())?;
    _ = anstream::stderr().write_all(&held);
    without_record
        .iter()
        .for_each(|file| note(&format!("note: {file} is an authority file, which has no records")));
    Ok(conclude(&outcome, lost))
}
