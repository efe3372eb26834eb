//! Matching digital files to records by name, as the guidelines and DRI's software do.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use dri_core::support::{clean, name_of, quoted};
use dri_core::{Entry, Error, ErrorKind, Field, Finding, Findings, Kind, Record, Standard};

use super::faults::{CASE, CLAIMED_TWICE, NAME_NOT_MATCHED, NO_FILE, NO_RECORD};
use super::folder::files_in;
use crate::file_name;

/// Which entry: the number of its input, and its index there.
pub(crate) type Place = (usize, usize);

/// How a file's name fits a record's, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    OtherCase,
    /// The guidelines allow it, but DRI's software would not find it.
    Guidelines,
    Software,
    /// A finding aid links to it.
    Linked,
}

#[derive(Clone, Copy, Debug)]
struct Claim {
    record: usize,
    fit: Fit,
    /// The length of the record's name: of two that fit, the longer is meant.
    length: usize,
}

struct AssetFile {
    #[cfg_attr(not(feature = "pack"), expect(dead_code, reason = "only packing copies the files"))]
    path: PathBuf,
    /// Below the folder, with `/` between its steps.
    name: String,
    /// The best claim first.
    claims: Vec<Claim>,
}

struct Claimant {
    name: String,
    /// A unit of a finding aid has no file of its own for DRI to match by.
    is_unit: bool,
    files: Vec<usize>,
}

#[derive(Default)]
pub(crate) struct Assets {
    folder: PathBuf,
    files: Vec<AssetFile>,
    not_followed: Vec<String>,
    records: Vec<Claimant>,
    by_place: HashMap<Place, usize>,
    /// The records with each name, in lower case.
    by_name: HashMap<String, Vec<usize>>,
    /// The records that link to each file name.
    by_link: HashMap<String, Vec<usize>>,
}

/// The names of the records that a file could belong to.
fn candidates(name: &str) -> Vec<(&str, Fit)> {
    let (folder, file) =
        name.rsplit_once('/').map_or((None, name), |(folder, file)| (Some(folder), file));
    let ends = file
        .match_indices(['.', '_', '-'])
        .filter(|&(at, _)| at > 0)
        .map(|(at, sign)| (at, sign, &file[at + 1..]))
        .chain([(file.len(), "", "")]);
    let by_file = ends.filter_map(|(at, sign, rest)| {
        let numbered = rest.starts_with(|c: char| c.is_ascii_digit()) && rest.contains('.');
        match (sign, folder) {
            (".", None) => Some((&file[..at], Fit::Software)),
            ("_" | "-", None) if numbered => Some((&file[..at], Fit::Software)),
            ("-", _) if !numbered => None,
            _ => Some((&file[..at], Fit::Guidelines)),
        }
    });
    let by_folder = folder.map(|folder| {
        folder
            .split_once('/')
            .map_or((folder, Fit::Software), |(first, _)| (first, Fit::Guidelines))
    });
    by_folder.into_iter().chain(by_file).collect()
}

