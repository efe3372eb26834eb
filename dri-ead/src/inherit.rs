//! A unit's place in the hierarchy: its id, its parent, and what it takes from above.

use std::sync::Arc;

use dri_core::support::{LIMIT, Listed};
use dri_core::{Field, Findings, Record};

use crate::document::{Bequest, Heritage, Unit};
use crate::map::own_record;
use crate::prose::line;

/// What a copied value costs beyond its text.
const VALUE_OVERHEAD: usize = 200;

/// An id is copied into every unit below, so one too long to be a code is not used.
fn fits_as_id(code: &str) -> bool {
    (1..=1024).contains(&code.len())
}

/// The unit's id: its `unitid`, or else one made from its position, so that `parent` resolves.
/// An internal code is not used for a public unit.
fn id(unit: Unit<'_>, own: &Record) -> String {
    let code = own
        .identifiers
        .iter()
        .find(|code| code.internal == own.internal && fits_as_id(&code.value))
        .map(|code| code.value.clone());
    code.unwrap_or_else(|| match unit.parent() {
        Some(parent) => format!("{}#{}", heritage(parent).id, unit.position()),
        None => {
            let eadid = unit
                .document
                .header()
                .and_then(|header| header.child("eadid").or_else(|| header.child("recordid")));
            eadid.map(line).filter(|id| fits_as_id(id)).unwrap_or_else(|| "#1".into())
        }
    })
}

fn bequeath<T: Listed + Default>(
    mut values: Vec<T>,
    withheld: bool,
    above: &Arc<Bequest<T>>,
    unit: Unit<'_>,
) -> Arc<Bequest<T>> {
    if values.is_empty() && !withheld {
        return Arc::clone(above);
    }
    let size: usize = values
        .iter()
        .map(|value| {
            value.value().len()
                + value.qualifiers().iter().flatten().map(|text| text.len()).sum::<usize>()
        })
        .sum();
    let cost = (size + values.len().saturating_sub(8) * VALUE_OVERHEAD)
        .saturating_mul(unit.descendant_count());
    let over_limit = cost > unit.document.xml.file().limits.inherited_bytes;
    values.truncate(if over_limit { 0 } else { values.len() });
    values.iter_mut().for_each(Listed::mark_inherited);
    Arc::new(Bequest { values, withheld, over_limit })
}

pub(crate) fn heritage(unit: Unit<'_>) -> &Heritage {
    unit.heritage_cell().get_or_init(|| {
        let (own, nothing) = (own_record(unit), Heritage::default());
        let above = unit.parent().map_or(&nothing, heritage);
        Box::new(Heritage {
            id: id(unit, &own),
            code: own
                .identifiers
                .first()
                .filter(|code| fits_as_id(&code.value))
                .map(|code| code.value.clone())
                .or_else(|| above.code.clone()),
            has_type: above.has_type || !own.types.is_empty(),
            has_extent: above.has_extent || !own.extents.is_empty(),
            creators: bequeath(
                own.creators,
                own.withheld.contains(&Field::Creator),
                &above.creators,
                unit,
            ),
            dates: bequeath(own.dates, own.withheld.contains(&Field::Date), &above.dates, unit),
            rights: bequeath(own.rights, false, &above.rights, unit),
            languages: bequeath(own.languages, false, &above.languages, unit),
        })
    })
}

fn take<T: Clone>(own: &mut Vec<T>, field: Field, withheld: &mut Vec<Field>, above: &Bequest<T>) {
    if own.is_empty() && !withheld.contains(&field) {
        own.clone_from(&above.values);
        withheld.extend(above.withheld.then_some(field));
    }
}

pub(crate) fn record(unit: Unit<'_>) -> Record {
    let mut record = own_record(unit);
    record.id = Some(id(unit, &record));
    if let Some(above) = unit.parent().map(heritage) {
        record.parent = Some(above.id.clone());
        take(&mut record.creators, Field::Creator, &mut record.withheld, &above.creators);
        take(&mut record.dates, Field::Date, &mut record.withheld, &above.dates);
        take(&mut record.rights, Field::Rights, &mut record.withheld, &above.rights);
        take(&mut record.languages, Field::Language, &mut record.withheld, &above.languages);
    }
    record
}

impl Heritage {
    /// The fields whose values are too large to copy.
    pub(crate) fn over_limit(&self) -> impl Iterator<Item = Field> {
        let fields = [Field::Creator, Field::Date, Field::Rights, Field::Language];
        let over = [
            self.creators.over_limit,
            self.dates.over_limit,
            self.rights.over_limit,
            self.languages.over_limit,
        ];
        fields.into_iter().zip(over).filter_map(|(field, over)| over.then_some(field))
    }
}

/// Reports text that this unit cannot hand down. The units below still count as having it.
pub(crate) fn check_limit(unit: Unit<'_>, findings: &mut Findings) {
    let above = || unit.parent().into_iter().flat_map(|parent| heritage(parent).over_limit());
    above().for_each(|field| findings.settle(field));
    if unit.descendant_count() == 0 {
        return;
    }
    for field in heritage(unit).over_limit().filter(|&field| !above().any(|known| known == field)) {
        let (count, limit) =
            (unit.descendant_count(), unit.document.xml.file().limits.inherited_bytes);
        findings.add(&LIMIT, unit.element(), format!("copying the {field} to the {count} units below would pass the limit of {limit} bytes, so they do not show it")).about(field);
    }
}
