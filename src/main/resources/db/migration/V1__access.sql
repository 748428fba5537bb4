create table supplier (
    id         bigint generated always as identity primary key,
    name       text        not null,
    profile    text,
    standing_order text,
    corrections_only boolean not null,
    created_at timestamptz not null
);
-- A supplier's name is also a folder's, and some file systems ignore case.
create unique index supplier_name on supplier (lower(name));

create table account (
    id            bigint generated always as identity primary key,
    name          text        not null,
    role          text        not null check (role in ('supplier', 'operator', 'manager', 'admin')),
    supplier_id   bigint references supplier,
    password_hash text,
    disabled      boolean     not null,
    language      text,
    created_at    timestamptz not null,
    check ((role = 'supplier') = (supplier_id is not null))
);
create unique index account_name on account (lower(name));

create table token (
    id         bigint generated always as identity primary key,
    user_id    bigint      not null references account,
    label      text        not null,
    hash       text        not null unique,
    created_at timestamptz not null,
    revoked_at timestamptz
);
create index on token (user_id);

create table session (
    hash       text primary key,
    user_id    bigint      not null references account,
    csrf       text        not null,
    expires_at timestamptz not null
);

create table sign_in_attempt (
    id   bigint generated always as identity primary key,
    name text        not null,
    at   timestamptz not null default now()
);
create index on sign_in_attempt (name);
