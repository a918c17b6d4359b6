//! The three sizes of pixel memory.

use core::ops::Range;

use pcf_lcd_chips::capability::Graphic;
use pcf_lcd_chips::model::{Bytes, Effect};
use pcf_lcd_chips::{Encoded, Registers};

use super::cursor::Cursor;
use super::planner::{Marks, Plan};
use super::ram;
use crate::memory::sealed::{Chunk, Content};
use crate::packet::Packet;
use crate::settings::Settings;

/// Bytes that can be drawn on.
pub trait Surface<C> {
    fn bank(&self, bank: u8) -> &[u8];
    /// Gives the bits of `mask` the values that they have in `bits`.
    fn paint_byte(&mut self, bank: u8, column: u8, mask: u8, bits: u8);
    fn paint(&mut self, bank: u8, columns: Range<u8>, mask: u8, bits: u8);
}

/// A memory that holds the whole picture: [`Frame`] or [`Shadow`].
pub trait PixelMemory<C>: Surface<C> {}

impl<C: Graphic> PixelMemory<C> for Frame<C> {}
impl<C: Graphic> PixelMemory<C> for Shadow<C> {}

/// Where some columns of a bank are in the whole of RAM.
#[inline(always)]
fn within<C: Graphic>(bank: u8, columns: Range<u8>) -> Range<usize> {
    let start = usize::from(bank) * usize::from(const { ram::<C>().columns });
    start + usize::from(columns.start)..start + usize::from(columns.end)
}

fn paint_all(bytes: Option<&mut [u8]>, mask: u8, bits: u8) {
    for byte in bytes.unwrap_or_default() {
        *byte ^= (*byte ^ bits) & mask;
    }
}

/// The whole picture, and one bit for each byte that a draw has changed since the last flush.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Frame<C: Graphic> {
    cursor: Cursor,
    marks: C::Marks,
    pixels: C::Ram,
}

impl<C: Graphic> Frame<C> {
    /// A blank frame. It is all zeros, so a `static` one takes no flash.
    pub const fn new() -> Self {
        Self { cursor: Cursor::ZERO, marks: Bytes::ZERO, pixels: Bytes::ZERO }
    }
}

impl<C: Graphic> Surface<C> for Frame<C> {
    fn bank(&self, bank: u8) -> &[u8] {
        self.pixels
            .as_ref()
            .get(within::<C>(bank, 0..const { ram::<C>().columns }))
            .unwrap_or_default()
    }

    #[inline(always)]
    fn paint_byte(&mut self, bank: u8, column: u8, mask: u8, bits: u8) {
        let byte = self.pixels.as_mut().get_mut(within::<C>(bank, column..column).start);
        let marks = self
            .marks
            .as_mut()
            .get_mut(usize::from(bank) * const { Marks::stride::<C>() } + usize::from(column / 8));
        if let (Some(byte), Some(marks)) = (byte, marks) {
            let flipped = (*byte ^ bits) & mask;
            *byte ^= flipped;
            *marks |= u8::from(flipped != 0) << (column % 8);
        }
    }

    fn paint(&mut self, bank: u8, columns: Range<u8>, mask: u8, bits: u8) {
        let first =
            usize::from(bank) * const { Marks::stride::<C>() } + usize::from(columns.start / 8);
        let mut mark = 1u32 << (columns.start % 8);
        let mut bytes =
            self.pixels.as_mut().get_mut(within::<C>(bank, columns)).unwrap_or_default().iter_mut();
        for marks in self.marks.as_mut().get_mut(first..).unwrap_or_default() {
            let mut changed = 0;
            while mark <= 0x80 {
                let Some(byte) = bytes.next() else {
                    *marks |= changed as u8;
                    return;
                };
                let flipped = (*byte ^ bits) & mask;
                if flipped != 0 {
                    *byte ^= flipped;
                    changed |= mark;
                }
                mark <<= 1;
            }
            *marks |= changed as u8;
            mark = 1;
        }
    }
}

/// A [`Plan`], and whether the chip has been switched to vertical addressing for it.
#[derive(Debug)]
pub struct Flush {
    plan: Plan,
    switched: bool,
}

impl<C: Graphic> Content<C> for Frame<C> {
    type Plan = Flush;

    fn forget(&mut self) {
        self.marks.as_mut().fill(u8::MAX);
        self.cursor = Cursor::UNKNOWN;
    }

    fn follow(&mut self, _: Effect) {
        self.cursor = Cursor::UNKNOWN;
    }

    fn adopt(&mut self, old: Option<&Registers<C>>, new: &Registers<C>) {
        let mirrors = const { C::MODEL.glass.mirror_writes };
        if old.is_some_and(|old| mirrors(old.image()) != mirrors(new.image())) {
            self.forget();
        }
    }

    fn plan<P: Packet>(&mut self, settings: &Settings<C>) -> Flush {
        let vertical = const { ram::<C>().vertical }.filter(|&(span, _)| !settings.withholds(span));
        let plan = Plan::choose::<C, P>(
            self.cursor,
            Marks(self.marks.as_ref()),
            vertical.map(|(span, _)| span.len.into()),
        );
        Flush { plan, switched: false }
    }

