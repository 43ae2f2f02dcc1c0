-- Times are milliseconds since 1970, and flags are 0 or 1.

-- Null if the draft was last saved before there was a history.
ALTER TABLE lessons ADD COLUMN saved_at BIGINT;
-- Whether exercise_ids also has the ids of the versions that were published before it existed.
ALTER TABLE lessons ADD COLUMN ids_recorded BIGINT NOT NULL DEFAULT 0;

-- The last revision that was wholly this author's own import.
ALTER TABLE lesson_authors ADD COLUMN imported_revision BIGINT NOT NULL DEFAULT 0;
-- The revision in which someone else replaced this author's work, until the author saves again.
ALTER TABLE lesson_authors ADD COLUMN replaced_revision BIGINT;

-- The last change to each file of a draft. The empty path stands for the files that have no row.
CREATE TABLE draft_changes (
    lesson TEXT NOT NULL REFERENCES lessons ON DELETE CASCADE,
    path TEXT NOT NULL,
    revision BIGINT NOT NULL,
    editor_id BIGINT REFERENCES users ON DELETE SET NULL,
    imported BIGINT NOT NULL,
    PRIMARY KEY (lesson, path)
);

INSERT INTO draft_changes (lesson, path, revision, editor_id, imported)
SELECT id, '', revision, editor_id, 1 - edited FROM lessons;

-- Earlier states of a draft.
CREATE TABLE draft_history (
    lesson TEXT NOT NULL REFERENCES lessons ON DELETE CASCADE,
    revision BIGINT NOT NULL,
    saved_at BIGINT,
    editor_id BIGINT REFERENCES users ON DELETE SET NULL,
    replaced_at BIGINT NOT NULL,
    replacer_id BIGINT REFERENCES users ON DELETE SET NULL,
    cause TEXT NOT NULL CHECK (cause IN ('editing', 'removal', 'import', 'restoration')),
    -- What its files take up.
    bytes BIGINT NOT NULL DEFAULT 0,
    PRIMARY KEY (lesson, revision)
);

CREATE INDEX draft_history_by_replacer ON draft_history (replacer_id);

-- The files in which a state differs from the next one. Null if the file was not there yet.
CREATE TABLE draft_history_files (
    lesson TEXT NOT NULL,
    revision BIGINT NOT NULL,
    path TEXT NOT NULL,
    content BYTEA,
    PRIMARY KEY (lesson, revision, path),
    FOREIGN KEY (lesson, revision) REFERENCES draft_history ON DELETE CASCADE
);

-- Every id that an exercise of the lesson has had. Marks are filed under it, so it is never given again.
CREATE TABLE exercise_ids (
    lesson TEXT NOT NULL REFERENCES lessons ON DELETE CASCADE,
    exercise TEXT NOT NULL,
    -- Of the request that added the exercise, so that repeating it adds no other.
    request_key TEXT,
    PRIMARY KEY (lesson, exercise)
);

INSERT INTO exercise_ids (lesson, exercise)
SELECT DISTINCT l.id, s.exercise FROM submissions s JOIN lessons l ON l.id = replace(s.lesson, '.draft', '');

CREATE INDEX lessons_by_editor ON lessons (editor_id);
CREATE INDEX lesson_versions_by_publisher ON lesson_versions (publisher_id);
