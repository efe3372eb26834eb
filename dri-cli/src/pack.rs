//! `dri pack`

use std::io::{self, Write};

use dri_metadata::{Error, Reader, Severity};

use crate::arguments::Pack;
use crate::terminal::{Status, conclude, harmless, with_progress};
use crate::text::{TextReport, plural};

pub fn run(arguments: Pack) -> Result<Status, Error> {
    let batch = with_progress(arguments.inputs.batch(Reader::new(), arguments.assets), false);
    let (mut held, mut written, mut left_out) = (Vec::new(), 0, 0);
    let mut report = TextReport::new(
        &mut held,
        anstream::AutoStream::choice(&io::stdout()),
        "; report.html lists them",
    );
    let outcome = batch.pack(&arguments.out, |mut entry| {
        let says = |id: &str| entry.findings.iter().any(|finding| finding.rule.id() == id);
        written += usize::from(says("deposit/packed"));
        left_out += usize::from(
            says("deposit/left-out") || (entry.index.is_some() && entry.record.is_none()),
        );
        // Advice on the cataloguing is in the report; here only what packing did or could not do.
        entry.findings.retain(|finding| {
            finding.is_error()
                || (!matches!(finding.rule.family(), "dri" | "ingest")
                    && finding.rule.id() != "deposit/packed")
        });
        _ = report.add(entry);
    })?;
    let folder = harmless(&arguments.out.to_string_lossy());
    let summary = report.finish(|_| {
        format!(
            "{} written to {folder}, {} left out; see report.html there",
            plural(written, "metadata file"),
            plural(left_out, "record")
        )
    })?;
    anstream::stdout().write_all(&held)?;
    Ok(conclude(&outcome, summary.count(Severity::Error) > 0))
}
