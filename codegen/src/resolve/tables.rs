//! The `tables` section.

use super::{Resolver, all, prose};
use crate::model::{FieldId, Table, combinations};
use crate::parse::{Map, spec};
use crate::report::counted;
use crate::source::{Span, Text};

const MOST_ENTRIES: usize = 16_384;

impl Resolver<'_> {
    pub(super) fn tables(&mut self, tables: &Map<spec::Table>) {
        self.named_formulas.extend(tables.refused.iter().map(|name| (name.prose(), None)));
        for (name, spec) in tables.iter() {
            match self.table(name, spec) {
                Some(table) => self.chip.tables.push(table),
                None => _ = self.named_formulas.insert(name.prose(), None),
            }
        }
    }

    fn table(&mut self, name: &Text, spec: &spec::Table) -> Option<Table> {
        let keys = all(spec.keys.iter(), |key| self.field(key))?;
        let distinct = keys.iter().enumerate().all(|(index, key)| !keys[..index].contains(key));
        if !(1..=3).contains(&keys.len()) || !distinct {
            return self
                .report
                .fail(name.span, "a table has one to three different fields as `keys`");
        }
        let size: usize = keys.iter().map(|&key| self.chip.fields[key].count()).product();
        if size > MOST_ENTRIES {
            return self.report.fail(
                name.span,
                format!("the table would have {size} entries; the limit is {MOST_ENTRIES}"),
            );
        }
        let mut table = Table {
            name: self.name(name)?,
            doc: prose(&spec.doc),
            source: spec.source.prose(),
            keys,
            columns: spec.columns.iter().map(Text::prose).collect(),
            entries: vec![None; size],
        };
        let mut given: Vec<Option<Span>> = vec![None; size];
        let filled = all(spec.entries.iter(), |(key, entry)| {
            let index = self.entry_index(&table.keys, key)?;
            if let Some(first) = given[index].replace(key.span) {
                self.report
                    .error(key.span, format!("the entry `{key}` is repeated"))
                    .also(first, "first given here");
            }
            table.entries[index] = self.entry(entry, table.columns.len().max(1))?;
            Some(())
        });
        filled.filter(|_| spec.entries.refused.is_empty())?;
        if let Some(index) = given.iter().position(Option::is_none) {
            let key = crate::model::show_values(
                &self.chip,
                &combinations(&self.chip, &table.keys)[index],
            );
            let count = given.iter().flatten().count();
            let message = format!(
                "the table `{name}` is incomplete: it has {count} of {size} entries, and lacks {key}"
            );
            return self.report.fail(name.span, message);
        }
        Some(table)
    }

    fn entry_index(&mut self, keys: &[FieldId], key: &Text) -> Option<usize> {
        let words = key.words();
        if words.len() != keys.len() {
            return self.report.fail(
                key.span,
                format!("expected {}, with spaces between them", counted(keys.len(), "key")),
            );
        }
        keys.iter().zip(&words).try_fold(0, |index, (&id, word)| {
            let code = self.code(id, word)?;
            Some(index * self.chip.fields[id].count() + self.chip.fields[id].rank(code)?)
        })
    }

    fn entry(&mut self, entry: &Text, columns: usize) -> Option<Option<Vec<i32>>> {
        let words = entry.words();
        if entry.prose() == "none" {
            return Some(None);
        }
        if words.len() != columns {
            return self
                .report
                .fail(entry.span, format!("expected {}, or `none`", counted(columns, "number")));
        }
        all(&words, |word| self.number(word, -1_000_000_000..=1_000_000_000)).map(Some)
    }
}
