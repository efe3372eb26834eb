//! DCMI's `label=value;` syntax, shared by Period, Point and Box.

/// The components of one structured value.
#[derive(Debug)]
pub(crate) struct Components(Vec<(String, String)>);

impl Components {
    /// Reads the text if it has at least one of the labels.
    pub(crate) fn parse(text: &str, labels: &[&str]) -> Option<Self> {
        if !text.contains('=') || text.starts_with("http") {
            return None;
        }
        let mut components = Vec::new();
        let (mut label, mut value) = (None, String::new());
        let mut chars = text.chars().chain([';']);
        while let Some(c) = chars.next() {
            match c {
                '\\' => value.extend(chars.next()),
                '=' if label.is_none() => label = Some(std::mem::take(&mut value)),
                ';' => {
                    if let Some(label) = label.take() {
                        components.push((label.trim().to_ascii_lowercase(), value.trim().into()));
                    }
                    value.clear();
                }
                _ => value.push(c),
            }
        }
        components
            .iter()
            .any(|(label, _)| labels.contains(&label.as_str()))
            .then_some(Self(components))
    }

    /// The first value under the label, unless it is empty.
    pub(crate) fn get(&self, label: &str) -> Option<&str> {
        self.0
            .iter()
            .find(|(key, value)| key == label && !value.is_empty())
            .map(|(_, value)| &**value)
    }
}

/// The `name=…; ` that opens a structured value, or nothing for an empty name.
pub(crate) fn name_component(name: &str) -> String {
    if name.is_empty() {
        return String::new();
    }
    format!("name={}; ", name.replace('\\', "\\\\").replace(';', "\\;").replace('=', "\\="))
}
