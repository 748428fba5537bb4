-- Names are kept as text, so that an entry outlives whatever it tells of.
create table audit_entry (
    id      bigint generated always as identity primary key,
    at      timestamptz not null default clock_timestamp(),
    actor   text        not null,
    action  text        not null,
    subject text        not null,
    detail  text        not null
);
create index on audit_entry (at);
create index on audit_entry (lower(actor), id);
create index on audit_entry (action, id);

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
    raise exception 'The audit trail is append-only: % is refused.', tg_op;
end
$$;
create trigger append_only before update or delete or truncate on audit_entry
    for each statement execute function refuse_audit_change();
-- An ordinary trigger sleeps in a session that calls itself a replica.
alter table audit_entry enable always trigger append_only;

alter table account
    add column oidc_issuer  text,
    add column oidc_subject text,
    add unique (oidc_issuer, oidc_subject),
    add check ((oidc_issuer is null) = (oidc_subject is null));
