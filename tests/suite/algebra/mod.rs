mod attr;
mod color;
mod notty;
mod patch;
