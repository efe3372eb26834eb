//! Addresses of places in the gazetteers that DRI's guidelines name.

use std::fmt;
use std::str::FromStr;

use super::unknown::UnknownTerm;

crate::code_list! {
    /// A published list of places.
    Gazetteer, "a gazetteer" {
        /// The Placenames Database of Ireland.
        Logainm = "logainm",
        /// GeoNames.
        GeoNames = "geonames",
        /// OCLC's Faceted Application of Subject Terminology.
        Fast = "fast",
    }
}

/// The address of a place in Logainm, GeoNames or FAST. It displays in its linked-data form.
///
/// ```
/// use dri_core::value::PlaceUri;
///
/// let uri: PlaceUri = "https://www.logainm.ie/ga/20771".parse()?;
/// assert_eq!(uri.to_string(), "http://data.logainm.ie/place/20771");
/// # Ok::<(), dri_core::value::UnknownTerm>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PlaceUri {
    gazetteer: Gazetteer,
    number: u64,
}

impl PlaceUri {
    /// The list that the place is in.
    pub fn gazetteer(self) -> Gazetteer {
        self.gazetteer
    }

    /// The place's number in that list.
    pub fn number(self) -> u64 {
        self.number
    }

    pub(crate) fn named_by(text: &str) -> Option<Self> {
        let address = text.strip_prefix("http://").or_else(|| text.strip_prefix("https://"))?;
        let (host, path) = address.split_once('/')?;
        let gazetteer = match host.strip_prefix("www.").unwrap_or(host) {
            "logainm.ie" | "data.logainm.ie" => Gazetteer::Logainm,
            "geonames.org" | "sws.geonames.org" => Gazetteer::GeoNames,
            "id.worldcat.org" if path.starts_with("fast/") => Gazetteer::Fast,
            _ => return None,
        };
        let number = path.split(['/', '?', '#', '.']).find_map(|step| step.parse().ok())?;
        Some(Self { gazetteer, number })
    }
}

impl FromStr for PlaceUri {
    type Err = UnknownTerm;

    fn from_str(text: &str) -> Result<Self, UnknownTerm> {
        Self::named_by(text.trim())
            .ok_or_else(|| UnknownTerm::new(text, "a Logainm, GeoNames or FAST address", []))
    }
}

impl fmt::Display for PlaceUri {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.gazetteer {
            Gazetteer::Logainm => write!(f, "http://data.logainm.ie/place/{}", self.number),
            Gazetteer::GeoNames => write!(f, "http://sws.geonames.org/{}/", self.number),
            Gazetteer::Fast => write!(f, "http://id.worldcat.org/fast/{}", self.number),
        }
    }
}
