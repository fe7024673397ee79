mod diff;
mod sgr;
