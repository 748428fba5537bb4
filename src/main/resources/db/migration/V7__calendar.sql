-- A day's papers are due this many days after it, at this time in the library's zone.
alter table supplier add deadline_days integer not null default 1, add deadline_time time not null default '12:00';

-- The day whose papers the batch holds, if it is of that kind.
alter table batch add day date;
create index on batch (day);
create index on edition (title, name);

-- No supplier means all of them, and no title all titles.
create table excuse (
    id          bigint generated always as identity primary key,
    supplier_id bigint references supplier,
    title       text,
    day         date not null,
    reason      text not null
);
create index on excuse (day);

create table title_dates (
    supplier_id bigint not null references supplier,
    title       text   not null,
    first_day   date,
    last_day    date,
    primary key (supplier_id, title)
);

create table overdue_told (
    supplier_id bigint not null references supplier,
    day         date   not null,
    title       text   not null,
    primary key (supplier_id, day, title)
);
