//! From a checked chip to text: Rust, and a reference page.

#[cfg(feature = "cli")]
pub mod markdown;
pub mod rust;

use crate::model::{Chip, Field};

/// Makes plain text stay plain in Markdown, and so in rustdoc.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    let chars: Vec<_> = text.chars().collect();
    let leading_digits = chars.iter().take_while(|c| c.is_ascii_digit()).count();
    for (index, &c) in chars.iter().enumerate() {
        let (before, after) = (&chars[..index], chars.get(index + 1));
        let within_word = before.last().is_some_and(|c| c.is_alphanumeric())
            && after.is_some_and(|c| c.is_alphanumeric());
        let special = match c {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '|' | '#' | '&' | '~' | '$' => true,
            '_' => !within_word,
            // These would start a list, underline a heading, or make a link of an address.
            '-' | '+' | '=' => index == 0,
            '.' | ')' => index > 0 && index == leading_digits && after.is_none_or(|&c| c == ' '),
            ':' => after == Some(&'/'),
            _ => false,
        };
        out.extend(special.then_some('\\').into_iter().chain([c]));
    }
    out
}

/// "Bias system." for a command or field without a `doc`.
pub fn sentence(doc: Option<&str>, name: &crate::model::Name) -> String {
    doc.map(escape).unwrap_or_else(|| {
        let words = name.snake().replace('_', " ");
        format!("{}{}.", words[..1].to_uppercase(), &words[1..])
    })
}

/// `BS[2:0]`, or `PD`.
pub fn symbol_with_bits(field: &Field) -> String {
    if field.width == 1 {
        field.symbol.clone()
    } else {
        format!("{}[{}:0]", field.symbol, field.width - 1)
    }
}

/// "PCF8531: 34 × 128 pixel matrix driver".
pub fn title(chip: &Chip) -> String {
    escape(
        &chip
            .summary
            .as_ref()
            .map_or(chip.part.clone(), |summary| format!("{}: {summary}", chip.part)),
    )
}
