mod embedded_text;
mod parser;
mod recordings;
mod spans;
