mod demos;
#[cfg(unix)]
mod grep;
#[cfg(unix)]
mod links;
#[cfg(unix)]
mod recipes;
#[cfg(unix)]
mod status;
