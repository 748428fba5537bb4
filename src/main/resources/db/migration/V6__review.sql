create table waiver (
    id           bigint generated always as identity primary key,
    roundtrip_id bigint      not null references roundtrip,
    author       text        not null,
    at           timestamptz not null,
    reason       text        not null,
    codes        text        not null,
    -- The waiver of the previous roundtrip that this one continues, and the roundtrip in which it was first given.
    continues    bigint references waiver,
    carried_from integer,
    withdrawn_by text,
    withdrawn_at timestamptz
);
create index on waiver (roundtrip_id);

-- What a waiver covers, in a form that outlasts a new check and can be compared with the next roundtrip.
create table waived (
    waiver_id bigint not null references waiver,
    likeness  text   not null,
    bytes     text   not null,
    primary key (waiver_id, likeness)
);

create table note (
    id           bigint generated always as identity primary key,
    roundtrip_id bigint           not null references roundtrip,
    scope        text             not null check (scope in ('page', 'edition', 'roundtrip')),
    about        text collate "C" not null,
    category     text             not null,
    internal     boolean          not null,
    text         text             not null,
    author       text             not null,
    at           timestamptz      not null
);
create index on note (roundtrip_id);

create table seen (
    roundtrip_id bigint           not null references roundtrip,
    key          text collate "C" not null,
    seen_by      text             not null,
    at           timestamptz      not null,
    primary key (roundtrip_id, key)
);

create table claim (
    roundtrip_id bigint primary key references roundtrip,
    holder       text        not null,
    expires_at   timestamptz not null
);
