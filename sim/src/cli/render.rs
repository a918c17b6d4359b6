//! The `render` command.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use pcf_lcd_chips::Chip;

use super::output::{self, Tint};
use super::player::{Player, What};
use super::{Flagged, Source};
use crate::{Blank, Finding};

/// Further findings are only counted.
const MOST_SHOWN: usize = 20;

#[derive(Debug, clap::Args)]
#[command(group(clap::ArgGroup::new("output").required(true).multiple(true)))]
pub struct Arguments {
    #[command(flatten)]
    pub source: Source,
    /// Print one line a row and one digit a pixel, or a character chip's text.
    #[arg(long, group = "output")]
    text: bool,
    /// Save the glass as a PNG. A character chip's font is a stand-in.
    #[arg(long, value_name = "OUT", group = "output")]
    png: Option<PathBuf>,
    /// The size of one pixel in the PNG.
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=32))]
    scale: u32,
    /// The drive voltage comes from outside. This is assumed if the trace never starts the pump or
    /// sets a voltage.
    #[arg(long)]
    external_supply: bool,
}

pub fn explain_blank(reasons: &[Blank]) {
    let words: Vec<_> = reasons.iter().map(ToString::to_string).collect();
    match reasons {
        [] => {}
        [Blank::PumpOff] => {
            eprintln!("note: the glass would be blank: pump off (unless V_LCD comes from outside)")
        }
        _ => eprintln!("note: the glass would be blank: {}", words.join(", ")),
    }
}

pub fn run<C: Chip>(arguments: &Arguments) -> Result<Flagged> {
    let mut count = 0;
    let (mut player, flagged) = Player::<C>::run(&arguments.source, &mut |item| {
        let error = match item.what {
            What::Command(decoded, _) => {
                decoded.command.err().map(|error| ("error", Finding::Flagged(decoded.bytes, error)))
            }
            What::Data(_) => None,
        };
        for (level, finding) in
            error.into_iter().chain(item.warnings.into_iter().map(|it| ("warning", it)))
        {
            count += 1;
            if count <= MOST_SHOWN {
                eprintln!("{level}: line {}: {finding}", item.line);
            }
        }
        Ok(())
    })?;
    if count > MOST_SHOWN {
        eprintln!("note: and {} more; `decode` shows them all", count - MOST_SHOWN);
    }
    let machine = &mut player.machine;
    machine.surroundings.external_supply = arguments.external_supply;
    explain_blank(&machine.why_blank());
    machine.surroundings.external_supply |= !player.has_own_supply;
    if let Some(path) = &arguments.png {
        output::save(&[(path, output::png(&machine.glass(), arguments.scale, Tint::Grey)?)])?;
    }
    if arguments.text {
        io::stdout()
            .write_all(output::text(&machine.glass(), machine.text().as_deref()).as_bytes())?;
    }
    Ok(flagged)
}
