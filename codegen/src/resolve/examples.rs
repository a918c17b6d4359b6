//! The `examples`, `errata` and `assumptions` sections.

use super::{Resolver, all};
use crate::model::{Assumption, Erratum, Example, ExampleStep, hex};
use crate::parse::{Map, spec};
use crate::source::Text;

impl Resolver<'_> {
    pub(super) fn examples(&mut self, spec: &spec::Spec) {
        let erratum = |(_, it): &(Text, spec::Erratum)| Erratum {
            printed: it.printed.prose(),
            used: it.used.prose(),
            why: it.why.prose(),
            source: it.source.prose(),
        };
        self.chip.errata = spec.errata.iter().map(erratum).collect();
        let assumption = |(_, it): &(Text, spec::Assumption)| Assumption {
            assumed: it.assumed.prose(),
            why: it.why.prose(),
            source: it.source.prose(),
        };
        self.chip.assumptions = spec.assumptions.iter().map(assumption).collect();
        for (name, example) in spec.examples.iter() {
            let steps = all(example.steps.iter(), |step| self.example_step(step, &spec.errata));
            let (Some(name), Some(steps)) = (self.name(name), steps) else { continue };
            let steps = steps.into_iter().flatten().collect();
            self.chip.examples.push(Example { name, source: example.source.prose(), steps });
        }
    }

    /// `Some(None)` for a step that has no bearing on commands.
    fn example_step(
        &mut self,
        step: &Map<Text>,
        errata: &Map<spec::Erratum>,
    ) -> Option<Option<ExampleStep>> {
        let erratum = step.get("erratum");
        let known =
            || errata.iter().map(|(key, _)| key).chain(&errata.refused).map(|key| &*key.value);
        if let Some(name) = erratum.filter(|name| known().all(|key| key != name.prose())) {
            let error = self.report.unknown("erratum", name, known());
            if errata.is_empty() {
                error.help("declare it under `errata`");
            }
        }
        let mut others = step.iter().filter(|(key, _)| key.value != "erratum");
        let (Some((key, value)), None) = (others.next(), others.next()) else {
            return self
                .report
                .fail(step.span, "a step is one `key: value`, and perhaps `erratum` beside it");
        };
        let command = |printed, call| {
            Some(ExampleStep::Command { printed, span: key.span, call, erratum: erratum.is_some() })
        };
        match key.value.as_str() {
            "skip" | "insert" if erratum.is_none() => self.report.fail(
                key.span,
                format!("`{key}` corrects the datasheet, so it needs an `erratum`"),
            ),
            "data" | "skip" => self.bytes(value).map(|_| None),
            "wait" => self.time(value).map(|_| None),
            "millivolts" => {
                Some(Some(ExampleStep::Millivolts(self.number(value, 0..=65_535)?, value.span)))
            }
            "insert" => Some(command(Vec::new(), self.call(value, true)?)),
            _ => {
                let (printed, call) = (self.bytes(key), self.call(value, true));
                Some(command(printed?, call?))
            }
        }
    }

    /// Bytes with spaces between them. `00*15` stands for a run.
    fn bytes(&mut self, text: &Text) -> Option<Vec<u8>> {
        let words = text.words();
        if words.is_empty() {
            return self.report.fail(text.span, "expected bytes");
        }
        let runs = all(words, |word| match word.split_once("*") {
            _ if self.report.is_full() => None,
            Some((byte, count)) => Some((self.byte(&byte)?, self.number(&count, 1..=255u8)?)),
            None => Some((self.byte(&word)?, 1)),
        })?;
        let show = |&(byte, count): &(u8, u8)| {
            if count == 1 { hex(&[byte]) } else { format!("{byte:02X}*{count}") }
        };
        self.spell(text, runs.iter().map(show).collect::<Vec<_>>().join(" "));
        // Only a command's bytes are compared, and no command is this long.
        let bytes = runs.iter().flat_map(|&(byte, count)| std::iter::repeat_n(byte, count.into()));
        Some(bytes.take(256).collect())
    }
}
