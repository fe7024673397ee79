mod embedded_text;
pub mod parser;
pub mod recordings;
pub mod spans;
