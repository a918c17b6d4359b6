//! Names that become Rust identifiers.

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

use crate::source::Span;

/// ASCII words, the first of which starts with a letter.
#[derive(Clone, Debug, Default)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

impl Name {
    /// Two numbers stay apart, as in `Hd44780_20x4`.
    pub fn camel(&self) -> String {
        let is_digit = |c: char| c.is_ascii_digit();
        self.snake().split('_').fold(String::new(), |camel, word| {
            let gap =
                if camel.ends_with(is_digit) && word.starts_with(is_digit) { "_" } else { "" };
            camel + gap + &word.to_upper_camel_case()
        })
    }

    pub fn snake(&self) -> String {
        self.text.to_snake_case()
    }

    pub fn shouty(&self) -> String {
        self.text.to_shouty_snake_case()
    }

    pub fn with_suffix(&self, suffix: &str) -> Self {
        Self { text: format!("{}{suffix}", self.snake()), span: self.span }
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

/// `syn` accepts `gen`, which edition 2024 reserves.
pub fn is_keyword(word: &str) -> bool {
    word == "gen" || syn::parse_str::<syn::Ident>(word).is_err()
}

/// The module of the chip whose spec has this file stem. Any stem gives a valid one.
pub fn module_name(id: &str) -> String {
    const TAKEN: [&str; 5] = ["capability", "chips", "core", "model", "support"];
    let name = id.replace(|c: char| !c.is_ascii_alphanumeric(), "_").to_snake_case();
    if is_keyword(&name) || TAKEN.contains(&name.as_str()) { format!("chip_{name}") } else { name }
}
