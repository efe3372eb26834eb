//! Bounds on what one input may cost.

const MIB: usize = 1024 * 1024;

/// Bounds on what one input may cost. Past one, a finding says so and names the limit.
///
/// ```
/// let mut limits = dri_core::Limits::default();
/// limits.record_bytes = 4 * 1024 * 1024;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// How deep elements may nest: 256. Far higher values need a larger stack.
    pub nesting: usize,
    /// The size of one record, finding aid or workbook after unzipping: 512 MiB, and at most
    /// 2 GiB.
    pub record_bytes: usize,
    /// How much text the entities of one record may expand to: 16 MiB.
    pub entity_bytes: usize,
    /// How much text one unit of a finding aid may hand down, summed over the units below it:
    /// 256 MiB.
    pub inherited_bytes: usize,
    /// How many findings are listed for one record: 1,000. The rest are counted.
    pub findings: usize,
}

impl Limits {
    /// Offsets into a record are 32 bits wide, and repairs need room.
    pub(crate) fn largest_record(&self) -> usize {
        self.record_bytes.min(2047 * MIB)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            nesting: 256,
            record_bytes: 512 * MIB,
            entity_bytes: 16 * MIB,
            inherited_bytes: 256 * MIB,
            findings: 1000,
        }
    }
}
