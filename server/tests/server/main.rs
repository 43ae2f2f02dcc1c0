//! The server's tests, as one program so that it is linked once.

mod backup;
mod commands;
mod crashes;
mod jobs;
mod limits;
mod operations;
mod programs;
mod submissions;
mod support;
mod trial;
