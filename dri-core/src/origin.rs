//! Where in its source a value or finding stands.

/// A place in the source of a record, which becomes the line and column of a finding.
///
/// The default stands for the record as a whole. All origins compare equal, so that two
/// records with the same content are equal wherever they were read from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Origin(Option<u32>);

impl Origin {
    #[doc(hidden)]
    pub fn at(offset: usize) -> Self {
        Self(offset.try_into().ok())
    }

    #[doc(hidden)]
    pub fn offset(self) -> Option<usize> {
        self.0.map(|offset| offset as usize)
    }

    pub(crate) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }
}

impl PartialEq for Origin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Origin {}
