//! How long computations report on themselves.

/// Receives news of the work. `()` ignores it.
pub trait Progress: Sync {
    /// A stage of so many steps begins.
    fn stage(&self, _name: &str, _steps: u64) {}
    fn advance(&self, _steps: u64) {}
    /// Something that the user should hear before the result, such as the cost of a long run.
    fn notice(&self, _text: &str) {}
}

impl Progress for () {}

/// A rough time in words.
pub fn duration(seconds: f64) -> String {
    match seconds {
        ..1.5 => "a second or less".into(),
        ..120.0 => format!("about {seconds:.0} seconds"),
        ..7200.0 => format!("about {:.0} minutes", seconds / 60.0),
        _ => format!("about {:.0} hours", seconds / 3600.0),
    }
}

/// Says what `work` will cost, if that is long enough to matter.
pub fn announce(progress: &dyn Progress, work: &str, core_seconds: f64) {
    if core_seconds > 20.0 {
        progress.notice(&format!("{work}: {} on one core", duration(core_seconds)));
    }
}
