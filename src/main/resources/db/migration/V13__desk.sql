-- The day on which an edition was published, and the position of its front page.
alter table edition add column day date, add column front integer;

create function day_or_null(digits text) returns date language plpgsql as $$
begin
    return make_date(substr(digits, 1, 4)::integer, substr(digits, 5, 2)::integer, substr(digits, 7, 2)::integer);
exception when others then
    return null;
end
$$;
-- A film's edition is named by a day, a month or a year, and a number. A mutation's batch is named by its day.
update edition e
set day   = coalesce(b.day,
                     day_or_null(replace(substring(e.name from '^(\d{4}(?:-\d\d){0,2})-\d\d$'), '-', '') || '0101'),
                     day_or_null(substring(b.name from '^mt_(\d{8})_no'))),
    front = (select position from page p
             where p.roundtrip_id = e.roundtrip_id and p.edition = e.position and 'image' = any (p.roles)
             order by p.position limit 1)
from roundtrip r join batch b on b.id = r.batch_id
where r.id = e.roundtrip_id;
drop function day_or_null;
create index on edition (title, day);

alter table roundtrip
    -- Changes with its contents, its findings and its waivers.
    add column revision        text    not null default '',
    -- The titles that a rejection names, and the number of the others.
    add column rejected_titles text[]  not null default '{}',
    add column passed_titles   integer not null default 0,
    -- Its supplier's policy would have accepted it, but it was drawn for a person.
    add column spot_check      boolean not null default false;

alter table event
    -- A decision that a manager has taken back.
    add column withdrawn boolean not null default false,
    -- An earlier acceptance holds again, since the one that superseded it was withdrawn.
    add column restores  boolean not null default false;
drop index one_decision;
create unique index one_decision on event (roundtrip_id)
    where state in ('accepted', 'rejected') and kind = 'state' and not withdrawn and not restores;

alter table supplier
    add column auto_accept    boolean not null default false,
    add column review_percent integer not null default 10 check (review_percent between 0 and 100);

-- What was asked for in a lower roundtrip, and has been ticked off in this one.
create table tick (
    roundtrip_id bigint      not null references roundtrip,
    request      text        not null,
    ticked_by    text        not null,
    at           timestamptz not null,
    primary key (roundtrip_id, request)
);
