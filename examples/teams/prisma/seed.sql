-- The tables of schema.prisma and some sample rows. They are loaded into memory each time the server starts.
create table "User" (id serial primary key, name text not null, email text not null);
create table "Team" (id serial primary key, name text not null);
create table "Role" (id serial primary key, "teamId" int not null references "Team", name text not null,
  read boolean not null, edit boolean not null, share boolean not null, manage boolean not null);
create table "Membership" (id serial primary key, "teamId" int not null references "Team",
  "userId" int not null references "User", "roleId" int not null references "Role");
create table "Group" (id serial primary key, "teamId" int not null references "Team", name text not null);
create table "GroupMember" (id serial primary key, "groupId" int not null references "Group",
  "userId" int not null references "User");
create table "Folder" (id serial primary key, "teamId" int not null references "Team",
  "parentId" int references "Folder", name text not null);
create table "Share" (id serial primary key, "folderId" int not null references "Folder",
  "userId" int references "User", "groupId" int references "Group", edit boolean not null,
  check (("userId" is null) <> ("groupId" is null)));
create table "Document" (id serial primary key, "folderId" int not null references "Folder",
  "authorId" int not null references "User", title text not null, body text not null default '',
  review text not null default '', "deletedAt" timestamp(3));
create table "Link" (id serial primary key, "documentId" int not null references "Document" on delete cascade,
  token text not null unique);
create table "Digest" (id serial primary key, "userId" int not null references "User", text text not null);

insert into "User" (name, email) values
  ('Ada', 'ada@acme.example'), ('Ben', 'ben@acme.example'), ('Cleo', 'cleo@acme.example'),
  ('Dev', 'dev@studio.example'), ('Eve', 'eve@globex.example');
insert into "Team" (name) values ('Acme'), ('Globex');
insert into "Role" ("teamId", name, read, edit, share, manage) values
  (1, 'Owner', true, true, true, true), (1, 'Editor', true, true, true, false),
  (1, 'Viewer', true, false, false, false), (1, 'Guest', false, false, false, false),
  (2, 'Owner', true, true, true, true);
insert into "Membership" ("teamId", "userId", "roleId") values (1, 1, 1), (1, 2, 2), (1, 3, 3), (1, 4, 4), (2, 5, 5);
insert into "Group" ("teamId", name) values (1, 'Contractors');
insert into "GroupMember" ("groupId", "userId") values (1, 4);
insert into "Folder" ("teamId", "parentId", name) values
  (1, null, 'Company'), (1, null, 'Product'), (1, 2, 'Design'), (1, 3, 'Brand'), (1, 1, 'Support'), (2, null, 'Strategy');
insert into "Share" ("folderId", "userId", "groupId", edit) values (3, null, 1, true), (5, 3, null, true);
insert into "Document" ("folderId", "authorId", title, body, review, "deletedAt") values
  (1, 1, 'Handbook', 'We write things down, and we go home on time.', 'Legal wants a section on leave.', null),
  (5, 3, 'Refund policy', 'Any order can be returned within thirty days.', '', null),
  (2, 2, 'Roadmap', 'Spring: offline mode. Summer: the new editor.', 'Summer looks optimistic.', null),
  (3, 4, 'Onboarding sketches', 'Three screens, and no account until the last.', 'Ask for a quote before round two.', null),
  (4, 2, 'Logo guidelines', 'Leave room around the mark, and never stretch it.', 'The old mark is still on the van.', null),
  (2, 2, 'Old roadmap', 'Everything, by March.', '', now()),
  (6, 5, 'Five-year plan', 'Buy Acme.', '', null);
insert into "Link" ("documentId", token) values (5, 'sample-link');
