//! The state of the calling thread that the library borrows and gives back.

use std::cell::Cell;

/// Puts the thread into the default floating-point mode until dropped. Hosts may trap exceptions,
/// flush subnormals or round differently, and each of these would break the error bounds.
///
/// Compiled Rust assumes the default mode. So the host's mode may be in force only while no Rust code
/// computes with doubles: this is the first thing that a call makes, and the last that it drops.
pub(crate) struct FloatMode(mode::Saved);

impl FloatMode {
    pub fn enter() -> Self {
        Self(mode::reset())
    }
}

impl Drop for FloatMode {
    fn drop(&mut self) {
        mode::restore(&self.0);
    }
}

#[cfg(target_arch = "x86_64")]
mod mode {
    use std::arch::asm;

    pub struct Saved {
        sse: u32,
        x87: u16,
    }

    const DEFAULT: Saved = Saved { sse: 0x1f80, x87: 0x037f };

    pub fn reset() -> Saved {
        let mut saved = Saved { sse: 0, x87: 0 };
        // SAFETY: these store four and two bytes into fields of those sizes. Every x86-64 has both.
        unsafe {
            asm!("stmxcsr [{}]", "fnstcw [{}]", in(reg) &mut saved.sse, in(reg) &mut saved.x87);
        }
        // The low six bits are sticky flags, which change no result.
        if saved.sse & !0x3f != DEFAULT.sse || saved.x87 != DEFAULT.x87 {
            load(&DEFAULT);
        }
        saved
    }

    pub fn restore(saved: &Saved) {
        if saved.x87 != DEFAULT.x87 {
            // A flag that we raised would trap as soon as the host's mask is back.
            // SAFETY: it clears the x87 flags and touches nothing else.
            unsafe { asm!("fnclex") };
        }
        load(saved);
    }

    fn load(state: &Saved) {
        // SAFETY: these read two live fields. A reserved bit would fault, but each value is the default or was
        // stored by this processor. `FloatMode` says why the mode may change.
        unsafe { asm!("ldmxcsr [{}]", "fldcw [{}]", in(reg) &state.sse, in(reg) &state.x87) };
    }
}

#[cfg(target_arch = "aarch64")]
mod mode {
    use std::arch::asm;

    pub struct Saved {
        control: u64,
        status: u64,
    }

    pub fn reset() -> Saved {
        let (control, status);
        // SAFETY: user code may read and write both registers, and zero is the default mode.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", "msr fpcr, xzr", out(reg) control, out(reg) status);
        }
        Saved { control, status }
    }

    pub fn restore(saved: &Saved) {
        // SAFETY: both values were read from these registers. `FloatMode` says why the mode may change.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) saved.control, in(reg) saved.status) };
    }
}

/// Frees the calling thread's FLINT caches. Live values stay valid.
pub(crate) fn release_caches() {
    // SAFETY: it frees only what this thread has cached, and FLINT fills its caches again on demand.
    unsafe { flint3_sys::flint_cleanup() };
}

struct CacheOwner;

impl Drop for CacheOwner {
    fn drop(&mut self) {
        release_caches();
    }
}

thread_local! {
    static CACHE_OWNER: CacheOwner = const { CacheOwner };
    static QUIET: Cell<bool> = const { Cell::new(false) };
}

/// Arranges for the calling thread's FLINT caches to be freed when it exits.
pub(crate) fn own_caches() {
    // This fails only while the thread is already exiting.
    let _ = CACHE_OWNER.try_with(|_| ());
}

/// Sets whether a panic on this thread goes unprinted, and returns the previous setting.
pub(crate) fn set_quiet(quiet: bool) -> bool {
    QUIET.replace(quiet)
}

pub(crate) fn is_quiet() -> bool {
    QUIET.get()
}
