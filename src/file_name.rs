//! Names for the files that records are written to.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use dri_core::Entry;
use dri_core::support::fold;

const LONGEST: usize = 120;
const WINDOWS_DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// A name without its extension. The `.12` of `MS.12` is none.
pub(crate) fn stem(name: &str) -> &str {
    let name = name.strip_suffix(".gz").unwrap_or(name);
    let is_extension = |ending: &str| {
        (2..=5).contains(&ending.len())
            && ending.starts_with(|c: char| c.is_ascii_alphabetic())
            && ending.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    name.rsplit_once('.')
        .filter(|(stem, ending)| !stem.is_empty() && is_extension(ending))
        .map_or(name, |(stem, _)| stem)
}

/// Text as one harmless file name on any system.
pub(crate) fn safe(text: &str) -> String {
    let mut name = String::new();
    for c in text.chars().map(|c| if c.is_alphanumeric() || "-_. ()".contains(c) { c } else { '_' })
    {
        if name.len() + c.len_utf8() > LONGEST {
            break;
        }
        name.push(if c == '.' && name.ends_with('.') { '_' } else { c });
    }
    let name = name.trim_start_matches(['.', ' ', '-']).trim_end_matches(['.', ' ']);
    let device = name.split('.').next().unwrap_or_default().to_ascii_lowercase();
    let is_device = device.len() <= 4
        && WINDOWS_DEVICES.contains(&device.trim_end_matches(|c: char| c.is_ascii_digit()));
    if name.is_empty() || is_device { format!("_{name}") } else { name.into() }
}

/// A name for a record that has no identifier: that of its file, numbered if the file has more.
pub(crate) fn from_source(entry: &Entry) -> String {
    entry.own_file_name().map_or_else(
        || {
            let file = Path::new(entry.file())
                .file_name()
                .and_then(|name| name.to_str())
                .filter(|&name| name != "-");
            format!("{}-{}", file.map_or("record", stem), entry.index.unwrap_or(0) + 1)
        },
        |name| stem(name).into(),
    )
}

/// The name that a record and its assets go by: the one that its source gives it, else its id.
pub(crate) fn base_name(entry: &Entry) -> String {
    let id = entry.record.as_ref().and_then(|record| record.id.as_deref());
    id.filter(|_| entry.own_file_name().is_none()).map_or_else(|| from_source(entry), safe)
}

/// Hands out names that differ even on a disk that ignores case and accents.
#[derive(Debug, Default)]
pub(crate) struct Names {
    taken: HashSet<String>,
    /// The last number tried after each name.
    numbers: HashMap<String, usize>,
}

impl Names {
    /// A second `a` is `a~2`: after `_` or `-`, DRI would take its files for those of `a`.
    pub(crate) fn claim(&mut self, wanted: &str) -> String {
        let base = safe(wanted);
        let mut name = base.clone();
        while !self.taken.insert(fold(&name)) {
            let number = self.numbers.entry(fold(&base)).or_insert(1);
            *number += 1;
            name = format!("{base}~{number}");
        }
        name
    }
}
