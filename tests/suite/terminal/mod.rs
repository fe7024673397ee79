mod detect;
mod downgrade;
mod fit;
