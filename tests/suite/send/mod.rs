mod invisible;
mod rules;
mod tmux;
mod verbatim;
