mod links;
mod monoid;
mod parts;
