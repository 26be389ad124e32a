-- One row for each commit. The story is all that happened in it, and the changes are its new state.
CREATE TABLE batch (
    id      BIGINT PRIMARY KEY,
    story   VARBINARY NOT NULL,
    changes VARBINARY NOT NULL
);

-- State that recovery loads, as of the batch in `folded`.
CREATE TABLE live (
    kind VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    body VARBINARY NOT NULL,
    PRIMARY KEY (kind, name)
);

-- State that is only looked up by key: closed orders and used ClOrdIDs.
CREATE TABLE archive (
    kind VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    body VARBINARY NOT NULL,
    PRIMARY KEY (kind, name)
);

CREATE TABLE folded (batch BIGINT NOT NULL);
INSERT INTO folded VALUES (0);

-- Runs of outbound FIX messages. The epoch counts the session's sequence resets.
CREATE TABLE sent (
    session       VARCHAR NOT NULL,
    epoch         INT NOT NULL,
    last_sequence INT NOT NULL,
    messages      VARBINARY NOT NULL,
    PRIMARY KEY (session, epoch, last_sequence)
);
