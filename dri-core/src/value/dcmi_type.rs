//! The DCMI Type Vocabulary.

crate::code_list! {
    /// A term of the DCMI Type Vocabulary.
    ///
    /// ```
    /// use dri_core::value::DcmiType;
    ///
    /// assert_eq!("still image".parse(), Ok(DcmiType::StillImage));
    /// assert_eq!("Sond".parse::<DcmiType>().unwrap_err().suggestion(), Some("Sound"));
    /// ```
    DcmiType, "a DCMI type" {
        Collection = "Collection",
        Dataset = "Dataset",
        Event = "Event",
        Image = "Image",
        InteractiveResource = "InteractiveResource",
        MovingImage = "MovingImage",
        PhysicalObject = "PhysicalObject",
        Service = "Service",
        Software = "Software",
        Sound = "Sound",
        StillImage = "StillImage",
        Text = "Text",
    }
}
stored_as_text!(DcmiType);

impl DcmiType {
    /// The type that a term or its URI names.
    pub(crate) fn named_by(text: &str) -> Option<Self> {
        let term = text.rsplit_once("dcmitype/").map_or(text, |(_, term)| term);
        Self::from_code(term).or_else(|| Self::from_code(&term.replace(' ', "")))
    }
}
