//! Which dates DRI's software puts in its date index.

use super::day::Day;
use super::encoded::{Dialect, single};

/// Whether DRI can search by this text exactly as it stands: an ISO date, two joined by `/`,
/// or a DCMI Period with lower-case keys, where any end is strictly after the start.
pub fn is_indexed_date(text: &str) -> bool {
    let component = |key: &str| {
        let pairs = text.split(';').filter_map(|part| part.split_once('='));
        pairs
            .map(|(name, value)| (name.trim(), value.trim()))
            .find(|pair| pair.0 == key)
            .map(|pair| pair.1)
    };
    let (start, end) = match (component("start"), text.split_once('/')) {
        (Some(start), _) => (start, component("end")),
        (None, Some((start, end))) => (start, Some(end)),
        (None, None) => (text, None),
    };
    let Some(start) = first_instant(start) else { return false };
    end.is_none_or(|end| first_instant(end).is_some_and(|end| start < end))
}

fn first_instant(text: &str) -> Option<(Day, &str)> {
    if text.contains(['X', 'x', 'u', 'U']) {
        return None;
    }
    let day = single(text, Dialect::default()).ok()?.start()?;
    Some((day, text.split_once('T').map_or("", |(_, time)| time)))
}
