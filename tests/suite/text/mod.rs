mod links;
mod monoid;
mod parts;
mod restyle;
mod stylize;
