-- lower() follows the locale of the database, and under C it leaves Å as it is. fold() takes the best collation that
-- this server has, and failing all of them knows the letters of Western Europe.
do $$
declare
    known text = (select collname
                  from unnest(array['pg_c_utf8', 'und-x-icu', 'C.utf8', 'en_US.utf8', 'en_US.UTF-8'])
                           with ordinality as wanted (name, rank)
                  join pg_collation on collname = wanted.name and collnamespace = to_regnamespace('pg_catalog')
                      and collencoding in (-1, pg_char_to_encoding('UTF8'))
                  order by rank limit 1);
begin
    execute format(
        'create function fold(text) returns text language sql immutable strict parallel safe return %s',
        case when known is null
             then 'translate(lower(normalize($1) collate "C"), ''ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŒŠŽŸ'', ''àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþœšžÿ'')'
             else format('lower(normalize($1) collate %I)', known) end);
end
$$;

-- Such a database may hold both Åse and åse already. They keep their names, and are told apart by a number.
alter table supplier add column namesake integer not null default 0;
update supplier set namesake = earlier.count
from (select id, row_number() over (partition by fold(name) order by id) - 1 as count from supplier) earlier
where earlier.id = supplier.id and earlier.count > 0;
drop index supplier_name;
create unique index supplier_name on supplier (fold(name), namesake);

alter table account add column namesake integer not null default 0;
update account set namesake = earlier.count
from (select id, row_number() over (partition by fold(name) order by id) - 1 as count from account) earlier
where earlier.id = account.id and earlier.count > 0;
drop index account_name;
create unique index account_name on account (fold(name), namesake);

drop index audit_entry_lower_id_idx;
create index on audit_entry (fold(actor), id);
create index on batch (fold(name));
create index on roundtrip (fold(name));

-- The latest days of one supplier, for its front page and for proposing its order.
create index on batch (supplier_id, day);

create table title_name (
    supplier_id bigint not null references supplier,
    title       text not null,
    name        text not null,
    primary key (supplier_id, title)
);
