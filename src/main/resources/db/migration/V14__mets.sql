-- The folder that the profile checked: the top, or the payload of a bag. Keys start there, and paths at the top.
alter table roundtrip add column payload text not null default '';

-- An edition is known by its key from one roundtrip to the next. That is its folder, unless a METS describes it.
alter table edition
    add column key text collate "C",
    add column mets text collate "C",
    add column articles integer not null default 0,
    add column labels text[] not null default '{}';
update edition set key = folder;
alter table edition alter column key set not null;
drop index edition_roundtrip_id_folder_idx;
create index on edition (roundtrip_id, key);
