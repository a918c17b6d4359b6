//! The chip's address counter, as far as the driver knows it.

use pcf_lcd_chips::model::Wrap;
use pcf_lcd_chips::{Chip, Encoded};

use super::ram;

/// The order of the members is that of the word that `SeekByte` describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(4))]
pub struct Cursor {
    pub column: u8,
    pub bank: u8,
    /// The column that the address wraps to, and the one after which it does.
    pub left: u8,
    pub right: u8,
}

impl Cursor {
    pub const ZERO: Self = Self { column: 0, bank: 0, left: 0, right: 0 };
    /// Every address command watches the top bit of the bank, so all are sent from here.
    pub const UNKNOWN: Self = Self { bank: 0x80, ..Self::ZERO };

    /// Moves to a column and bank, with the window ending at `right`. Returns the address commands
    /// whose part of that the chip does not hold already.
    pub fn seek<C: Chip>(&mut self, column: u8, bank: u8, right: u8) -> Encoded {
        let word = |it: Self| u32::from_le_bytes([it.column, it.bank, it.left, it.right]);
        let mut target = Self { column, bank, left: self.left, right };
        let changed = word(*self) ^ word(target);
        let mut commands = Encoded::EMPTY;
        for byte in const { ram::<C>().seek } {
            if changed & byte.watch != 0 {
                commands.push(
                    byte.fixed | word(target).rotate_right(byte.rotate.into()) as u8 & byte.mask,
                );
            }
        }
        // On a chip with a window, the column command also starts the window there.
        if const { ram::<C>().windowed } && changed & !0x7F00 != 0 {
            target.left = column;
        }
        *self = target;
        commands
    }

    /// Follows data written up to the column `end`, with horizontal addressing.
    pub fn step_right<C: Chip>(&mut self, end: u8) {
        self.column = end;
        if end <= self.right {
            return;
        }
        self.column = self.left;
        let (next, banks) = (self.bank + 1, const { ram::<C>().picture_banks });
        match const { ram::<C>().wrap } {
            Wrap::SameBank => {}
            Wrap::NextBank if next < banks => self.bank = next,
            Wrap::NextBank if next == banks && const { !ram::<C>().windowed } => self.bank = 0,
            // After an icon bank, or at the end of a window whose first bank is not tracked.
            Wrap::NextBank | Wrap::Stop => *self = Self::UNKNOWN,
        }
    }

    /// Follows one byte written with vertical addressing.
    pub fn step_down<C: Chip>(&mut self) {
        self.bank += 1;
        if self.bank == const { ram::<C>().picture_banks } {
            self.bank = 0;
            self.column = if self.column == self.right { 0 } else { self.column + 1 };
        }
    }

    /// How many bytes of horizontal data lead from here to a place, if less than two banks do.
    pub fn distance_right<C: Chip>(self, column: u8, bank: u8) -> Option<usize> {
        if bank == self.bank {
            return column.checked_sub(self.column).map(usize::from);
        }
        let runs_on = const { matches!(ram::<C>().wrap, Wrap::NextBank) }
            && bank < const { ram::<C>().picture_banks };
        let rest = usize::from(self.right - self.column) + 1;
        (runs_on && bank == self.bank + 1)
            .then_some(rest + usize::from(column.checked_sub(self.left)?))
    }

    /// The same with vertical addressing.
    pub fn distance_down<C: Chip>(self, column: u8, bank: u8) -> Option<usize> {
        let banks = const { ram::<C>().picture_banks };
        let index =
            |column: u8, bank: u8| usize::from(column) * usize::from(banks) + usize::from(bank);
        index(column, bank).checked_sub(index(self.column, self.bank)).filter(|_| self.bank < banks)
    }
}
