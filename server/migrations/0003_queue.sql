-- One row, which `/readyz` rewrites to learn whether writes commit.
CREATE TABLE readiness (
    only_row BIGINT PRIMARY KEY,
    checks BIGINT NOT NULL
);

-- The job waits as though it had been submitted this many milliseconds later, so that users take turns.
ALTER TABLE jobs ADD COLUMN delay BIGINT NOT NULL DEFAULT 0;
