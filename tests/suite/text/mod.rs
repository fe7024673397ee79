mod links;
mod parts;
