-- Times are milliseconds since 1970, and flags are 0 or 1.

-- Each time that an assignment was taken back, so that setting it again gives nobody new attempts.
CREATE TABLE removed_assignments (
    id BIGSERIAL PRIMARY KEY,
    class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson TEXT NOT NULL,
    -- When it was first set.
    assigned_at BIGINT NOT NULL,
    removed_at BIGINT NOT NULL,
    restored_at BIGINT
);

CREATE INDEX removed_assignments_by_class ON removed_assignments (class_id, lesson);

-- Extensions that come back if their assignment does.
CREATE TABLE removed_extensions (
    member_id BIGINT NOT NULL REFERENCES members ON DELETE CASCADE,
    class_id BIGINT NOT NULL,
    lesson TEXT NOT NULL,
    due_at BIGINT,
    extra_attempts BIGINT NOT NULL,
    PRIMARY KEY (member_id, lesson)
);

-- Extensions that come back if their student does.
CREATE TABLE saved_extensions (
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    class_id BIGINT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson TEXT NOT NULL,
    due_at BIGINT,
    extra_attempts BIGINT NOT NULL,
    PRIMARY KEY (user_id, class_id, lesson)
);

-- The log of links that set a password.
CREATE TABLE password_resets (
    id BIGSERIAL PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    issuer_id BIGINT REFERENCES users ON DELETE SET NULL,
    token_hash TEXT NOT NULL,
    issued_at BIGINT NOT NULL,
    used_at BIGINT,
    -- The issuer may have used the link themselves, and so may know the present password.
    exposed BIGINT NOT NULL DEFAULT 0
);

CREATE INDEX password_resets_by_user ON password_resets (user_id);

-- A link lasts seven days.
INSERT INTO password_resets (user_id, issuer_id, token_hash, issued_at)
SELECT user_id, issuer_id, token_hash, expires_at - 604800000 FROM links WHERE user_id IS NOT NULL;

CREATE INDEX sessions_by_user ON sessions (user_id);