    fn next<P: Packet>(
        &mut self,
        flush: &mut Flush,
        registers: &Registers<C>,
    ) -> Option<Chunk<'_>> {
        let stretch = flush.plan.next::<C, P>(Marks(self.marks.as_ref()));
        let mut chunk = match &stretch {
            Some(it) => Chunk {
                commands: it.commands,
                data: self.pixels.as_ref().get(within::<C>(it.bank, it.columns.clone()))?,
            },
            None => Chunk { commands: Encoded::EMPTY, data: &[] },
        };
        // The chip is left with horizontal addressing, so that every flush starts alike.
        let goes_down = flush.plan.goes_down::<C>() && stretch.is_some();
        if let Some((span, vertical)) =
            const { ram::<C>().vertical }.filter(|_| goes_down != flush.switched)
        {
            let mut registers = *registers;
            if goes_down {
                vertical.apply(registers.image_mut());
            }
            span.of(registers.image()).iter().for_each(|&byte| chunk.commands.push(byte));
            flush.switched = goes_down;
        } else if stretch.is_none() {
            (self.cursor, self.marks) = (flush.plan.cursor, Bytes::ZERO);
            return None;
        }
        Some(chunk)
    }
}

/// A [`Frame`] and a copy of what the chip shows, so that clearing and drawing the same scene again
/// sends nothing.
#[derive(Clone, Debug)]
pub struct Shadow<C: Graphic> {
    frame: Frame<C>,
    shown: C::Ram,
}

impl<C: Graphic> Shadow<C> {
    /// A blank frame and its copy. It is all zeros, so a `static` one takes no flash.
    pub const fn new() -> Self {
        Self { frame: Frame::new(), shown: Bytes::ZERO }
    }
}

impl<C: Graphic> Surface<C> for Shadow<C> {
    fn bank(&self, bank: u8) -> &[u8] {
        self.frame.bank(bank)
    }

    #[inline(always)]
    fn paint_byte(&mut self, bank: u8, column: u8, mask: u8, bits: u8) {
        if let Some(byte) =
            self.frame.pixels.as_mut().get_mut(within::<C>(bank, column..column).start)
        {
            *byte ^= (*byte ^ bits) & mask;
        }
    }

    fn paint(&mut self, bank: u8, columns: Range<u8>, mask: u8, bits: u8) {
        paint_all(self.frame.pixels.as_mut().get_mut(within::<C>(bank, columns)), mask, bits);
    }
}

impl<C: Graphic> Content<C> for Shadow<C> {
    type Plan = Flush;

    fn forget(&mut self) {
        self.frame.forget();
    }

    fn follow(&mut self, effect: Effect) {
        self.frame.follow(effect);
    }

    fn adopt(&mut self, old: Option<&Registers<C>>, new: &Registers<C>) {
        self.frame.adopt(old, new);
    }

    fn plan<P: Packet>(&mut self, settings: &Settings<C>) -> Flush {
        let (width, stride) = const { (ram::<C>().columns as usize, Marks::stride::<C>()) };
        let mut bytes = self.frame.pixels.as_ref().iter().zip(self.shown.as_mut());
        for marks in self.frame.marks.as_mut().chunks_exact_mut(stride) {
            for (column, (wanted, shown)) in bytes.by_ref().take(width).enumerate() {
                if let Some(marks) = marks.get_mut(column / 8).filter(|_| wanted != shown) {
                    *marks |= 1 << (column % 8);
                    *shown = *wanted;
                }
            }
        }
        self.frame.plan::<P>(settings)
    }

    fn next<P: Packet>(
        &mut self,
        flush: &mut Flush,
        registers: &Registers<C>,
    ) -> Option<Chunk<'_>> {
        self.frame.next::<P>(flush, registers)
    }
}

/// One bank of the picture. [`Display::draw`](crate::Display::draw) runs the scene once for each.
#[derive(Clone, Debug)]
pub struct Band<C: Graphic> {
    cursor: Cursor,
    /// The banks that still have to be sent these pixels.
    banks: Range<u8>,
    pixels: C::Bank,
}

impl<C: Graphic> Band<C> {
    /// A blank bank. It is all zeros, so a `static` one takes no flash.
    pub const fn new() -> Self {
        Self { cursor: Cursor::ZERO, banks: 0..0, pixels: Bytes::ZERO }
    }

    pub(crate) fn begin(&mut self, banks: Range<u8>) {
        (self.banks, self.pixels) = (banks, Bytes::ZERO);
    }
}

impl<C: Graphic> Surface<C> for Band<C> {
    fn bank(&self, bank: u8) -> &[u8] {
        if bank == self.banks.start { self.pixels.as_ref() } else { &[] }
    }

    fn paint_byte(&mut self, bank: u8, column: u8, mask: u8, bits: u8) {
        self.paint(bank, column..column + 1, mask, bits);
    }

    fn paint(&mut self, bank: u8, columns: Range<u8>, mask: u8, bits: u8) {
        if bank == self.banks.start {
            paint_all(self.pixels.as_mut().get_mut(within::<C>(0, columns)), mask, bits);
        }
    }
}

impl<C: Graphic> Content<C> for Band<C> {
    type Plan = ();

    fn forget(&mut self) {
        self.begin(0..const { ram::<C>().banks });
        self.cursor = Cursor::UNKNOWN;
    }

    fn follow(&mut self, _: Effect) {
        self.cursor = Cursor::UNKNOWN;
    }

    fn adopt(&mut self, _: Option<&Registers<C>>, _: &Registers<C>) {}

    fn plan<P: Packet>(&mut self, _: &Settings<C>) {}

    fn next<P: Packet>(&mut self, (): &mut (), _: &Registers<C>) -> Option<Chunk<'_>> {
        let width = const { ram::<C>().columns };
        let commands = self.cursor.seek::<C>(0, self.banks.next()?, width - 1);
        self.cursor.step_right::<C>(width);
        Some(Chunk { commands, data: self.pixels.as_ref() })
    }
}

macro_rules! blank_by_default {
    ($($memory:ident),*) => {$(
        impl<C: Graphic> Default for $memory<C> {
            fn default() -> Self {
                Self::new()
            }
        }
    )*};
}

blank_by_default!(Frame, Shadow, Band);
