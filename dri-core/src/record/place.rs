//! A place that the resource is about.

use crate::text::is_web_address;
use crate::value::dcsv::{Components, name_component};
use crate::value::{BoundingBox, GeometryError, PlaceUri, Point};

/// What reading the text showed. It is not stored, and takes no part in equality.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PlaceRemarks {
    pub(crate) fault: Option<GeometryError>,
}

impl PartialEq for PlaceRemarks {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

listed! {
    /// A place, by name, by address in a gazetteer, or by coordinates.
    Place {
        /// Where the place is.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub point: Option<Point>,
        /// The area that the place covers.
        #[serde(rename = "box", default, skip_serializing_if = "Option::is_none")]
        pub bounds: Option<BoundingBox>,
        #[serde(skip)]
        pub(crate) remarks: PlaceRemarks,
    }
}
from_text!(Place);

impl Place {
    /// Reads a name, a URI, a DCMI Point or a DCMI Box. Coordinates that cannot be read stay in
    /// the text.
    pub fn new(value: impl Into<String>) -> Self {
        let mut place = Self { value: value.into(), ..Self::default() };
        let parts = if let Some(parts) = Components::parse(&place.value, &BoundingBox::LABELS) {
            let bounds = BoundingBox::from_components(&parts);
            (place.bounds, place.remarks.fault) = (bounds.ok(), bounds.err());
            parts
        } else if let Some(parts) = Components::parse(&place.value, &Point::LABELS) {
            let point = Point::from_components(&parts);
            (place.point, place.remarks.fault) = (point.ok(), point.err());
            parts
        } else {
            place.uri = is_web_address(&place.value).then(|| place.value.clone());
            return place;
        };
        if let (Some(name), None) = (parts.get("name"), place.remarks.fault) {
            place.value = name.into();
        }
        place
    }

    /// The place's address, where it is in a known gazetteer.
    pub fn gazetteer_uri(&self) -> Option<PlaceUri> {
        PlaceUri::named_by(self.uri.as_deref()?)
    }

    /// The place as a DCMI Point or Box, if it has coordinates.
    pub fn to_dcmi(&self) -> Option<String> {
        let shape = self
            .point
            .map(|point| point.to_string())
            .or(self.bounds.map(|area| area.to_string()))?;
        Some(name_component(if self.value.contains('=') { "" } else { &self.value }) + &shape)
    }

    /// The DCMI scheme that the text is written in, whether or not its numbers are sound.
    #[doc(hidden)]
    pub fn dcmi_scheme(text: &str) -> Option<&'static str> {
        let is_box = Components::parse(text, &BoundingBox::LABELS).map(|_| "Box");
        is_box.or_else(|| Components::parse(text, &Point::LABELS).map(|_| "Point"))
    }
}
