//! Where the driver keeps what it shows.
//!
//! | Memory | RAM, against the chip's | A flush sends |
//! |---|---|---|
//! | [`Frame`], the default | 1.15 × at most | the bytes that a draw changed |
//! | [`Shadow`] | a little over 2 × | the bytes that differ from the last flush |
//! | [`Band`] | one bank | everything, drawing the scene once a bank |
//! | [`Cells`], for character chips | about 400 bytes | the cells that differ from the last flush |
//!
//! Pass one to [`Builder::memory`](crate::Builder::memory), or lend it as `&mut`, for example from
//! a `static`.

use core::borrow::BorrowMut;

use pcf_lcd_chips::Chip;
use pcf_lcd_chips::capability::{Character, Characters, Drivable, Graphic, Pixels};

pub use crate::pixels::{Band, Frame, PixelMemory, Shadow};
pub use crate::text::Cells;

/// One of this module's memories for chip `C`, owned or lent.
pub trait Memory<C: Chip>: BorrowMut<Self::Owned> {
    /// The memory itself.
    type Owned: sealed::Content<C>;
    #[doc(hidden)]
    const REMAKE: Option<sealed::Remake<Self>> = None;
}

/// [`Frame`] for a graphic chip, and [`Cells`] for a character chip.
pub type DefaultMemory<C> = <<C as Drivable>::Kind as sealed::Kind<C>>::Memory;

pub(crate) mod sealed {
    use pcf_lcd_chips::{Chip, Registers, model::Effect};

    use crate::packet::Packet;
    use crate::pixels::Cursor;
    use crate::settings::Settings;

    /// Gets what is left of a memory that is blank and flushed, and makes it again from that.
    pub type Remake<M> = (fn(&M) -> Cursor, fn(Cursor) -> M);

    /// Commands on the page of the address commands, then data.
    #[derive(Debug)]
    pub struct Chunk<'a> {
        pub commands: &'a [u8],
        pub data: &'a [u8],
    }

    /// What a flush sends, worked out with no I/O.
    pub trait Content<C: Chip> {
        type Plan;

        /// Takes the chip's RAM and address to hold anything.
        fn forget(&mut self);
        /// Follows a typed command that moved the address or had an effect.
        fn follow(&mut self, effect: Effect);
        /// Follows new settings. `old` is `None` the first time.
        fn adopt(&mut self, old: Option<&Registers<C>>, new: &Registers<C>);
        fn plan<P: Packet>(&mut self, settings: &Settings<C>) -> Self::Plan;
        /// From here on, the memory takes the chunk to be on the chip.
        fn next<'a, P: Packet>(
            &'a mut self,
            plan: &'a mut Self::Plan,
            registers: &Registers<C>,
        ) -> Option<Chunk<'a>>;
    }

    pub trait Kind<C: Chip> {
        type Memory: super::Memory<C> + Default;
    }
}

impl<C: Graphic> sealed::Kind<C> for Pixels {
    type Memory = Frame<C>;
}

impl<C: Character> sealed::Kind<C> for Characters {
    type Memory = Cells<C>;
}

macro_rules! owned_or_lent {
    ($($memory:ident for $kind:ident $({ $($more:tt)* })?),*) => {$(
        impl<C: $kind> Memory<C> for $memory<C> {
            type Owned = Self;
            $($($more)*)?
        }

        impl<C: $kind> Memory<C> for &mut $memory<C> {
            type Owned = $memory<C>;
        }
    )*};
}

owned_or_lent!(
    Frame for Graphic { const REMAKE: Option<sealed::Remake<Self>> = Some((Self::cursor, Self::blank_at)); },
    Shadow for Graphic,
    Band for Graphic,
    Cells for Character
);
