//! Drawing against a plain array of pixels.

use std::convert::Infallible;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use pcf_lcd::chips::capability::Graphic;
use pcf_lcd::chips::pcf8531::Pcf8531;
use pcf_lcd::memory::{Band, Frame, Memory, PixelMemory, Shadow};
use pcf_lcd::{Builder, Bus, Color, ColorDepth, Mirror, Refusal, Rotation};
use pcf_lcd_sim::{Glass, Simulator};
use proptest::prelude::Rng;

use crate::rig::shade;

const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
const MIRRORS: [Mirror; 3] = [Mirror::None, Mirror::LeftRight, Mirror::TopBottom];

#[derive(Clone, Debug)]
enum Stroke {
    Dot(Point, u8),
    Solid(Rectangle, u8),
    Image(Rectangle, Vec<u8>),
}

impl Stroke {
    fn random(rng: &mut impl Rng, darkest: u8) -> Self {
        let at = Point::new(rng.random_range(-9..135), rng.random_range(-9..135));
        let size = Size::new(rng.random_range(0..45), rng.random_range(0..45));
        let (area, value) = (Rectangle::new(at, size), rng.random_range(0..=darkest));
        match rng.random_range(0..4) {
            0 => Self::Solid(area, value),
            1 => Self::Image(area, (0..300).map(|_| rng.random_range(0..=darkest)).collect()),
            _ => Self::Dot(at / 2, value),
        }
    }

    fn draw<D: DrawTarget<Error = Infallible>>(&self, target: &mut D)
    where
        D::Color: From<<D::Color as PixelColor>::Raw>,
    {
        let Ok(()) = match self {
            Self::Dot(at, value) => target.draw_iter([Pixel(*at, shade(*value))]),
            Self::Solid(area, value) => target.fill_solid(area, shade(*value)),
            Self::Image(area, values) => {
                target.fill_contiguous(area, values.iter().map(|it| shade(*it)))
            }
        };
    }

    fn pixels(&self) -> Vec<(Point, u8)> {
        match self {
            Self::Dot(at, value) => vec![(*at, *value)],
            Self::Solid(area, value) => area.points().map(|at| (at, *value)).collect(),
            Self::Image(area, values) => area.points().zip(values.iter().copied()).collect(),
        }
    }
}

/// How the glass sits in RAM, and what is drawn on it between flushes.
#[derive(Debug)]
struct Case {
    area: Rectangle,
    rotation: Rotation,
    mirror: Mirror,
    frames: Vec<Vec<Stroke>>,
}

impl Case {
    fn all<C: Graphic>() -> Vec<Self> {
        let (ram, mut rng) = (C::MODEL.pixels.unwrap(), crate::seeded());
        let whole = Rectangle::new(Point::zero(), Size::new(ram.columns.into(), ram.rows.into()));
        let case = |index: usize| {
            let inset = Point::new(rng.random_range(0..13), rng.random_range(0..13));
            let part = Rectangle::with_corners(inset, whole.bottom_right().unwrap() - inset / 2);
            let mut frame = |count| {
                (0..count).map(|_| Stroke::random(&mut rng, (1 << ram.depth) - 1)).collect()
            };
            Self {
                area: if index < 4 { whole } else { part },
                rotation: ROTATIONS[index % 4],
                mirror: MIRRORS[index / 4 % 3],
                frames: vec![frame(25), frame(3), frame(1)],
            }
        };
        (0..16).map(case).collect()
    }

    fn size(&self) -> Size {
        let Size { width, height } = self.area.size;
        let is_upright = matches!(self.rotation, Rotation::Deg0 | Rotation::Deg180);
        if is_upright { Size::new(width, height) } else { Size::new(height, width) }
    }

    /// Flips a point, and then turns it clockwise a quarter at a time.
    fn on_glass(&self, Point { x, y }: Point) -> Point {
        let (mut width, mut height) = (self.size().width as i32, self.size().height as i32);
        let mut at = match self.mirror {
            Mirror::None => Point::new(x, y),
            Mirror::LeftRight => Point::new(width - 1 - x, y),
            Mirror::TopBottom => Point::new(x, height - 1 - y),
        };
        for _ in ROTATIONS.iter().take_while(|&&it| it != self.rotation) {
            (at, width, height) = (Point::new(height - 1 - at.y, at.x), height, width);
        }
        at + self.area.top_left
    }

    #[track_caller]
    fn assert_shown(&self, glass: &Glass, frames: usize) {
        let mut expected = vec![vec![0; glass.width()]; glass.height()];
        let visible = Rectangle::new(Point::zero(), self.size());
        for (at, value) in self.frames[..frames].iter().flatten().flat_map(Stroke::pixels) {
            if visible.contains(at) {
                let at = self.on_glass(at);
                expected[at.y as usize][at.x as usize] = value;
            }
        }
        let Self { area, rotation, mirror, .. } = self;
        assert!(glass.rows().eq(&expected), "{area:?}, {rotation:?}, {mirror:?}: {glass:?}");
    }

    fn builder<C: Graphic, B: Bus<C>>(&self, bus: B) -> Builder<C, B> {
        Builder::new(C::default(), bus).glass(self.area).rotation(self.rotation).mirror(self.mirror)
    }
}

