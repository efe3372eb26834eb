//! `dri check`

use std::io::{self, Write};
use std::path::Path;

use dri_metadata::report::{CsvReport, HtmlReport, Summary};
use dri_metadata::{
    Batch, Entry, Error, ErrorKind, Outcome, Profile, Reader, Severity, load_profile,
};

use crate::arguments::{Check, Report};
use crate::terminal::{Status, conclude, stdout, with_progress};
use crate::text::{TextReport, plural};

/// A built-in profile, or else a file.
fn profile(name: &str) -> Result<Profile, Error> {
    name.parse().or_else(|unknown| {
        match name.contains(['.', '/', '\\']) || Path::new(name).is_file() {
            true => load_profile(name),
            false => Err(Error::new(ErrorKind::Profile, format!("{unknown}"))),
        }
    })
}

pub fn run(arguments: Check) -> Result<Status, Error> {
    let combined = arguments
        .profile
        .iter()
        .try_fold(Profile::basic(), |all, name| profile(name).map(|one| all.and(one)))?;
    let reader =
        Reader::new().profile(arguments.ignore.into_iter().fold(combined, Profile::ignore));
    let batch = arguments
        .authorities
        .into_iter()
        .fold(arguments.inputs.batch(reader, arguments.assets), Batch::authorities);
    let batch = with_progress(batch, matches!(arguments.format, Report::Json | Report::Csv));
    let (outcome, has_errors) = match arguments.format {
        Report::Text => text(batch),
        Report::Json => json(batch),
        Report::Csv => csv(batch),
        Report::Html => html(batch),
    }?;
    Ok(conclude(&outcome, has_errors))
}

/// The text is short, since repeats are only counted, so it waits until the bar has gone.
fn text(batch: Batch) -> Result<(Outcome, bool), Error> {
    let mut held = Vec::new();
    let mut report = TextReport::new(
        &mut held,
        anstream::AutoStream::choice(&io::stdout()),
        "; --format csv lists them all",
    );
    let outcome = batch.for_each(|entry| Ok(report.add(entry)?))?;
    let summary = report.finish(|summary: &Summary| {
        let [errors, warnings] = [Severity::Error, Severity::Warning]
            .map(|severity| plural(summary.count(severity), severity.as_str()));
        format!(
            "{} of {} ready: {errors}, {warnings}",
            summary.ready(),
            plural(summary.records(), "record")
        )
    })?;
    anstream::stdout().write_all(&held)?;
    Ok((outcome, summary.count(Severity::Error) > 0))
}

fn json(batch: Batch) -> Result<(Outcome, bool), Error> {
    let (mut out, mut has_errors) = (stdout(), false);
    let outcome = batch.map_each(
        |entry: Entry| (dri_metadata::report::json_line(&entry), entry.is_compliant()),
        |(line, compliant)| {
            has_errors |= !compliant;
            Ok(out.write_all(line.as_bytes())?)
        },
    )?;
    out.flush()?;
    Ok((outcome, has_errors))
}

fn csv(batch: Batch) -> Result<(Outcome, bool), Error> {
    let (mut report, mut has_errors) = (CsvReport::new(stdout())?, false);
    let outcome = batch.for_each(|entry| {
        has_errors |= !entry.is_compliant();
        Ok(report.add(entry)?)
    })?;
    report.finish()?;
    Ok((outcome, has_errors))
}

fn html(batch: Batch) -> Result<(Outcome, bool), Error> {
    let mut report = HtmlReport::new();
    let outcome = batch.for_each(|entry| {
        report.add(entry);
        Ok(())
    })?;
    report.write(stdout())?;
    Ok((outcome, report.summary().count(Severity::Error) > 0))
}
