//! One run of the command: its context, its clocks and its input.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use acnode::limits::MAX_FILE_BYTES;
use acnode::{Context, Curve, CurveText, Error, ErrorCode, Result, Token};

use crate::arguments::Common;
use crate::memory::MemoryWatch;

pub struct Session {
    context: Context,
    pub memory: MemoryWatch,
    start: Instant,
    time_limit: Option<Duration>,
    /// The time of building curves and computing results.
    pub spent: Duration,
    /// What the user should know besides the result, one line each.
    pub notes: Vec<String>,
    /// The files that curves came from.
    inputs: Vec<PathBuf>,
}

impl Session {
    pub fn new(common: &Common, token: Option<Token>) -> Self {
        let mut context = Context::new();
        context.set_threads(common.threads);
        context.set_filters(!common.no_filters);
        context.set_token(token);
        let (budget, json) = (common.memory.map(|mebibytes| mebibytes.saturating_mul(1 << 20)), common.json);
        budget.into_iter().for_each(|bytes| context.set_memory_budget(bytes));
        let watch = |bytes| MemoryWatch::start(bytes, move |error| drop(crate::report(error, &[], json)));
        Self {
            context,
            memory: budget.map(watch).unwrap_or_default(),
            start: Instant::now(),
            time_limit: common.timeout,
            spent: Duration::ZERO,
            notes: Vec::new(),
            inputs: Vec::new(),
        }
    }

    /// A library call, with what is left of the command's time limit.
    pub fn call<T>(&mut self, call: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        self.context.set_time_limit(self.time_limit.map(|limit| limit.saturating_sub(self.start.elapsed())));
        call(&self.context).map_err(|error| match (error.code(), self.time_limit) {
            (code @ ErrorCode::Timeout, Some(limit)) => {
                // The library knows only what was left of the limit.
                let stage = error.message().split_once(" passed").unwrap_or_default().1;
                Error::new(code, format!("the time limit of {} s passed{stage}", limit.as_secs_f64()))
            }
            _ => error,
        })
    }

    /// A call that counts towards `--time`.
    pub fn timed<T>(&mut self, call: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        let start = Instant::now();
        let result = self.call(call);
        self.spent += start.elapsed();
        result
    }

    pub fn curve(&mut self, source: &str) -> Result<Curve> {
        self.inputs.extend(Path::new(source).canonicalize());
        let is_name =
            source != "-" && !source.contains([',', ';', '=', '^', '{']) && !Path::new(source).exists();
        self.curve_from(&read(source)?).map_err(|error| match error.code() {
            code @ ErrorCode::Parse if is_name => {
                Error::new(code, format!("this is no file, and no formula: {}", error.message()))
            }
            _ => error,
        })
    }

    /// Writes what a library call gives to a file.
    pub fn save(&mut self, path: &Path, text: impl FnOnce(&Context) -> Result<String>) -> Result<()> {
        let refusal = |cause: &dyn std::fmt::Display| {
            Error::new(ErrorCode::InvalidInput, format!("cannot write {}: {cause}", path.display()))
        };
        if path.canonicalize().is_ok_and(|path| self.inputs.contains(&path)) {
            return Err(refusal(&"it is the input"));
        }
        let (text, _whole) = (self.call(text)?, self.memory.pause());
        std::fs::write(path, text).map_err(|fault| refusal(&fault))
    }

    pub fn curve_from(&mut self, text: &[u8]) -> Result<Curve> {
        let text = self.call(|context| CurveText::read(text, context))?;
        self.notes.extend_from_slice(text.notes());
        self.timed(|context| text.build(context))
    }
}

/// The bytes of a file or of standard input; or the argument itself, if it is a curve.
pub fn read(source: &str) -> Result<Vec<u8>> {
    let unreadable =
        |fault: std::io::Error| Error::new(ErrorCode::InvalidInput, format!("cannot read {source}: {fault}"));
    let path = Path::new(source);
    let is_file_name = path
        .extension()
        .and_then(|end| end.to_str())
        .is_some_and(|end| end.len() > 1 && end.chars().all(char::is_alphabetic));
    let reader: Box<dyn Read> = match source {
        "-" => Box::new(std::io::stdin()),
        _ if path.exists() || is_file_name => {
            let file = std::fs::File::open(path).map_err(unreadable)?;
            if file.metadata().is_ok_and(|about| about.len() > MAX_FILE_BYTES as u64) {
                return Err(Error::new(
                    ErrorCode::Limit,
                    format!("{source} is longer than the limit of {MAX_FILE_BYTES} bytes"),
                ));
            }
            Box::new(file)
        }
        _ => return Ok(source.into()),
    };
    let mut bytes = Vec::new();
    reader.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}
