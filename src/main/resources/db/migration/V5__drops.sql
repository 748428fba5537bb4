create table drop_folder (
    id           bigint generated always as identity primary key,
    supplier_id  bigint      not null references supplier,
    name         text        not null,
    state        text        not null default 'arriving',
    cause        text,
    roundtrip_id bigint references roundtrip on delete set null,
    files        bigint      not null default 0,
    bytes        bigint      not null default 0,
    -- The folder's own times, which each scan compares, and a hash of all names, sizes and times below it.
    stamp        text        not null default '',
    signature    text        not null default '',
    still_since  timestamptz not null default now(),
    next_look    timestamptz,
    -- The delivery that was picked up had no transfer_acknowledged, so the one that lies there is Newsdock's.
    own_marker   boolean     not null default false,
    changed_at   timestamptz not null default now(),
    unique (supplier_id, name)
);
create index on drop_folder (state);
