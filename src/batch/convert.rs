//! Writing a batch's records in another format, as one document or as a file each.

use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use dri_core::support::faults;
use dri_core::{Entry, Error, ErrorKind, Finding};

use super::builder::{Batch, Outcome};
use crate::deposit::folder::write_new;
use crate::file_name::{self, Names};
use crate::format::Format;

struct Converted {
    entry: Entry,
    name: String,
    text: String,
}

/// Whether a finding bears on what was read, rather than on whether DRI would take it.
fn bears_on_conversion(finding: &Finding, entry_is_file: bool) -> bool {
    matches!(finding.rule.family(), "xml" | "marc" | "sheet" | "input")
        && finding.rule != &faults::DECLARATION
        && finding.rule.id() != "input/too-many-findings"
        || (entry_is_file && finding.rule.family() == "schema")
}

fn convert(mut entry: Entry, format: Format) -> Converted {
    let (name, is_file) = (file_name::base_name(&entry), entry.index.is_none());
    entry.findings.retain(|finding| bears_on_conversion(finding, is_file));
    let fallback = entry
        .record
        .as_ref()
        .filter(|record| record.id.is_none() && format != Format::Json)
        .map(|_| file_name::from_source(&entry));
    let Some(record) = &mut entry.record else {
        return Converted { entry, name, text: String::new() };
    };
    record.id = record.id.take().or(fallback);
    let written = format.write(record);
    entry.findings.extend(written.findings);
    Converted { entry, name, text: written.text }
}

/// Several records as one document. One record alone needs no element around it.
struct Joined<W> {
    out: W,
    collection: Option<(&'static str, &'static str)>,
    first: Option<String>,
    count: usize,
}

impl<W: Write> Joined<W> {
    fn push(&mut self, text: String) -> io::Result<()> {
        let Some((start_tag, _)) = self.collection else {
            return self.out.write_all(text.as_bytes());
        };
        self.count += 1;
        if self.count == 1 {
            self.first = Some(text);
            return Ok(());
        }
        if let Some((declaration, record)) =
            self.first.take().as_deref().and_then(|first| first.split_once('\n'))
        {
            write!(self.out, "{declaration}\n{start_tag}\n{record}")?;
        }
        self.out.write_all(text.split_once('\n').map_or("", |(_, record)| record).as_bytes())
    }

    fn finish(mut self) -> io::Result<()> {
        match (self.first, self.collection) {
            (Some(only), _) => self.out.write_all(only.as_bytes())?,
            (None, Some((_, end_tag))) if self.count > 0 => writeln!(self.out, "{end_tag}")?,
            _ => {}
        }
        self.out.flush()
    }
}

impl Batch {
    /// Writes every record to one output: JSON Lines, one CSV table, or XML inside a collection
    /// element if there is more than one record. A record with no identifier gets its file's
    /// name as one.
    ///
    /// `each` is given every entry, with only the findings that bear on the conversion: faults
    /// in reading, and what the format could not carry.
    ///
    /// # Errors
    /// If writing fails.
    pub fn convert(
        self,
        format: Format,
        out: impl Write + Send,
        mut each: impl FnMut(Entry) + Send,
    ) -> Result<Outcome, Error> {
        #[cfg(feature = "csv")]
        if format == Format::Csv {
            let (mut table, mut names) = (crate::table::Table::default(), Names::default());
            let outcome = self.map_each(
                |entry| convert(entry, Format::Qdc),
                |Converted { entry, name, text }| {
                    if !text.is_empty() {
                        table.push(&names.claim(&name), &text);
                    }
                    each(entry);
                    Ok(())
                },
            )?;
            table.finish(out)?;
            return Ok(outcome);
        }
        let mut joined =
            Joined { out, collection: format.traits().collection, first: None, count: 0 };
        let outcome = self.map_each(
            |entry| convert(entry, format),
            |Converted { entry, text, .. }| {
                if !text.is_empty() {
                    joined.push(text)?;
                }
                each(entry);
                Ok(())
            },
        )?;
        joined.finish()?;
        Ok(outcome)
    }

    /// As [`convert`](Self::convert), but with a file for each record in a folder, which is made
    /// if need be. A file of the same name is replaced, unless it is one of the inputs.
    ///
    /// # Errors
    /// If writing fails, or would replace an input.
    pub fn convert_into(
        self,
        format: Format,
        folder: impl AsRef<Path>,
        mut each: impl FnMut(Entry) + Send,
    ) -> Result<Outcome, Error> {
        let (run, folder) = (self.start()?, folder.as_ref());
        let inputs: HashSet<PathBuf> =
            run.input_paths().filter_map(|path| path.canonicalize().ok()).collect();
        fs::create_dir_all(folder).map_err(|error| Error::from(error).at_path(folder))?;
        let mut names = Names::default();
        run.finish(
            |entry, _| convert(entry, format),
            |Converted { entry, name, text }| {
                if !text.is_empty() {
                    let path = folder.join(format!(
                        "{}.{}",
                        names.claim(&name),
                        format.traits().extension
                    ));
                    if path.canonicalize().is_ok_and(|real| inputs.contains(&real)) {
                        return Err(Error::new(
                            ErrorKind::Usage,
                            "this is an input, and is not replaced; choose another folder",
                        )
                        .at_path(path));
                    }
                    // Removing first means that a link left there is replaced, not followed.
                    _ = fs::remove_file(&path);
                    write_new(&path, &mut text.as_bytes(), |_| {})?;
                }
                each(entry);
                Ok(())
            },
        )
    }
}
