alter table roundtrip add column purged_at timestamptz;

-- While a check is under way, `reached` is the last path that it has read.
create table recheck (
    roundtrip_id bigint primary key references roundtrip,
    reached      text collate "C",
    verified_at  timestamptz
);

create table damage (
    id           bigint generated always as identity primary key,
    roundtrip_id bigint           not null references roundtrip,
    path         text collate "C" not null,
    fault        text             not null check (fault in ('missing', 'changed', 'unreadable')),
    found_at     timestamptz      not null default now(),
    alerted      boolean          not null default false,
    unique (roundtrip_id, path)
);
