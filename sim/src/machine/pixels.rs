//! The RAM of a graphic chip, and its picture.

use pcf_lcd_chips::model::{self, Pixels, Wrap};

use crate::Glass;

#[derive(Clone, Debug)]
pub struct PixelRam {
    model: &'static Pixels,
    bytes: Vec<u8>,
    written: Vec<bool>,
}

impl PixelRam {
    pub fn new(model: &'static Pixels) -> Self {
        let size = usize::from(model.columns) * usize::from(model.banks);
        Self { model, bytes: super::noise(size), written: vec![false; size] }
    }

    pub fn holds_noise(&self) -> bool {
        self.written.contains(&false)
    }

    fn index(&self, column: u8, bank: u8) -> Option<usize> {
        let exists = column < self.model.columns && bank < self.model.banks;
        exists.then(|| usize::from(bank) * usize::from(self.model.columns) + usize::from(column))
    }

    /// Stores a byte, and steps the address in `image`.
    pub fn write(&mut self, byte: u8, look: &model::Glass, image: &mut [u8]) {
        let model = self.model;
        let (column, bank) = (model.column.get(image), model.bank.get(image));
        let [left, right, top, bottom] = model.window.map(|edge| edge(image) as u8);
        let mirror_edge = if model.windowed { model.columns - 1 } else { right };
        let stored_at = if (look.mirror_writes)(image) {
            mirror_edge.checked_sub(column)
        } else {
            Some(column)
        };
        if let Some(index) = stored_at.and_then(|column| self.index(column, bank)) {
            self.bytes[index] = if (look.reverse_bits)(image) { byte.reverse_bits() } else { byte };
            self.written[index] = true;
        }
        // An address beyond the window runs on to the end of RAM.
        let ends_row = column == right || column >= model.columns - 1;
        let ends_column = bank == bottom || bank >= model.picture_banks - 1;
        let next_column = if ends_row { left } else { column + 1 };
        let next_bank = if ends_column { top } else { bank + 1 };
        let (column, bank) = match model.wrap {
            _ if bank >= model.picture_banks || (model.stays_in_bank)(image) => (next_column, bank),
            _ if (model.steps_down)(image) => {
                (if ends_column { next_column } else { column }, next_bank)
            }
            Wrap::NextBank if ends_row => (left, next_bank),
            Wrap::Stop if ends_row => (column, bank),
            _ => (next_column, bank),
        };
        model.column.put(column, image);
        model.bank.put(bank, image);
    }

    fn icon_row(&self, image: &[u8]) -> Option<model::IconRow> {
        self.model.icons.filter(|icons| (icons.enabled)(image))
    }

    pub fn icons(&self, glass: &Glass, image: &[u8]) -> Vec<bool> {
        let row = self.icon_row(image).and_then(|icons| glass.rows().nth(icons.output.into()));
        row.unwrap_or_default().iter().map(|&shade| shade != 0).collect()
    }

    pub fn glass(&self, look: &model::Glass, image: &[u8], lit: bool) -> Glass {
        let Pixels { columns, rows, depth, icons, .. } = *self.model;
        let darkest = (1 << depth) - 1;
        let height = rows.max(icons.map_or(0, |icons| icons.output + 1));
        let mut glass = Glass::blank(columns.into(), height.into(), darkest);
        let lines = if (look.icons_only)(image) { 0 } else { (look.lines)(image).min(rows.into()) };
        // Each is a row output, and the bank and bit that it shows.
        let picture = (0..lines).filter_map(|line| {
            let row = u8::try_from((look.ram_row)(image, line)).ok().filter(|&row| row < rows)?;
            Some((
                u8::try_from((look.output)(image, line)).ok()?,
                row / (8 / depth),
                row % (8 / depth) * depth,
            ))
        });
        let icons = self.icon_row(image).map(|icons| (icons.output, icons.bank, icons.bit));
        let (all_on, inverse, mirrored) =
            ((look.all_on)(image), (look.inverse)(image), (look.mirror_columns)(image));
        for (output, bank, bit) in picture.chain(icons).filter(|_| lit) {
            for column in 0..columns {
                let stored =
                    self.index(column, bank).map_or(0, |index| self.bytes[index] >> bit & darkest);
                let shade = if all_on {
                    darkest
                } else if inverse {
                    darkest - stored
                } else {
                    stored
                };
                glass.set(
                    if mirrored { columns - 1 - column } else { column }.into(),
                    output.into(),
                    shade,
                );
            }
        }
        glass
    }
}
