//! Chooses the cheapest way to send the changed bytes.
//!
//! A plan visits the changes in some order. Before each, it either moves the address or sends the
//! unchanged bytes in between, whichever costs less on the bus. A flush walks up to two plans
//! without sending, adds up their costs, and follows the cheaper.

use core::ops::Range;

use pcf_lcd_chips::{Chip, Encoded};

use super::cursor::Cursor;
use super::ram;
use crate::packet::{Kind, Packet};

/// One bit for each byte of RAM that has changed. Every bank starts on a whole byte.
#[derive(Clone, Copy, Debug)]
pub struct Marks<'a>(pub &'a [u8]);

impl Marks<'_> {
    pub const fn stride<C: Chip>() -> usize {
        (ram::<C>().columns as usize).div_ceil(8)
    }

    /// The first column from `column` on whose mark differs from those of `skip`, or the width.
    fn find<C: Chip>(self, bank: u8, column: u8, skip: u8) -> u8 {
        let (width, start) =
            (const { ram::<C>().columns }, usize::from(bank) * const { Self::stride::<C>() });
        let mut column = usize::from(column);
        while let Some(marks) = self.0.get(start + column / 8).filter(|_| column < width.into()) {
            match (marks ^ skip) >> (column % 8) {
                0 => column = (column | 7) + 1,
                rest if rest & 1 == 0 => column += 1,
                _ => return column as u8,
            }
        }
        width
    }

    fn is_set<C: Chip>(self, bank: u8, column: u8) -> bool {
        let index = usize::from(bank) * const { Self::stride::<C>() } + usize::from(column / 8);
        self.0.get(index).is_some_and(|marks| marks >> (column % 8) & 1 == 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Order {
    /// Bank by bank.
    Rows,
    /// All of the smallest window around the changes.
    Window,
    /// Column by column, with vertical addressing.
    Columns,
}

/// Address commands, then some bytes of one bank.
#[derive(Debug)]
pub struct Stretch {
    pub commands: Encoded,
    pub bank: u8,
    pub columns: Range<u8>,
}

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    order: Order,
    pub cursor: Cursor,
    /// Where the search for the next change goes on.
    bank: u8,
    column: u8,
    /// The first column, and the column and bank after the last, of the changes seen.
    left: u8,
    end_column: u8,
    end_bank: u8,
    /// The data bytes since the last command.
    run: usize,
    cost: usize,
}

impl Plan {
    /// `vertical` is the length of the command that switches addressing, if it may be sent.
    pub fn choose<C: Chip, P: Packet>(
        cursor: Cursor,
        marks: Marks<'_>,
        vertical: Option<usize>,
    ) -> Self {
        let rows = Self {
            order: Order::Rows,
            cursor,
            bank: 0,
            column: 0,
            left: u8::MAX,
            end_column: 0,
            end_bank: 0,
            run: 0,
            cost: 0,
        };
        if const { !ram::<C>().windowed } && vertical.is_none() {
            return rows;
        }
        let (mut walked, mut top) = (rows, u8::MAX);
        while walked.next::<C, P>(marks).is_some() {
            top = top.min(walked.bank);
        }
        if top.saturating_add(1) >= walked.end_bank
            || walked.end_bank > const { ram::<C>().picture_banks }
        {
            return rows;
        }
        let mut other = match vertical {
            // There and back again, and the way back may need a transfer of its own.
            Some(length) => Self {
                order: Order::Columns,
                column: walked.left,
                cost: 2 * P::cost(Kind::Command, length) + 1,
                ..rows
            },
            None => Self { order: Order::Window, bank: top, cursor, run: 0, cost: 0, ..walked },
        };
        if other.order == Order::Window && cursor.left != other.left {
            other.cursor.right = u8::MAX;
        }
        let start = other;
        while other.cost < walked.cost && other.next::<C, P>(marks).is_some() {}
        if other.cost < walked.cost { start } else { rows }
    }

    #[inline]
    pub fn goes_down<C: Chip>(&self) -> bool {
        (const { ram::<C>().vertical.is_some() }) && self.order == Order::Columns
    }

    /// Finds the next run of changed bytes in the bank `self.bank`.
    fn next_change<C: Chip>(&mut self, marks: Marks<'_>) -> Option<Range<u8>> {
        let (width, banks) = const { (ram::<C>().columns, ram::<C>().banks) };
        if const { ram::<C>().windowed } && self.order == Order::Window {
            return (self.bank < self.end_bank).then_some(self.left..self.end_column);
        }
        while self.goes_down::<C>() && self.column < width {
            if marks.is_set::<C>(self.bank, self.column) {
                return Some(self.column..self.column + 1);
            }
            (self.column, self.bank) = if self.bank + 1 < banks {
                (self.column, self.bank + 1)
            } else {
                (self.column + 1, 0)
            };
        }
        while !self.goes_down::<C>() && self.bank < banks {
            let start = marks.find::<C>(self.bank, self.column, 0);
            if start < width {
                return Some(start..marks.find::<C>(self.bank, start, u8::MAX));
            }
            (self.column, self.bank) = (0, self.bank + 1);
        }
        None
    }

    pub fn next<C: Chip, P: Packet>(&mut self, marks: Marks<'_>) -> Option<Stretch> {
        let change = self.next_change::<C>(marks)?;
        let commands = self.approach::<C, P>(&change);
        let Cursor { bank, column, right, .. } = self.cursor;
        let arrived = bank == self.bank && (column == change.start || !self.goes_down::<C>());
        let end = if self.goes_down::<C>() {
            self.cursor.step_down::<C>();
            self.bank += u8::from(arrived);
            column + 1
        } else {
            let end = if arrived { change.end } else { right + 1 };
            self.cursor.step_right::<C>(end);
            end
        };
        if arrived && self.order == Order::Rows {
            (self.column, self.end_bank) = (end, bank + 1);
            (self.left, self.end_column) = (self.left.min(change.start), self.end_column.max(end));
        } else if arrived && self.order == Order::Window {
            self.bank += 1;
        }
        self.cost +=
            P::cost(Kind::Command, commands.len()) + self.extension::<P>(usize::from(end - column));
        self.run += usize::from(end - column);
        Some(Stretch { commands, bank, columns: column..end })
    }

    /// What `count` more bytes cost, directly after the data so far.
    fn extension<P: Packet>(&self, count: usize) -> usize {
        P::cost(Kind::Data, self.run + count) - P::cost(Kind::Data, self.run)
    }

    /// Moves the cursor towards a change, unless running on to it is cheaper.
    fn approach<C: Chip, P: Packet>(&mut self, change: &Range<u8>) -> Encoded {
        let right = if self.order == Order::Window {
            self.end_column
        } else {
            const { ram::<C>().columns }
        } - 1;
        let distance = match self.cursor {
            cursor if cursor.right != right => None,
            cursor if self.goes_down::<C>() => cursor.distance_down::<C>(change.start, self.bank),
            cursor => cursor.distance_right::<C>(change.start, self.bank),
        };
        let mut cheapest =
            distance.map_or(usize::MAX, |gap| self.extension::<P>(gap + change.len()));
        let (from, mut chosen) = (self.cursor, Encoded::EMPTY);
        // Starting a little early pays if the chip holds that column, or half of it, already.
        let earliest =
            if self.order == Order::Rows { change.start.saturating_sub(2) } else { change.start };
        for column in (earliest..change.start + 1).rev().take_while(|_| distance != Some(0)) {
            let mut cursor = from;
            let commands = cursor.seek::<C>(column, self.bank, right);
            let cost = P::cost(Kind::Command, commands.len())
                + P::cost(Kind::Data, usize::from(change.end - column));
            if cost < cheapest {
                (cheapest, chosen, self.cursor, self.run) = (cost, commands, cursor, 0);
            }
        }
        chosen
    }
}
