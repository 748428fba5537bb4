create table subscription (
    id          bigint generated always as identity primary key,
    channel     text        not null check (channel in ('mail', 'webhook')),
    address     text        not null,
    -- Signing needs the secret itself, so it cannot be stored as a hash.
    secret      text,
    events      text[]      not null,
    supplier_id bigint references supplier,
    created_by  text        not null,
    created_at  timestamptz not null default now(),
    removed_at  timestamptz
);

create table notification (
    id              bigint generated always as identity primary key,
    message_id      uuid        not null default gen_random_uuid(),
    subscription_id bigint      not null references subscription,
    event           text        not null,
    supplier_id     bigint      not null references supplier,
    roundtrip_id    bigint,
    subject         text        not null,
    detail          text        not null,
    state           text        not null default 'waiting' check (state in ('waiting', 'sent', 'cancelled')),
    created_at      timestamptz not null default now(),
    attempts        int         not null default 0,
    next_attempt_at timestamptz default now(),
    last_fault      text,
    sent_at         timestamptz
);
create index on notification (subscription_id, next_attempt_at) where state = 'waiting';
