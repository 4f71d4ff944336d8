//! What the fuzz targets do with their bytes. `tests/api` runs the same on seeds and on random bytes.

pub mod arrays;
pub mod text;

const SECONDS_PER_CALL: f64 = 0.02;
const MEMORY_BYTES: usize = 64 << 20;
