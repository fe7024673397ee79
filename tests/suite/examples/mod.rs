mod demos;
#[cfg(unix)]
mod grep;
#[cfg(unix)]
mod status;
