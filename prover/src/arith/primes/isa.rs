//! Run-time choice of vector instructions.
//!
//! A hot loop is written once, in plain Rust, and inlined by [`Isa::run`] into one function per
//! instruction set. `SURDCERT_PORTABLE=1` forces the portable path. All paths give the same results.

use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

/// An instruction set that this CPU has: only detection can make one.
#[derive(Clone, Copy, Debug)]
pub struct Isa(Level);

impl Isa {
    /// Every path that this CPU can run, slowest first.
    pub fn available() -> impl Iterator<Item = Isa> {
        let levels = [
            (Level::Portable, true),
            #[cfg(target_arch = "x86_64")]
            (Level::Avx2, x86::has_avx2()),
            #[cfg(target_arch = "x86_64")]
            (Level::Avx512, x86::has_avx512()),
        ];
        levels.into_iter().filter_map(|(level, present)| present.then_some(Isa(level)))
    }

    /// The fastest path, unless the environment asks for the portable one.
    pub fn chosen() -> Isa {
        static CHOSEN: LazyLock<Isa> = LazyLock::new(|| {
            let portable = std::env::var_os("SURDCERT_PORTABLE").is_some_and(|value| value == "1");
            Isa::available().last().filter(|_| !portable).unwrap_or(Isa(Level::Portable))
        });
        *CHOSEN
    }

    pub fn level(self) -> Level {
        self.0
    }

    /// Runs `work`, compiled for this instruction set as far as it is `#[inline(always)]`.
    #[inline(always)]
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        match self.0 {
            Level::Portable => work(),
            // SAFETY: `available` detected the features.
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => unsafe { x86::with_avx2(work) },
            // SAFETY: `available` detected the features.
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => unsafe { x86::with_avx512(work) },
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    pub fn has_avx2() -> bool {
        is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt")
    }

    pub fn has_avx512() -> bool {
        has_avx2()
            && is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx512vpopcntdq")
    }

    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    pub fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt,avx512f,avx512bw,avx512vl,avx512vpopcntdq")]
    pub fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
}
