//! A first look at the whole batch, for the checks and links that one record cannot show.

use std::collections::{HashMap, HashSet};

use dri_core::support::{Family, quoted};
use dri_core::{Entry, Field, Findings, Record, Rule};

use crate::deposit::assets::Assets;
use crate::deposit::{DUPLICATE_IDENTIFIER, RELATION_TO_NOTHING};

/// Which entry: the number of its input, and its index there.
pub(crate) use crate::deposit::assets::Place;

#[derive(Default)]
pub(super) struct Survey {
    /// The first record with each id, and its file.
    ids: HashMap<String, (Place, Box<str>)>,
    identifiers: HashSet<String>,
    /// The record that lists each IVRLA part or object.
    parents: HashMap<String, String>,
    #[cfg(feature = "mods")]
    pub(super) authorities: dri_mods::Authorities,
    pub(super) assets: Option<Assets>,
}

/// Whether the record is one that a container or object may list.
pub(super) fn may_be_listed(record: &Record) -> bool {
    #[cfg(feature = "mods")]
    if record.standard == dri_core::Standard::Mods {
        return record.id.as_deref().and_then(dri_mods::IvrlaKind::of_identifier).is_some();
    }
    _ = record;
    false
}

impl Survey {
    pub(super) fn add(&mut self, place: Place, entry: &Entry) {
        #[cfg(feature = "mods")]
        self.authorities.extend(entry.document());
        let Some(record) = &entry.record else { return };
        self.identifiers.extend(
            record
                .identifiers
                .iter()
                .map(|identifier| identifier.value.clone())
                .chain(record.id.clone()),
        );
        if let Some(id) = &record.id {
            self.ids.entry(id.clone()).or_insert_with(|| (place, entry.file().into()));
            let parts = record.relations.iter().filter(|link| {
                link.kind == Some(dri_core::record::RelationKind::HasPart)
                    && record.standard == dri_core::Standard::Mods
            });
            for part in parts.filter_map(|link| link.identifier.as_ref()).filter(|&part| part != id)
            {
                self.parents.entry(part.clone()).or_insert_with(|| id.clone());
            }
        }
        self.assets.iter_mut().for_each(|assets| assets.add_record(place, entry));
    }

    /// Gives a record the parent that lists it.
    pub(super) fn link(&self, record: &mut Record) {
        if record.parent.is_none() {
            record.parent = record.id.as_ref().and_then(|id| self.parents.get(id)).cloned();
        }
    }

    pub(super) fn check(&self, place: Place, record: &Record, findings: &mut Findings) {
        #[cfg(feature = "mods")]
        {
            self.authorities.check(record, findings);
            if findings.runs(Family::Ivrla) && record.standard == dri_core::Standard::Mods {
                self.check_links(
                    place,
                    record,
                    &dri_mods::DUPLICATE_IDENTIFIER,
                    &dri_mods::LINK_TO_NOTHING,
                    findings,
                );
            }
        }
        if let Some(assets) = &self.assets {
            if !(findings.runs(Family::Ivrla) && record.standard == dri_core::Standard::Mods) {
                self.check_links(
                    place,
                    record,
                    &DUPLICATE_IDENTIFIER,
                    &RELATION_TO_NOTHING,
                    findings,
                );
            }
            assets.check(place, record, findings);
        }
    }

    fn check_links(
        &self,
        place: Place,
        record: &Record,
        duplicate: &'static Rule,
        dangling: &'static Rule,
        findings: &mut Findings,
    ) {
        let own = record
            .identifiers
            .iter()
            .find(|identifier| Some(&identifier.value) == record.id.as_ref());
        if let Some((own, ((_, index), file))) = own
            .and_then(|own| Some((own, self.ids.get(&own.value)?)))
            .filter(|(_, (first, _))| *first != place)
        {
            findings
                .add(
                    duplicate,
                    own.origin,
                    format!(
                        "{} is also the identifier of record {} in {file}",
                        quoted(&own.value),
                        index + 1
                    ),
                )
                .about(Field::Identifier);
        }
        for link in record.relations.iter().filter(|link| link.uri.is_none()) {
            // In Dublin Core a link is only text; one word is taken to be an identifier.
            let is_word =
                record.standard == dri_core::Standard::Qdc && !link.value.contains([' ', ':']);
            let target = link.identifier.as_ref().or(is_word.then_some(&link.value));
            // MARC's $w cites another catalogue's number after that catalogue's code in brackets.
            if let Some(target) = target
                .filter(|&target| !self.identifiers.contains(target) && !target.starts_with('('))
            {
                findings
                    .add(
                        dangling,
                        link.origin,
                        format!("no record in the batch has the identifier {}", quoted(target)),
                    )
                    .about(Field::Relation);
            }
        }
    }
}
