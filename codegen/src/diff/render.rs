//! Changes as plain text or Markdown.

use similar::{Algorithm, ChangeTag, utils::diff_slices};

use super::Change;
use super::facts::Fact;
use crate::emit::escape;
use crate::report::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Text,
    Markdown,
}

pub fn render(id: &str, changes: &[Change], style: Style) -> String {
    let count = |test: fn(&Change) -> bool| changes.iter().filter(|change| test(change)).count();
    let (wire, api) = (count(Change::alters_wire), count(Change::breaks_api));
    let total = counted(changes.len(), "change");
    let summary = format!("{total}, {wire} on the wire, {api} breaking the Rust API");
    let mut out = match style {
        Style::Text => format!("{id}: {summary}\n"),
        Style::Markdown => format!("### {}\n\n{summary}.\n", escape(id)),
    };
    for change in changes {
        let verb = match (&change.old, &change.new) {
            (None, _) => "added ",
            (_, None) => "removed ",
            _ => "",
        };
        let source = change.new.as_ref().or(change.old.as_ref()).map_or("", |fact| &fact.source);
        let check = format!("check against {source}");
        let notes = [
            (!source.is_empty(), &*check),
            (change.alters_wire(), "alters bytes on the wire"),
            (change.breaks_api(), "breaks the Rust API"),
        ];
        let notes: Vec<_> =
            notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect();
        let notes =
            if notes.is_empty() { String::new() } else { format!(" ({})", notes.join("; ")) };
        let (subject, body) = (format!("{verb}{}", change.subject), body(change));
        out += &match style {
            Style::Text => format!(
                "\n  {subject}{notes}\n{}",
                body.iter().map(|line| format!("    {line}\n")).collect::<String>()
            ),
            Style::Markdown => {
                let longest = body
                    .iter()
                    .flat_map(|line| line.split(|c| c != '`'))
                    .map(str::len)
                    .max()
                    .unwrap_or(0);
                let fence = "`".repeat(longest.max(2) + 1);
                format!(
                    "\n**{}**{}\n\n{fence}diff\n{}\n{fence}\n",
                    escape(&subject),
                    escape(&notes),
                    body.join("\n")
                )
            }
        };
    }
    out
}

fn body(change: &Change) -> Vec<String> {
    let lines = |fact: &Option<Fact>| {
        let mut lines = fact.as_ref().map(|fact| fact.meaning.clone()).unwrap_or_default();
        if let (Some(first), Some(fact)) = (lines.first_mut(), fact) {
            *first += &fact.remark;
        }
        lines
    };
    let (mut old, mut new, mut out) = (lines(&change.old), lines(&change.new), Vec::new());
    let both_rows =
        [&change.old, &change.new].iter().all(|fact| fact.as_ref().is_some_and(|fact| fact.is_row));
    if both_rows && old[0] != new[0] {
        out.extend(marked_rows(&old.remove(0), &new.remove(0)));
    }
    for (tag, lines) in diff_slices(Algorithm::Myers, &old, &new) {
        match tag {
            ChangeTag::Equal if lines.len() > 4 => {
                out.extend(
                    [&lines[0], "…", &lines[lines.len() - 1]].map(|line| format!("  {line}")),
                );
            }
            _ => out.extend(lines.iter().map(|line| format!("{tag} {line}"))),
        }
    }
    out
}

/// The two rows, bit above bit, and a line that points at those that differ.
fn marked_rows(old: &str, new: &str) -> [String; 3] {
    let (old, new): (Vec<_>, Vec<_>) = (old.split(' ').collect(), new.split(' ').collect());
    let mut lines = ["-", "+", " "].map(str::to_owned);
    for index in 0..old.len().max(new.len()) {
        let [old, new] = [&old, &new].map(|row| row.get(index).copied().unwrap_or(""));
        let width = old.len().max(new.len());
        let mark = if old == new { String::new() } else { "^".repeat(width) };
        for (line, token) in lines.iter_mut().zip([old, new, &mark]) {
            *line += &format!(" {token:width$}");
        }
    }
    lines.map(|line| line.trim_end().to_owned())
}
