import type { Account } from "@/lib/account";
import type { Access } from "@/lib/overview";

export function Avatar({ person }: { person: { id: number; name?: string } }) {
  return (
    <span aria-hidden className="avatar" style={{ background: `oklch(0.55 0.13 ${person.id * 67 + 200})` }}>
      {person.name?.[0]}
    </span>
  );
}

const LABELS = { edit: "Can edit", read: "Can read", none: "Hidden" };

export function AccessBadge({ access }: { access: Access }) {
  return <span className={`badge ${access}`}>{LABELS[access]}</span>;
}

export function rolesOf({ memberships }: Account) {
  return memberships.map(({ role, team }) => `${team?.name} ${role?.name.toLowerCase()}`).join(", ");
}
