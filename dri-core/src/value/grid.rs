//! The two Irish national grids.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grid {
    IrishTransverseMercator,
    IrishGrid,
}

impl Grid {
    /// Takes a name reduced to its lower-case letters and digits.
    pub(super) fn named(name: &str) -> Option<Self> {
        match name {
            "itm" | "epsg2157" | "irishtransversemercator" => Some(Self::IrishTransverseMercator),
            "ing" | "ig" | "epsg29902" | "epsg29903" | "irishgrid" | "irishnationalgrid" => {
                Some(Self::IrishGrid)
            }
            _ => None,
        }
    }

    /// Whether the metres fall on the island or in its waters. Metres of the other grid do not.
    pub(super) fn covers(self, east: f64, north: f64) -> bool {
        let (least_east, least_north) = match self {
            Self::IrishTransverseMercator => (380_000.0, 480_000.0),
            Self::IrishGrid => (-20_000.0, -20_000.0),
        };
        (0.0..=440_000.0).contains(&(east - least_east))
            && (0.0..=520_000.0).contains(&(north - least_north))
    }

    /// Latitude and longitude on WGS84, to about a decimetre.
    #[cfg(feature = "grids")]
    pub(super) fn to_degrees(self, east: f64, north: f64) -> Option<(f64, f64)> {
        use proj4rs::{Proj, transform::transform};

        // EPSG:2157 and EPSG:29903.
        let definition = match self {
            Self::IrishTransverseMercator => {
                "+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 \
                 +ellps=GRS80 +towgs84=0,0,0 +units=m"
            }
            Self::IrishGrid => {
                "+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000 \
                 +ellps=mod_airy +towgs84=482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15 +units=m"
            }
        };
        let grid = Proj::from_proj_string(definition).ok()?;
        let wgs84 = Proj::from_proj_string("+proj=longlat +datum=WGS84").ok()?;
        let mut point = (east, north, 0.0);
        transform(&grid, &wgs84, &mut point).ok()?;
        let degrees = |radians: f64| (radians.to_degrees() * 1e6).round() / 1e6;
        Some((degrees(point.1), degrees(point.0)))
    }

    #[cfg(not(feature = "grids"))]
    pub(super) fn to_degrees(self, _east: f64, _north: f64) -> Option<(f64, f64)> {
        None
    }
}
