//! What changed in meaning between two versions of a spec.

mod facts;
mod render;

pub use render::{Style, render};

use crate::pipeline::Resolved;
use facts::{Api, Fact, facts};

#[derive(Debug)]
pub struct Change {
    subject: String,
    old: Option<Fact>,
    new: Option<Fact>,
}

impl Change {
    fn alters_wire(&self) -> bool {
        match (&self.old, &self.new) {
            (Some(old), Some(new)) => old.wire != new.wire,
            (Some(only), None) | (None, Some(only)) => only.sent_by_driver,
            (None, None) => false,
        }
    }

    fn breaks_api(&self) -> bool {
        match (self.old.as_ref().map(|it| &it.api), self.new.as_ref().map(|it| &it.api)) {
            (None | Some(Api::None), _) => false,
            (Some(Api::Values(old)), Some(Api::Values(new))) => {
                old.iter().any(|value| !new.contains(value))
            }
            (old, new) => old != new,
        }
    }
}

/// `None` stands for a spec that does not exist on that side.
pub fn changes(old: Option<&Resolved>, new: Option<&Resolved>) -> Vec<Change> {
    let (mut old, new) = match (old, new) {
        (Some(old), Some(new)) => (facts(old), facts(new)),
        _ => {
            let whole = |it: &Resolved| Fact {
                api: Api::Item(String::new()),
                ..Fact::new(it.chip.part.clone(), "")
            };
            return vec![Change {
                subject: "the whole spec".into(),
                old: old.map(whole),
                new: new.map(whole),
            }];
        }
    };
    let (mut changes, mut added) = (Vec::new(), Vec::new());
    for (subject, new) in new {
        match old.remove(&subject) {
            Some(old) if old.meaning == new.meaning => {}
            Some(old) => changes.push(Change { subject, old: Some(old), new: Some(new) }),
            None if new.follows_owner => {}
            None => added.push((subject, new)),
        }
    }
    for (subject, old) in old.into_iter().filter(|(_, old)| !old.follows_owner) {
        let is_renamed = |(_, new): &(String, Fact)| {
            old.family.is_some() && (&old.family, &old.meaning) == (&new.family, &new.meaning)
        };
        changes.push(match added.iter().position(is_renamed).map(|index| added.remove(index)) {
            Some((renamed, new)) => Change {
                subject: format!("{subject} is now {renamed}"),
                old: Some(old),
                new: Some(new),
            },
            None => Change { subject, old: Some(old), new: None },
        });
    }
    changes.extend(
        added.into_iter().filter(|(_, new)| !new.only_if_lost).map(|(subject, new)| Change {
            subject,
            old: None,
            new: Some(new),
        }),
    );
    changes
}
