//! From characters to the codes of a chip's ROM.

/// Where characters are in a chip's ROM. That depends on the part's suffix, so it is yours to
/// choose.
#[derive(Clone, Copy, Debug)]
pub struct CharacterMap {
    code: fn(char) -> Option<u8>,
    replacement: char,
}

impl CharacterMap {
    /// Printable ASCII at its own codes. ROMs differ from it in some of the punctuation.
    pub const ASCII: Self = Self::new(|c| matches!(c, ' '..='~').then_some(c as u8));

    /// Printable ASCII at its code plus 0x80.
    pub const ASCII_HIGH: Self = Self::new(|c| matches!(c, ' '..='~').then_some(c as u8 | 0x80));

    /// A map of your own. It may also return the codes of user glyphs, which start at 0.
    pub const fn new(code: fn(char) -> Option<u8>) -> Self {
        Self { code, replacement: '?' }
    }

    /// Sets what stands for a character that the map lacks. The default is `?`.
    #[must_use]
    pub const fn with_replacement(self, replacement: char) -> Self {
        Self { replacement, ..self }
    }

    /// The code of `c`, or else of the replacement.
    pub fn code(&self, c: char) -> Option<u8> {
        (self.code)(c).or_else(|| (self.code)(self.replacement))
    }
}

impl Default for CharacterMap {
    fn default() -> Self {
        Self::ASCII
    }
}
