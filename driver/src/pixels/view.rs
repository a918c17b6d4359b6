//! From the user's coordinates to rows and columns of RAM.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// How far the picture is turned clockwise on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// The origin is at the first row and column output.
    #[default]
    Deg0,
    /// The origin is at the first row and the last column.
    Deg90,
    /// The origin is at the last row and the last column.
    Deg180,
    /// The origin is at the last row and the first column.
    Deg270,
}

/// How the picture is flipped, before it is rotated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mirror {
    /// Not at all.
    #[default]
    None,
    /// Left and right change places.
    LeftRight,
    /// Top and bottom change places.
    TopBottom,
}

/// One axis of the user's picture, within RAM.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, align(4))]
struct Axis {
    start: u8,
    length: u8,
    reversed: bool,
    /// Whether it runs along the rows.
    is_vertical: bool,
}

impl Axis {
    #[inline(always)]
    fn point(self, at: i32) -> Option<usize> {
        // A negative coordinate becomes one that is far too large.
        let (at, length) = (at as u32, u32::from(self.length));
        if at >= length {
            return None;
        }
        Some(usize::from(self.start) + if self.reversed { length - 1 - at } else { at } as usize)
    }

    fn range(self, from: i32, size: u32) -> Range<usize> {
        let (start, length) = (usize::from(self.start), usize::from(self.length));
        let clip = |at: i32| at.max(0).min(self.length.into()) as usize;
        let (from, to) = (clip(from), clip(from.saturating_add_unsigned(size)));
        let (from, to) = if self.reversed { (length - to, length - from) } else { (from, to) };
        start + from..start + to
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct View {
    x: Axis,
    y: Axis,
}

impl View {
    /// `area` is the left, top, width and height of the glass, within RAM.
    #[inline(always)]
    pub fn new([left, top, width, height]: [u8; 4], rotation: Rotation, mirror: Mirror) -> Self {
        let columns = Axis { start: left, length: width, reversed: false, is_vertical: false };
        let rows = Axis { start: top, length: height, reversed: false, is_vertical: true };
        Self { x: columns, y: rows }.oriented(rotation, mirror)
    }

    #[inline(always)]
    pub fn oriented(self, rotation: Rotation, mirror: Mirror) -> Self {
        use Rotation::{Deg90, Deg180, Deg270};
        let sideways = matches!(rotation, Deg90 | Deg270);
        let (mut x, mut y) =
            if sideways == self.x.is_vertical { (self.x, self.y) } else { (self.y, self.x) };
        x.reversed = matches!(rotation, Deg180 | Deg270) != (mirror == Mirror::LeftRight);
        y.reversed = matches!(rotation, Deg90 | Deg180) != (mirror == Mirror::TopBottom);
        Self { x, y }
    }

    pub fn size(&self) -> Size {
        Size::new(self.x.length.into(), self.y.length.into())
    }

    /// The column and row of a point, if it is on the glass.
    #[inline(always)]
    pub fn point(&self, point: Point) -> Option<(usize, usize)> {
        let (x, y) = (self.x.point(point.x)?, self.y.point(point.y)?);
        Some(if self.x.is_vertical { (y, x) } else { (x, y) })
    }

    /// The columns and rows of the part of an area that is on the glass.
    pub fn area(&self, area: &Rectangle) -> (Range<usize>, Range<usize>) {
        let x = self.x.range(area.top_left.x, area.size.width);
        let y = self.y.range(area.top_left.y, area.size.height);
        if self.x.is_vertical { (y, x) } else { (x, y) }
    }
}
