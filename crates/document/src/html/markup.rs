//! HTML that is safe by construction: text can only enter it escaped.

/// A run of well-formed HTML.
#[derive(Default)]
pub(super) struct Markup(String);

impl Markup {
    /// Markup that this program wrote, and whose text is already escaped.
    pub fn trusted(html: impl Into<String>) -> Self {
        Self(html.into())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What stands between its tags.
    pub fn text(&self) -> String {
        let runs = self.0.split('<').filter_map(|part| Some(part.split_once('>')?.1.trim()));
        Vec::from_iter(runs.filter(|run| !run.is_empty())).join("\n")
    }

    pub fn into_string(self) -> String {
        self.0
    }
}

impl<Text: AsRef<str>> From<Text> for Markup {
    fn from(text: Text) -> Self {
        let mut html = String::new();
        for letter in text.as_ref().chars() {
            match letter {
                '&' => html.push_str("&amp;"),
                '<' => html.push_str("&lt;"),
                '>' => html.push_str("&gt;"),
                '"' => html.push_str("&quot;"),
                _ if letter.is_control() => html.push(' '),
                _ => html.push(letter),
            }
        }
        Self(html)
    }
}

impl FromIterator<Markup> for Markup {
    fn from_iter<Parts: IntoIterator<Item = Self>>(parts: Parts) -> Self {
        Self(parts.into_iter().map(|part| part.0).collect())
    }
}

/// The opening tag of an element.
pub(super) struct Tag {
    name: &'static str,
    attributes: String,
}

pub(super) fn tag(name: &'static str) -> Tag {
    Tag { name, attributes: String::new() }
}

impl Tag {
    /// Adds an attribute, unless its value is empty.
    pub fn with(mut self, name: &'static str, value: &str) -> Self {
        if !value.is_empty() {
            self.attributes += &format!(" {name}=\"{}\"", Markup::from(value).0);
        }
        self
    }

    pub fn class(self, class: &'static str) -> Self {
        self.with("class", class)
    }

    /// The element around some text or markup.
    pub fn around(self, content: impl Into<Markup>) -> Markup {
        let Self { name, attributes } = self;
        Markup(format!("<{name}{attributes}>{}</{name}>\n", content.into().0))
    }

    /// The element around several parts.
    pub fn around_all(self, parts: impl IntoIterator<Item = Markup>) -> Markup {
        self.around(Markup::from_iter(parts))
    }

    /// The element, or nothing if it would be empty.
    pub fn around_any(self, content: impl Into<Markup>) -> Markup {
        let content = content.into();
        if content.is_empty() { content } else { self.around(content) }
    }
}
