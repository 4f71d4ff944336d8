//! The argument that names or gives a curve.

/// A curve may start with a minus sign, but a misspelt option is no curve.
pub fn source(text: &str) -> Result<String, String> {
    if text.starts_with("--") && !text.contains(',') {
        Err("there is no such option".into())
    } else {
        Ok(text.into())
    }
}
