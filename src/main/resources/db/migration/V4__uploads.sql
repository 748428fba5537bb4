-- An archive that arrives by tus. Its bytes are the file uploads/ID, and are synced up to "received".
create table upload (
    id             uuid primary key,
    supplier_id    bigint      not null references supplier,
    user_id        bigint      not null references account,
    metadata       text        not null,
    length         bigint      not null,
    received       bigint      not null default 0 check (received <= length),
    -- The one request that may write.
    writer         uuid,
    roundtrip_id   bigint references roundtrip on delete cascade,
    -- Below 500 the archive is refused. From 500 up the fault is ours, and it is tried again.
    problem_status int,
    problem_detail text,
    expires_at     timestamptz not null
);
