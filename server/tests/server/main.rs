//! The server's tests, as one program so that it is linked once.

mod accounts;
mod authoring;
mod backup;
mod classes;
mod commands;
mod connections;
mod crashes;
mod deadlines;
mod drafts;
mod fixtures;
mod installing;
mod jobs;
mod limits;
mod operations;
mod programs;
mod quotas;
mod roles;
mod school;
mod submissions;
mod support;
mod trial;
mod writes;
