//! Finds runaway brackets before the YAML scanner does, whose time is quadratic in their depth.
//!
//! Whether a bracket opens a collection or is mere text takes a whole parser to tell. Inside a
//! collection the rules are few. So this assumes of every bracket that it may open one, and keeps
//! the greatest depth of all the readings that are in the same state.

/// What a byte inside a collection is part of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Gap,
    Plain,
    Single,
    Double,
    Escape,
    Comment,
    Anchor,
    Tag,
    VerbatimTag,
}

use Within::{Anchor, Comment, Double, Escape, Gap, Plain, Single, Tag, VerbatimTag};

impl Within {
    const ALL: [Self; 9] = [Gap, Plain, Single, Double, Escape, Comment, Anchor, Tag, VerbatimTag];

    /// The state after `byte`, and the change of depth.
    fn after(self, before: u8, byte: u8, next: u8) -> (Self, isize) {
        let state = match (self, byte) {
            (Gap | Plain | Anchor, b'[' | b'{') => return (Gap, 1),
            (Gap | Plain | Anchor, b']' | b'}') => return (Gap, -1),
            (Gap | Anchor | Tag, b' ' | b'\t' | b'\n' | b',') => Gap,
            (Gap | Anchor, b'?' | b':') | (Plain, b',') => Gap,
            (Plain, b':') if next.is_ascii_whitespace() => Gap,
            (Plain, b'#') if before.is_ascii_whitespace() => Comment,
            (Gap, b'#') => Comment,
            (Gap, b'\'') => Single,
            (Gap, b'"') | (Escape, _) => Double,
            (Gap, b'&' | b'*') => Anchor,
            (Gap, b'!') => Tag,
            (Gap, _) => Plain,
            (Double, b'\\') => Escape,
            (Tag, b'<') => VerbatimTag,
            (Single, b'\'') | (Double, b'"') | (Comment, b'\n') | (VerbatimTag, b'>') => Gap,
            _ => self,
        };
        (state, 0)
    }
}

/// The first place where more than `most` collections may be open.
pub fn deeper_than(most: usize, text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    // For each state, where 0 means that no reading is in it.
    let mut depths = [0usize; Within::ALL.len()];
    let mut before = b'\n';
    for (at, &byte) in bytes.iter().enumerate() {
        let next = bytes.get(at + 1).copied().unwrap_or(b'\n');
        let so_far = std::mem::take(&mut depths);
        depths[Gap as usize] = usize::from(matches!(byte, b'[' | b'{'));
        for state in Within::ALL {
            if let depth @ 1.. = so_far[state as usize] {
                let (state, change) = state.after(before, byte, next);
                let deepest = &mut depths[state as usize];
                *deepest = depth.saturating_add_signed(change).max(*deepest);
            }
        }
        if depths[Gap as usize] > most {
            return Some(at);
        }
        before = byte;
    }
    None
}

#[cfg(test)]
mod tests {
    use serde_yaml::Value;

    use super::deeper_than;

    fn depth_of_lists(value: &Value) -> usize {
        let deepest = |values: &mut dyn Iterator<Item = &Value>| {
            values.map(depth_of_lists).max().unwrap_or(0)
        };
        match value {
            Value::Sequence(items) => 1 + deepest(&mut items.iter()),
            Value::Mapping(map) => deepest(&mut map.keys().chain(map.values())),
            Value::Tagged(tagged) => depth_of_lists(&tagged.value),
            _ => 0,
        }
    }

    #[test]
    fn no_text_hides_depth_that_the_parser_sees() {
        let signs = ["", "a", " ", "\n", ",", ":", "?'", "#", "'", "\"", "\\", "&a", "!", "!<"];
        let pairs = signs.map(|first| signs.map(|second| [first, second].concat())).concat();
        let mut parsed = 0;
        for start in pairs.iter().flat_map(|pair| signs.map(|sign| [pair, sign].concat())) {
            for end in ["", "'", "\"", "\n", ">"] {
                let text = format!("[{start}]{end} ,[[]]]");
                let Ok(value) = serde_yaml::from_str(&text) else { continue };
                assert!(deeper_than(depth_of_lists(&value) - 1, &text).is_some(), "{text:?}");
                parsed += 1;
            }
        }
        assert!(parsed > 500, "only {parsed} were YAML");
    }
}
