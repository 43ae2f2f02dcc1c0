-- Times are milliseconds since 1970.

-- Everyone starts as a guest, who has nothing but sessions and submissions.
CREATE TABLE users (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    created_at BIGINT NOT NULL
);

CREATE TABLE sessions (
    -- SHA-256 of the cookie, so that a copy of the database signs nobody in.
    token_hash TEXT PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at BIGINT NOT NULL
);

-- Also the queue of grading jobs: a row waits until it has an outcome.
CREATE TABLE submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    request_key TEXT,
    lesson TEXT NOT NULL,
    exercise TEXT NOT NULL,
    lesson_version TEXT NOT NULL,
    answer TEXT NOT NULL,
    submitted_at BIGINT NOT NULL,
    claimed_at BIGINT,
    claims BIGINT NOT NULL DEFAULT 0,
    outcome TEXT CHECK (outcome IN ('passed', 'failed', 'ungraded')),
    score BIGINT,
    grade TEXT,
    UNIQUE (user_id, lesson, exercise, request_key)
);

CREATE INDEX waiting_submissions ON submissions (user_id, id) WHERE outcome IS NULL;
