-- Times are milliseconds since 1970, and flags are 0 or 1. Each JSON object has a `format` number.

-- Everyone starts as a guest, who has nothing but sessions and submissions.
CREATE TABLE users (
    id BIGSERIAL PRIMARY KEY,
    created_at BIGINT NOT NULL
);

CREATE TABLE sessions (
    -- SHA-256 of the cookie, so that a copy of the database signs nobody in.
    token_hash TEXT PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at BIGINT NOT NULL
);

CREATE TABLE submissions (
    id BIGSERIAL PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    request_key TEXT,
    lesson TEXT NOT NULL,
    exercise TEXT NOT NULL,
    lesson_version TEXT NOT NULL,
    submitted_at BIGINT NOT NULL,
    -- A guest's try uses no attempt, even once an account has kept it.
    as_guest BIGINT NOT NULL DEFAULT 0,
    -- These are null until it is graded.
    graded_at BIGINT,
    outcome TEXT CHECK (outcome IN ('passed', 'failed', 'ungraded')),
    score BIGINT,
    grade TEXT,
    -- The build that made the grade. Null if grading failed.
    grader TEXT,
    -- Equal for submissions that must get the same grade.
    fingerprint TEXT,
    answer TEXT NOT NULL,
    UNIQUE (user_id, lesson, exercise, request_key)
);

CREATE INDEX submissions_by_fingerprint ON submissions (fingerprint);
-- Marks are read from here, without touching the long rows.
CREATE INDEX submission_marks ON submissions (user_id, lesson, exercise, outcome, score, submitted_at, as_guest);

-- One row for each submission that waits for its grade.
CREATE TABLE jobs (
    submission_id BIGINT PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    -- 0 is the quickest.
    lane BIGINT NOT NULL DEFAULT 0,
    -- By the database's clock. After it, anyone may take the job.
    leased_until BIGINT NOT NULL DEFAULT 0,
    claims BIGINT NOT NULL DEFAULT 0,
    -- Leases that ran out, and graders that died.
    lapses BIGINT NOT NULL DEFAULT 0,
    crashes BIGINT NOT NULL DEFAULT 0
);
