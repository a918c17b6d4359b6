//! Instructions and stack, under QEMU's `microbit` machine with `-icount shift=10`.

use core::hint::black_box;

pub use cortex_m_semihosting::hprintln as report;

const TIMER: usize = 0x4000_8000;
const START: usize = 0x000;
const CAPTURE: usize = 0x040;
const BIT_MODE: usize = 0x508;
const PRESCALER: usize = 0x510;
const CAPTURED: usize = 0x540;

#[inline(always)]
fn set(register: usize, value: u32) {
    // SAFETY: a register of TIMER0, which nothing else uses.
    unsafe { ((TIMER + register) as *mut u32).write_volatile(value) }
}

#[inline(always)]
fn ticks() -> u32 {
    set(CAPTURE, 1);
    // SAFETY: as in `set`.
    unsafe { ((TIMER + CAPTURED) as *const u32).read_volatile() }
}

#[inline(never)]
fn with_overhead(work: &mut dyn FnMut()) -> u32 {
    let before = ticks();
    black_box(work)();
    let elapsed = u64::from(ticks().wrapping_sub(before));
    // A tick is 62.5 ns, and an instruction 1024 ns.
    ((elapsed * 625 + 5120) / 10_240) as u32
}

/// The instructions that `work` executes.
pub fn instructions(mut work: impl FnMut()) -> u32 {
    set(BIT_MODE, 3);
    set(PRESCALER, 0);
    set(START, 1);
    with_overhead(&mut work) - with_overhead(&mut || ())
}

/// The bytes of stack that `work` touches, found by painting it beforehand.
#[inline(never)]
pub fn stack(work: &mut dyn FnMut()) -> usize {
    const PAINT: u32 = 0xC5AC_CE55;
    let (bottom, top) = (cortex_m_rt::heap_start(), cortex_m::register::msp::read() as *mut u32);
    // SAFETY: this is free RAM below the stack pointer, and there are no interrupts. The loops make
    // no calls.
    unsafe {
        let mut word = bottom;
        while word < top {
            word.write_volatile(PAINT);
            word = word.add(1);
        }
        black_box(work)();
        word = bottom;
        while word < top && word.read_volatile() == PAINT {
            word = word.add(1);
        }
        top.addr() - word.addr()
    }
}
