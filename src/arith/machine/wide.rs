//! Vector instructions that are chosen when the program runs, and not when it is built.

/// Runs `kernel` with four doubles to a register where the processor has them. Only code that is
/// inlined into the kernel gains. No operation is fused, so results are the same on every processor.
#[inline(always)]
pub(crate) fn with_wide_vectors<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn wide<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: AVX2 is all that `wide` requires. The test above asked the processor and the system.
        return unsafe { wide(kernel) };
    }
    kernel()
}

/// Runs the kernel that uses `mul_add` where that is one instruction, and otherwise the other.
#[inline(always)]
pub(crate) fn with_fused_vectors<T>(fused: impl FnOnce() -> T, plain: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("avx2") && std::arch::is_x86_feature_detected!("fma") {
        #[target_feature(enable = "avx2,fma")]
        fn wide<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: `wide` requires just the two features that were tested above.
        return unsafe { wide(fused) };
    }
    if cfg!(target_arch = "aarch64") { fused() } else { plain() }
}
