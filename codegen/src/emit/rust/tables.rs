//! Lookup tables, each as a constant and a function of its keys.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::tokens::{Item, camel, decimal, described, docs, ident, literal, option, shouty, snake};
use crate::emit::escape;
use crate::model::Table;

impl Emitter<'_> {
    pub(super) fn tables(&self) -> Option<Item> {
        let support = self.support();
        let mut items = vec![quote!(use #support::model::nth;)];
        items.extend(self.chip.tables.iter().flat_map(|table| self.table(table)));
        let head = quote! {
            /// The datasheet's lookup tables, as printed.
            pub mod tables
        };
        (!self.chip.tables.is_empty())
            .then(|| Item::Module(head, items.into_iter().map(Item::Code).collect()))
    }

    /// The narrowest type that holds every number.
    pub(super) fn table_int(table: &Table) -> proc_macro2::Ident {
        ident(if table.numbers().all(|number| u16::try_from(number).is_ok()) {
            "u16"
        } else {
            "i32"
        })
    }

    fn table(&self, table: &Table) -> [TokenStream; 2] {
        let keys: Vec<_> = table.keys.iter().map(|&key| &self.chip.fields[key]).collect();
        let (int, columns) = (Self::table_int(table), literal(table.columns.len()));
        let partial = table.entries.iter().any(Option::is_none);
        let numbers =
            if table.columns.is_empty() { quote!(#int) } else { quote!([#int; #columns]) };
        let entry_type = if partial { quote!(Option<#numbers>) } else { numbers };
        let entry = |numbers: &Vec<i32>| {
            let numbers = numbers.iter().map(|&number| decimal(number));
            if table.columns.is_empty() { quote!(#(#numbers)*) } else { quote!([#(#numbers),*]) }
        };
        let mut values: Vec<_> = (table.entries.iter().map(|it| it.as_ref().map(entry)))
            .map(|it| if partial { option(it) } else { it.unwrap_or_default() })
            .collect();
        let mut kind = entry_type.clone();
        for key in keys.iter().rev() {
            let count = literal(key.count());
            kind = quote!([#kind; #count]);
            values = values.chunks(key.count()).map(|row| quote!([#(#row),*])).collect();
        }
        let symbols: Vec<_> = keys.iter().map(|key| format!("`{}`", key.symbol)).collect();
        let holds = if table.columns.is_empty() {
            String::new()
        } else {
            format!(" Each entry holds {}.", escape(&table.columns.join(", ")))
        };
        let facts = format!(
            "By {}, from the lowest legal value ({}).{holds}",
            symbols.join(", then "),
            self.cite(&table.source)
        );
        let (constant, function) = (shouty(&table.name), snake(&table.name));
        let doc = described(table.doc.as_deref(), &facts);
        let (parameters, kinds): (Vec<_>, Vec<_>) =
            keys.iter().map(|key| (snake(&key.name), camel(&key.name))).unzip();
        let lookup = parameters
            .iter()
            .fold(quote!(&#constant), |array, key| quote!(self::nth(#array, #key.rank())));
        let lookup_doc = docs(&format!("An entry of [`const@{constant}`]."));
        [
            quote!(#doc pub const #constant: #kind = #(#values)*;),
            quote!(#lookup_doc pub const fn #function(#(#parameters: super::#kinds),*) -> #entry_type { *#lookup }),
        ]
    }
}
