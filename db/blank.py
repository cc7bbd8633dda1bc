"""What the migrations up to one revision leave in a new file, which then need not wait for Alembic to load.

Later migrations are run on top of it. A test holds it to what the migrations themselves build.
"""

REVISION = "0004"
STATEMENTS = f"""
CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL, CONSTRAINT alembic_version_pkc PRIMARY KEY
    (version_num))

CREATE TABLE trainees (id INTEGER NOT NULL, name VARCHAR NOT NULL, CONSTRAINT pk_trainees PRIMARY KEY
    (id))

CREATE TABLE shifts (id INTEGER NOT NULL, station VARCHAR NOT NULL, name_en VARCHAR NOT NULL, name_hi
    VARCHAR NOT NULL, started DATETIME NOT NULL, seed INTEGER NOT NULL, reached INTEGER NOT NULL, layout
    VARCHAR NOT NULL, timetable VARCHAR NOT NULL, book VARCHAR NOT NULL, trainee_id INTEGER, mode VARCHAR
    NOT NULL, drill VARCHAR NOT NULL, drill_layout VARCHAR NOT NULL, drill_text VARCHAR NOT NULL, helps
    JSON NOT NULL, finished BOOLEAN NOT NULL, variant INTEGER, handed_over INTEGER, hand_over_note JSON,
    CONSTRAINT pk_shifts PRIMARY KEY (id), CONSTRAINT fk_shifts_trainee_id FOREIGN KEY(trainee_id)
    REFERENCES trainees (id))

CREATE TABLE results (id INTEGER NOT NULL, shift_id INTEGER NOT NULL, taken DATETIME NOT NULL, title JSON
    NOT NULL, score INTEGER NOT NULL, passed BOOLEAN NOT NULL, helps JSON NOT NULL, left_at INTEGER NOT
    NULL, findings JSON NOT NULL, recording BLOB NOT NULL, CONSTRAINT pk_results PRIMARY KEY (id),
    CONSTRAINT fk_results_shift_id FOREIGN KEY(shift_id) REFERENCES shifts (id))

CREATE TABLE commands (id INTEGER NOT NULL, shift_id INTEGER NOT NULL, time INTEGER NOT NULL, line VARCHAR
    NOT NULL, CONSTRAINT pk_commands PRIMARY KEY (id), CONSTRAINT fk_commands_shift_id FOREIGN
    KEY(shift_id) REFERENCES shifts (id))

CREATE TABLE events (id INTEGER NOT NULL, shift_id INTEGER NOT NULL, time INTEGER NOT NULL, event JSON NOT
    NULL, CONSTRAINT pk_events PRIMARY KEY (id), CONSTRAINT fk_events_shift_id FOREIGN KEY(shift_id)
    REFERENCES shifts (id))

CREATE TABLE entries (id INTEGER NOT NULL, register VARCHAR NOT NULL, serial INTEGER NOT NULL, shift_id
    INTEGER NOT NULL, dated VARCHAR NOT NULL, subject VARCHAR NOT NULL, closed BOOLEAN NOT NULL, words
    VARCHAR NOT NULL, CONSTRAINT pk_entries PRIMARY KEY (id), CONSTRAINT uq_entries_register_serial UNIQUE
    (register, serial), CONSTRAINT fk_entries_shift_id FOREIGN KEY(shift_id) REFERENCES shifts (id))

CREATE TABLE entry_values (id INTEGER NOT NULL, entry_id INTEGER NOT NULL, column_name VARCHAR NOT NULL,
    text VARCHAR NOT NULL, shift_id INTEGER NOT NULL, time INTEGER NOT NULL, CONSTRAINT pk_entry_values
    PRIMARY KEY (id), CONSTRAINT fk_entry_values_entry_id FOREIGN KEY(entry_id) REFERENCES entries (id),
    CONSTRAINT fk_entry_values_shift_id FOREIGN KEY(shift_id) REFERENCES shifts (id))

CREATE TABLE forms (id INTEGER NOT NULL, name VARCHAR NOT NULL, serial INTEGER NOT NULL, fields JSON NOT
    NULL, shift_id INTEGER, time INTEGER, handed_to VARCHAR, CONSTRAINT pk_forms PRIMARY KEY (id),
    CONSTRAINT uq_forms_name_serial UNIQUE (name, serial), CONSTRAINT fk_forms_shift_id FOREIGN
    KEY(shift_id) REFERENCES shifts (id))

CREATE INDEX ix_commands_shift_id ON commands (shift_id)

CREATE INDEX ix_events_shift_id ON events (shift_id)

CREATE INDEX ix_forms_shift_id ON forms (shift_id)

CREATE INDEX ix_results_shift_id ON results (shift_id)

CREATE INDEX ix_entries_register_subject_serial ON entries (register, subject, serial)

CREATE INDEX ix_entry_values_entry_id ON entry_values (entry_id)

CREATE TRIGGER entries_no_update BEFORE UPDATE OF id, register, serial, shift_id ON entries
    BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END

CREATE TRIGGER entries_no_delete BEFORE DELETE ON entries
    BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END

CREATE TRIGGER entry_values_no_update BEFORE UPDATE ON entry_values
    BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END

CREATE TRIGGER entry_values_no_delete BEFORE DELETE ON entry_values
    BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END

CREATE TRIGGER forms_no_update BEFORE UPDATE ON forms
    BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END

CREATE TRIGGER forms_no_delete BEFORE DELETE ON forms
    BEGIN SELECT RAISE(ABORT, 'a record is never overwritten or deleted'); END

CREATE TABLE lessons (id INTEGER NOT NULL, trainee_id INTEGER, lesson VARCHAR NOT NULL, taken DATETIME NOT
    NULL, right_answers INTEGER NOT NULL, PRIMARY KEY (id), FOREIGN KEY(trainee_id) REFERENCES trainees
    (id))

INSERT INTO alembic_version VALUES ('{REVISION}')
""".strip().split("\n\n")