impl Assets {
    /// Lists a folder's files, but for the metadata files that may be among them.
    pub(crate) fn list<'a>(
        folder: &Path,
        inputs: impl Iterator<Item = &'a Path>,
    ) -> Result<Self, Error> {
        let real = folder.canonicalize().map_err(|error| Error::from(error).at_path(folder))?;
        if !real.is_dir() {
            return Err(Error::new(ErrorKind::Usage, "the assets must be a folder").at_path(folder));
        }
        let inputs: HashSet<PathBuf> = inputs.filter_map(|path| path.canonicalize().ok()).collect();
        let mut assets = Self { folder: folder.into(), ..Self::default() };
        for found in files_in(&real, |_| false) {
            let (path, size) = found.map_err(|(path, error)| Error::from(error).at_path(path))?;
            let steps: Vec<_> = path
                .strip_prefix(&real)
                .unwrap_or(&path)
                .iter()
                .map(|step| step.to_string_lossy())
                .collect();
            // macOS stores accents apart from their letters, so names are compared in NFC.
            let name = clean(&steps.join("/"));
            match size {
                _ if inputs.contains(&path) => {}
                Some(_) => assets.files.push(AssetFile { path, name, claims: Vec::new() }),
                None => assets.not_followed.push(name),
            }
        }
        Ok(assets)
    }

    pub(crate) fn add_record(&mut self, place: Place, entry: &Entry) {
        let Some(record) = &entry.record else { return };
        let (name, number) = (clean(&file_name::base_name(entry)), self.records.len());
        let is_unit = record.standard == Standard::Ead && record.kind != Kind::Collection;
        if !is_unit || record.kind == Kind::Object {
            self.by_name.entry(name.to_lowercase()).or_default().push(number);
        }
        for address in record.assets.iter().filter(|asset| is_unit && !asset.internal) {
            let last_step = address
                .value
                .split(['?', '#'])
                .next()
                .and_then(|path| path.rsplit(['/', '\\']).next())
                .unwrap_or_default();
            self.by_link.entry(last_step.replace("%20", " ")).or_default().push(number);
        }
        self.by_place.insert(place, number);
        self.records.push(Claimant { name, is_unit, files: Vec::new() });
    }

    /// Settles which records claim each file, once all have been added.
    pub(crate) fn match_files(&mut self) {
        for (number, file) in self.files.iter_mut().enumerate() {
            let linked = self
                .by_link
                .get(file.name.rsplit('/').next().unwrap_or_default())
                .into_iter()
                .flatten();
            let mut claims: Vec<Claim> = linked
                .take(100)
                .map(|&record| Claim { record, fit: Fit::Linked, length: 0 })
                .collect();
            for (name, fit) in candidates(&file.name) {
                let named = self.by_name.get(&name.to_lowercase()).into_iter().flatten().take(100);
                claims.extend(named.map(|&record| Claim {
                    record,
                    fit: if self.records[record].name == name { fit } else { Fit::OtherCase },
                    length: name.len(),
                }));
            }
            claims
                .sort_by_key(|claim| (std::cmp::Reverse((claim.fit, claim.length)), claim.record));
            // A lesser claim is no rival, because DRI would not act on it.
            let best = claims.first().map(|claim| (claim.fit, claim.length));
            let mut seen = HashSet::new();
            claims.retain(|claim| {
                best.is_some_and(|(fit, length)| {
                    claim.fit == fit
                        && (claim.length == length
                            || (fit == Fit::Software && !self.records[claim.record].is_unit))
                }) && seen.insert(claim.record)
            });
            claims.iter().for_each(|claim| self.records[claim.record].files.push(number));
            file.claims = claims;
        }
    }

    fn claimant(&self, place: Place) -> Option<(usize, &Claimant)> {
        self.by_place.get(&place).map(|&number| (number, &self.records[number]))
    }

    pub(crate) fn check(&self, place: Place, record: &Record, findings: &mut Findings) {
        let Some((number, claimant)) = self.claimant(place) else { return };
        let mut report = |rule, message: String| {
            _ = findings.add(rule, record.origin, message).about(Field::Asset)
        };
        let namesakes = self
            .by_name
            .get(&claimant.name.to_lowercase())
            .into_iter()
            .flatten()
            .take_while(|&&other| other < number)
            .take(100);
        if let Some(other) =
            namesakes.map(|&other| &self.records[other].name).find(|&other| *other != claimant.name)
        {
            report(
                &CASE,
                format!(
                    "the records {} and {} have names that differ only in case",
                    quoted(&claimant.name),
                    quoted(other)
                ),
            );
        }
        if claimant.files.is_empty()
            && record.kind == Kind::Object
            && !(claimant.is_unit
                && record.has(Field::Asset)
                && record
                    .assets
                    .iter()
                    .all(|asset| dri_core::support::is_web_address(&asset.value)))
        {
            report(
                &NO_FILE,
                format!(
                    "{} has no file named {}",
                    name_of(record),
                    quoted(&format!("{}.*", claimant.name))
                ),
            );
        }
        for file in claimant.files.iter().map(|&file| &self.files[file]) {
            let (name, rival) =
                (quoted(&file.name), file.claims.iter().find(|claim| claim.record != number));
            match (file.claims[0].fit, rival) {
                (Fit::OtherCase, _) => report(
                    &CASE,
                    format!(
                        "{name} differs from the record's name {} in case, so DRI will not match them",
                        quoted(&claimant.name)
                    ),
                ),
                (Fit::Linked, _) => {}
                (_, Some(rival)) => report(
                    &CLAIMED_TWICE,
                    format!(
                        "{name} would go both to this record and to {}",
                        quoted(&self.records[rival.record].name)
                    ),
                ),
                (Fit::Guidelines, None) if !claimant.is_unit => report(
                    &NAME_NOT_MATCHED,
                    format!("DRI's software will not match {name} to {}", quoted(&claimant.name)),
                ),
                _ => {}
            }
        }
    }

    /// The findings about files, which belong to no record.
    pub(crate) fn own_entry(&self, mut findings: Findings) -> Option<Entry> {
        let mut report = |rule, message: String| {
            _ = findings.push(Finding::new(rule, message)).about(Field::Asset)
        };
        let mut by_lower_case = HashMap::new();
        for file in &self.files {
            if let Some(other) = by_lower_case.insert(file.name.to_lowercase(), &file.name) {
                report(
                    &CASE,
                    format!(
                        "the files {} and {} have names that differ only in case",
                        quoted(other),
                        quoted(&file.name)
                    ),
                );
            }
            if file.claims.is_empty() {
                report(&NO_RECORD, format!("{} belongs to no record", quoted(&file.name)));
            }
        }
        self.not_followed.iter().for_each(|name| {
            report(
                &NO_RECORD,
                format!("{} is a link or a special file, and is not used", quoted(name)),
            )
        });
        Some(Entry::of_file(self.folder.to_string_lossy(), findings))
            .filter(|entry| !entry.findings.is_empty())
    }
}

#[cfg(feature = "pack")]
impl Assets {
    /// Whether each of a record's contested files evidently belongs to one of its claimants.
    pub(crate) fn is_settled(&self, place: Place) -> bool {
        let files = self.claimant(place).into_iter().flat_map(|(_, claimant)| &claimant.files);
        files
            .map(|&file| &self.files[file].claims)
            .all(|claims| claims.get(1).is_none_or(|second| second.length < claims[0].length))
    }

    /// The files to copy for a record written as `name`: each with its place in the deposit, and
    /// whether that is other than where it was.
    pub(crate) fn copies(&self, place: Place, name: &str) -> Vec<(PathBuf, PathBuf, bool)> {
        let Some((number, claimant)) = self.claimant(place) else { return Vec::new() };
        let own =
            claimant.files.iter().map(|&file| &self.files[file]).filter(|file| {
                file.claims[0].record == number && file.claims[0].fit > Fit::OtherCase
            });
        let copy = |file: &AssetFile| {
            let stays = !claimant.is_unit
                && claimant.name == name
                && file.claims.len() == 1
                && file.claims[0].fit == Fit::Software;
            let file_name = file.name.rsplit('/').next().unwrap_or_default();
            (
                file.path.clone(),
                if stays {
                    file.name.split('/').collect()
                } else {
                    Path::new(name).join(file_name)
                },
                !stays,
            )
        };
        own.map(copy).collect()
    }
}
