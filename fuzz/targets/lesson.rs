//! The lesson reader. The input is a zip, or else a folder as `tail -n +1` prints it:
//! `==> path <==`, then the file.

#![no_main]

// By its path, which spares building the rest of the server.
#[path = "../../server/src/library/archive.rs"]
mod archive;

use lessons::authoring::{Files, Passage, Task, read_lesson};

fn folder(bytes: &[u8]) -> Files {
    if let Ok(files) = archive::unpack(bytes) {
        return files;
    }
    let text = String::from_utf8_lossy(bytes);
    let files = text.split("==> ").filter_map(|file| file.split_once(" <==\n"));
    files.map(|(path, text)| (path.to_owned(), text.into())).collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let files = folder(bytes);
    if archive::check(&files).is_ok() {
        assert_eq!(archive::unpack(&archive::pack("a", &files).unwrap()).as_ref(), Ok(&files));
    }
    let Ok(lesson) = read_lesson(&files) else { return };
    for passage in &lesson.prose.original.passages {
        assert!(!matches!(passage, Passage::Html(html) if html.contains("<script")));
    }
    for exercise in &lesson.exercises {
        let Task::Write(write) = &exercise.task else { continue };
        for solution in write.right.iter().chain(&write.wrong) {
            let program = write.task.template.assemble(&solution.parts);
            let compiled = write.task.compile(&program, Default::default());
            if compiled.program.is_some() {
                write.task.violations(&program, &compiled.outline);
            }
        }
    }
});
