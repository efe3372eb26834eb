//! DCMI Point and DCMI Box, as degrees on WGS84.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::dcsv::Components;
use super::grid::Grid;

/// Why text is not a point or a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GeometryError {
    /// A coordinate is absent or is no number.
    #[error("lacks a number for {0}")]
    Incomplete(&'static str),
    /// The coordinates are off the globe or the grid, or a box is upside down.
    #[error("has coordinates that are out of range")]
    OutOfRange,
    /// The projection or the units are not known.
    #[error("uses a projection or units that cannot be turned into degrees")]
    Projection,
    /// The coordinates are on an Irish grid, and the `grids` feature is off.
    #[error("is in grid metres, which need the `grids` feature")]
    GridsDisabled,
}

/// A place on the globe, read from DCMI Point and displayed as one.
///
/// With the `grids` feature, `projection=ITM` and `projection=ING` are converted to degrees.
///
/// ```
/// use dri_core::value::Point;
///
/// let pier: Point = "name=An Spidéal; north=53.2397; east=-9.3081;".parse()?;
/// assert_eq!((pier.lat, pier.lon), (53.2397, -9.3081));
/// # Ok::<(), dri_core::value::GeometryError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "json-schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Point {
    /// Degrees north of the equator.
    pub lat: f64,
    /// Degrees east of Greenwich.
    pub lon: f64,
}

/// An area between two latitudes and two longitudes, read from DCMI Box and displayed as one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "json-schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct BoundingBox {
    /// The northern limit, in degrees.
    pub north: f64,
    /// The southern limit, in degrees.
    pub south: f64,
    /// The eastern limit; less than the western one where the box crosses the date line.
    pub east: f64,
    /// The western limit, in degrees.
    pub west: f64,
}

impl Point {
    pub(crate) const LABELS: [&str; 2] = ["north", "east"];

    /// A point, if the degrees are on the globe.
    pub fn new(lat: f64, lon: f64) -> Result<Self, GeometryError> {
        match lat.abs() <= 90.0 && lon.abs() <= 180.0 {
            true => Ok(Self { lat, lon }),
            false => Err(GeometryError::OutOfRange),
        }
    }

    pub(crate) fn from_components(parts: &Components) -> Result<Self, GeometryError> {
        corner(parts, "north", "east")
    }
}

impl BoundingBox {
    pub(crate) const LABELS: [&str; 4] = ["northlimit", "southlimit", "eastlimit", "westlimit"];

    /// The box between two corners, if the first is not south of the second.
    pub fn new(north_east: Point, south_west: Point) -> Result<Self, GeometryError> {
        if north_east.lat < south_west.lat {
            return Err(GeometryError::OutOfRange);
        }
        Ok(Self {
            north: north_east.lat,
            south: south_west.lat,
            east: north_east.lon,
            west: south_west.lon,
        })
    }

    pub(crate) fn from_components(parts: &Components) -> Result<Self, GeometryError> {
        Self::new(
            corner(parts, "northlimit", "eastlimit")?,
            corner(parts, "southlimit", "westlimit")?,
        )
    }
}

fn corner(
    parts: &Components,
    north: &'static str,
    east: &'static str,
) -> Result<Point, GeometryError> {
    let word = |label| {
        let letters =
            parts.get(label).unwrap_or_default().chars().filter(char::is_ascii_alphanumeric);
        letters.collect::<String>().to_ascii_lowercase()
    };
    let (projection, units) = (word("projection"), word("units"));
    let grid = Grid::named(&projection);
    let number = |label| {
        let text = parts.get(label).unwrap_or_default().replace('−', "-");
        // Only metres are large enough to be written with thousands separators.
        let text = if grid.is_some() { text.replace([',', ' '], "") } else { text };
        text.parse().ok().filter(|n: &f64| n.is_finite()).ok_or(GeometryError::Incomplete(label))
    };
    let (north, east) = (number(north)?, number(east)?);
    match grid {
        Some(grid) if !grid.covers(east, north) => Err(GeometryError::OutOfRange),
        Some(grid) => {
            let (lat, lon) = grid.to_degrees(east, north).ok_or(GeometryError::GridsDisabled)?;
            Point::new(lat, lon)
        }
        None if ["", "wgs84", "wgs1984", "epsg4326"].contains(&&*projection)
            && (units.is_empty() || units.contains("deg")) =>
        {
            Point::new(north, east)
        }
        None => Err(GeometryError::Projection),
    }
}

impl FromStr for Point {
    type Err = GeometryError;

    fn from_str(text: &str) -> Result<Self, GeometryError> {
        Self::from_components(
            &Components::parse(text, &Self::LABELS).ok_or(GeometryError::Incomplete("north"))?,
        )
    }
}

impl FromStr for BoundingBox {
    type Err = GeometryError;

    fn from_str(text: &str) -> Result<Self, GeometryError> {
        let parts = Components::parse(text, &Self::LABELS);
        Self::from_components(&parts.ok_or(GeometryError::Incomplete("northlimit"))?)
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "north={}; east={};", self.lat, self.lon)
    }
}

impl fmt::Display for BoundingBox {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { north, south, east, west } = self;
        write!(f, "northlimit={north}; southlimit={south}; eastlimit={east}; westlimit={west};")
    }
}
