mod attr;
mod color;
mod limits;
mod notty;
mod patch;
