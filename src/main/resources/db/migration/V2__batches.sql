create table batch (
    id          bigint generated always as identity primary key,
    supplier_id bigint not null references supplier,
    name        text   not null,
    own_order   text,
    unique (supplier_id, name)
);

create table roundtrip (
    id              bigint generated always as identity primary key,
    batch_id        bigint      not null references batch,
    name            text        not null,
    number          integer     not null,
    state           text        not null check (state in
        ('receiving', 'validating', 'in-review', 'accepted', 'rejected', 'failed', 'superseded')),
    profile         text        not null,
    profile_version text,
    -- The order that the latest validation went by.
    judged_order    text,
    fingerprint     text,
    created_at      timestamptz not null,
    active_at       timestamptz not null,
    completed_at    timestamptz,
    -- Corrections only: what the supplier said while it was receiving, and then the roundtrip that they lie over.
    corrections     boolean,
    base_id         bigint references roundtrip,
    -- Counts the validations, so that a job of an earlier one does nothing.
    run             integer     not null,
    checked_at      timestamptz,
    measured_at     timestamptz,
    failure         text,
    files           integer     not null,
    bytes           bigint      not null,
    pages           integer     not null,
    errors          integer     not null,
    waived          integer     not null,
    warnings        integer     not null,
    notices         integer     not null,
    decision        text check (decision in ('accept', 'reject')),
    decided_by      text,
    decided_at      timestamptz,
    reason          text,
    pages_seen      integer,
    sample_size     integer,
    sample_seen     integer,
    pictures_measured boolean,
    unique (batch_id, number),
    check ((decision is null) = (decided_at is null)),
    check (state <> 'accepted' or decision = 'accept'),
    check (state <> 'rejected' or decision = 'reject')
);
create unique index one_accepted_roundtrip on roundtrip (batch_id) where state = 'accepted';
create index on roundtrip (state, id);

create table event (
    id           bigint generated always as identity primary key,
    roundtrip_id bigint      not null references roundtrip,
    state        text        not null,
    actor        text        not null,
    at           timestamptz not null,
    reason       text        not null
);
create index on event (roundtrip_id);
create unique index one_decision on event (roundtrip_id) where state in ('accepted', 'rejected');

-- The large tables have no foreign keys: checking one for each row doubles the time of storing a batch.
create table file (
    roundtrip_id bigint           not null,
    path         text collate "C" not null,
    -- The path on disk, where that is not in NFC.
    spelling     text,
    size         bigint           not null,
    md5          text             not null,
    sha256       text collate "C" not null,
    -- The number of the roundtrip that delivered it, where that is another.
    inherited_from integer,
    primary key (roundtrip_id, path)
);
create index on file (roundtrip_id, sha256);

create table folder (
    roundtrip_id bigint           not null,
    path         text collate "C" not null,
    primary key (roundtrip_id, path)
);
