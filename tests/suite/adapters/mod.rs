mod conversions;
mod serde;
mod testing;
