-- Positions change with each check, so a link names its edition by what does not. Two editions of a faulty delivery can
-- have one key.
create table edition_link (
    id           bigint generated always as identity primary key,
    hash         text        not null unique,
    roundtrip_id bigint      not null references roundtrip,
    edition_key  text        not null,
    edition_name text        not null,
    edition_mets text,
    -- Null if the administrator's token made it.
    user_id      bigint references account,
    created_by   text        not null,
    created_at   timestamptz not null,
    expires_at   timestamptz not null,
    revoked_at   timestamptz
);
create index on edition_link (roundtrip_id);

-- The provider of single sign-on wants its ID token back at the sign-out.
alter table session add column id_token text;
