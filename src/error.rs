//! The one error type, with the codes that the C API and the command share.

/// What kind of failure an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The text is not JSON, or not an expression.
    Parse,
    /// The input is well formed, but describes no curve.
    InvalidInput,
    /// An index or another argument of a call is out of range.
    InvalidArgument,
    /// The input is past one of the [`limits`](crate::limits), or past the memory budget.
    Limit,
    /// The time limit passed.
    Timeout,
    /// The caller cancelled.
    Cancelled,
    /// The operation needs a bounded curve.
    Unbounded,
    /// A map from a square-root curve is not one-to-one almost everywhere.
    NotBirational,
    /// An implicit curve splits over the complex numbers.
    Reducible,
    /// A curve of positive genus has no rational parametrization.
    NotRational,
    /// Doubles cannot keep two features apart.
    Precision,
    /// The operation is not offered for this kind of curve.
    Unsupported,
    /// The answer could not be proved.
    Uncertified,
    /// A bug in this library.
    Internal,
}

impl ErrorCode {
    /// The name used in JSON, such as `invalid_input`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Parse => "parse",
            Self::InvalidInput => "invalid_input",
            Self::InvalidArgument => "invalid_argument",
            Self::Limit => "limit",
            Self::Timeout => "timeout",
            Self::Cancelled => "cancelled",
            Self::Unbounded => "unbounded",
            Self::NotBirational => "not_birational",
            Self::Reducible => "reducible",
            Self::NotRational => "not_rational",
            Self::Precision => "precision",
            Self::Unsupported => "unsupported",
            Self::Uncertified => "uncertified",
            Self::Internal => "internal",
        }
    }
}

/// A failure, with a message that names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    code: ErrorCode,
    /// Whether a timeout names what it stopped.
    has_stage: bool,
    message: Box<str>,
}

/// The members of a set that a step works on.
#[derive(Clone, Copy)]
pub(crate) enum Members {
    Unknown,
    Pair([u32; 2]),
    /// The first and the last.
    Range([u32; 2]),
}

/// The result of every fallible call.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error of the given kind.
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, has_stage: false, message: message.into().into() }
    }

    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    /// The cause and the place, for people.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The error for a caught panic.
    pub fn from_panic(payload: &(dyn std::any::Any + Send)) -> Self {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Self::new(ErrorCode::Internal, format!("a bug in acnode: {text}"))
    }

    /// Says which part of the input the error belongs to.
    pub(crate) fn within(self, place: impl std::fmt::Display) -> Self {
        match self.code {
            ErrorCode::Timeout | ErrorCode::Cancelled => self,
            code => Self::new(code, format!("{place}: {}", self.message)),
        }
    }

    /// Says what a timeout stopped, unless that is known more closely already.
    pub(crate) fn during(self, stage: &str, members: Members) -> Self {
        if self.code != ErrorCode::Timeout || self.has_stage {
            return self;
        }
        let members = match members {
            Members::Unknown => String::new(),
            Members::Pair([a, b]) | Members::Range([a, b]) if a == b => format!(", on member {a}"),
            Members::Pair([a, b]) => format!(", on members {a} and {b}"),
            Members::Range([a, b]) => format!(", on members {a} to {b}"),
        };
        Self { has_stage: true, ..Self::new(self.code, format!("{} while {stage}{members}", self.message)) }
    }
}

/// `error!(Code, "format", …)` makes an [`Error`].
macro_rules! error {
    ($code:ident, $($format:tt)*) => {
        $crate::error::Error::new($crate::error::ErrorCode::$code, format!($($format)*))
    };
}

/// `ensure!(condition, Code, "format", …)` returns an [`Error`] unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $code:ident, $($format:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::error!($code, $($format)*));
        }
    };
}

pub(crate) use {ensure, error};