fn flushed<C, B, M>(case: &Case, bus: fn(&Simulator<C>) -> B, memory: M)
where
    C: Graphic<Depth: ColorDepth>,
    Color<C>: From<<Color<C> as PixelColor>::Raw>,
    B: Bus<C>,
    M: Memory<C, Owned: PixelMemory<C>>,
{
    let chip = Simulator::default();
    let mut lcd = case.builder(bus(&chip)).memory(memory).init(&mut chip.delay()).unwrap();
    assert_eq!(lcd.size(), case.size());
    for (done, frame) in (1..).zip(&case.frames) {
        frame.iter().for_each(|stroke| stroke.draw(&mut lcd));
        lcd.flush().unwrap();
        case.assert_shown(&chip.glass(), done);
    }

    let glass = chip.glass();
    for at in lcd.bounding_box().points().step_by(37) {
        let Point { x, y } = case.on_glass(at);
        assert!(lcd.pixel(at) == glass.pixel(x as usize, y as usize).map(shade));
    }

    chip.clear_log();
    let Point { x: width, y: height } = Point::zero() + case.size();
    let beside = [-1, width, 256, i32::MIN, i32::MAX].map(|x| Point::new(x, 0));
    let above_and_below = [-1, height, 256, i32::MIN, i32::MAX].map(|y| Point::new(0, y));
    for (at, value) in beside.into_iter().chain(above_and_below).flat_map(|at| [(at, 0), (at, 3)]) {
        Stroke::Dot(at, value).draw(&mut lcd);
        Stroke::Solid(Rectangle::new(at, Size::new(1, 1)), value).draw(&mut lcd);
        Stroke::Image(Rectangle::new(at, Size::new(1, 1)), vec![value]).draw(&mut lcd);
        assert!(lcd.pixel(at).is_none());
    }
    lcd.flush().unwrap();
    assert_eq!((chip.transfers(), chip.findings()), (vec![], vec![]));
}

fn banded<C, B>(case: &Case, bus: fn(&Simulator<C>) -> B)
where
    C: Graphic<Depth: ColorDepth>,
    Color<C>: From<<Color<C> as PixelColor>::Raw>,
    B: Bus<C>,
{
    let chip = Simulator::default();
    let mut lcd = case.builder(bus(&chip)).memory(Band::new()).init(&mut chip.delay()).unwrap();
    case.assert_shown(&chip.glass(), 0);
    lcd.draw(|canvas| {
        case.frames.iter().flatten().for_each(|stroke| stroke.draw(canvas));
        Ok(())
    })
    .unwrap();
    case.assert_shown(&chip.glass(), case.frames.len());
    assert_eq!((chip.findings(), chip.has_shown_noise()), (vec![], false));
}

macro_rules! each_memory {
    ($module:ident, $chip:ty, characters, $buses:tt) => {};
    ($module:ident, $chip:ty, pixels, [$bus:ident $(, $others:ident)*]) => {
        #[test]
        fn $module() {
            for case in Case::all::<$chip>() {
                let bus = |chip: &Simulator<$chip>| bus!($bus, chip);
                flushed(&case, bus, &mut Frame::new());
                flushed(&case, bus, Shadow::new());
                banded(&case, bus);
            }
            let ram = <$chip as pcf_lcd::chips::Chip>::MODEL.pixels.unwrap();
            let picture = usize::from(ram.columns) * usize::from(ram.banks);
            assert!(size_of::<Frame<$chip>>() * 100 <= picture * 115);
        }
    };
}

pcf_lcd::chips::__each_chip!(each_memory);

#[test]
fn the_largest_rectangle_fills_the_glass() {
    let (chip, mut lcd) = start!(Pcf8531, i2c);
    let area = Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new(u32::MAX, u32::MAX));
    Stroke::Solid(area, 1).draw(&mut lcd);
    lcd.flush().unwrap();
    assert!(chip.glass().rows().take(33).flatten().all(|&shade| shade == 1));
}

#[test]
fn glass_outside_ram_is_refused() {
    let chip = Simulator::new(Pcf8531);
    for (x, y, width, height) in
        [(-1, 0, 8, 8), (121, 0, 8, 8), (0, 26, 8, 8), (0, 0, 0, 8), (0, 0, 300, 8)]
    {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
        let built = Builder::new(Pcf8531, bus!(i2c, chip)).glass(area).build();
        assert_eq!(built.err(), Some(Refusal::OutOfRange), "{area:?}");
    }
}

#[test]
fn a_shadow_sends_nothing_for_the_same_scene() {
    let (chip, mut lcd) = start!(Pcf8531, i2c, memory(Shadow::new()));
    let scene = Stroke::Solid(Rectangle::new(Point::new(3, 3), Size::new(20, 20)), 1);
    for is_first in [true, false] {
        chip.clear_log();
        let Ok(()) = lcd.clear(shade(0));
        scene.draw(&mut lcd);
        lcd.flush().unwrap();
        assert_eq!(chip.transfers().is_empty(), !is_first);
    }
}

#[test]
fn a_released_memory_shows_its_picture_again() {
    let (chip, mut lcd) = start!(Pcf8531, i2c);
    lcd.set_pixel(Point::new(7, 9), shade(1));
    let (bus, frame, _) = lcd.release();
    Builder::new(Pcf8531, bus).memory(frame).init(&mut chip.delay()).unwrap();
    assert_eq!(chip.glass().pixel(7, 9), Some(1));
}
