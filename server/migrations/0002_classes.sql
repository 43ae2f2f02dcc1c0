-- Times are milliseconds since 1970, and flags are 0 or 1. Secrets are kept as SHA-256 digests.

-- A guest who signs up keeps their row in users, and so their submissions.
CREATE TABLE accounts (
    user_id BIGINT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    username TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    role TEXT NOT NULL CHECK (role IN ('student', 'instructor', 'administrator')),
    password_hash TEXT NOT NULL
);

-- One-time links: an invitation has a role, and a password reset has a user.
CREATE TABLE links (
    token_hash TEXT PRIMARY KEY,
    role TEXT,
    user_id BIGINT REFERENCES users ON DELETE CASCADE,
    issuer_id BIGINT REFERENCES users ON DELETE CASCADE,
    expires_at BIGINT NOT NULL
);

CREATE TABLE api_tokens (
    id BIGSERIAL PRIMARY KEY,
    token_hash TEXT NOT NULL UNIQUE,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    name TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE classes (
    id BIGSERIAL PRIMARY KEY,
    name TEXT NOT NULL,
    code TEXT UNIQUE
);

-- A seat from a roster has a code until someone takes it, and a user from then on.
CREATE TABLE members (
    id BIGSERIAL PRIMARY KEY,
    class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
    user_id BIGINT REFERENCES users ON DELETE CASCADE,
    teaching BIGINT NOT NULL DEFAULT 0,
    name TEXT,
    number TEXT NOT NULL DEFAULT '',
    email TEXT NOT NULL DEFAULT '',
    code TEXT UNIQUE,
    UNIQUE (class_id, user_id)
);

CREATE INDEX members_by_user ON members (user_id);

CREATE TABLE assignments (
    class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson TEXT NOT NULL,
    assigned_at BIGINT NOT NULL,
    opens_at BIGINT,
    due_at BIGINT,
    attempts BIGINT,
    PRIMARY KEY (class_id, lesson)
);

CREATE TABLE extensions (
    member_id BIGINT NOT NULL REFERENCES members ON DELETE CASCADE,
    class_id BIGINT NOT NULL,
    lesson TEXT NOT NULL,
    due_at BIGINT,
    extra_attempts BIGINT NOT NULL,
    PRIMARY KEY (member_id, lesson),
    FOREIGN KEY (class_id, lesson) REFERENCES assignments ON DELETE CASCADE
);

-- Lessons written here, each with its one draft.
CREATE TABLE lessons (
    id TEXT PRIMARY KEY,
    slug TEXT NOT NULL,
    title TEXT NOT NULL,
    revision BIGINT NOT NULL DEFAULT 1,
    edited BIGINT NOT NULL,
    editor_id BIGINT REFERENCES users ON DELETE SET NULL,
    draft_digest TEXT NOT NULL,
    published_digest TEXT,
    published_revision BIGINT NOT NULL DEFAULT 0,
    withdrawn BIGINT NOT NULL DEFAULT 0,
    -- A zip of the plain format.
    draft BYTEA NOT NULL
);

CREATE TABLE lesson_authors (
    lesson TEXT NOT NULL REFERENCES lessons ON DELETE CASCADE,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    PRIMARY KEY (lesson, user_id)
);

-- What was published, and each built-in lesson as every release had it. The files never change.
CREATE TABLE lesson_versions (
    lesson TEXT NOT NULL,
    number BIGINT NOT NULL,
    digest TEXT NOT NULL,
    published_at BIGINT NOT NULL,
    publisher_id BIGINT REFERENCES users ON DELETE SET NULL,
    files BYTEA NOT NULL,
    PRIMARY KEY (lesson, number)
);

-- Verifying and regrading, so that any server can report on what another one is doing.
CREATE TABLE errands (
    id BIGSERIAL PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    subject TEXT NOT NULL,
    done BIGINT NOT NULL DEFAULT 0,
    total BIGINT NOT NULL,
    heard_at BIGINT NOT NULL,
    conclusion TEXT
);

-- New grades that wait for an instructor to accept them.
CREATE TABLE regrades (
    submission_id BIGINT NOT NULL REFERENCES submissions ON DELETE CASCADE,
    errand_id BIGINT NOT NULL REFERENCES errands ON DELETE CASCADE,
    -- When the grade that it would replace was recorded.
    old_graded_at BIGINT NOT NULL,
    lesson_version TEXT NOT NULL,
    grader TEXT NOT NULL,
    outcome TEXT NOT NULL,
    score BIGINT NOT NULL,
    answer TEXT NOT NULL,
    grade TEXT NOT NULL,
    PRIMARY KEY (submission_id, errand_id)
);
