import { Power } from "@/lib/power";

const many = (count: number, noun: string) => `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;

/** It takes no props: below a guarded page, the request's power is the current one. */
export async function Abilities() {
  const power = Power.current();
  const [read, edit, share] = await Promise.all([
    power["documents!"]().count(),
    power["updatableDocuments!"]().count(),
    power["shareableFolders!"]().count(),
  ]);
  const abilities: [allowed: boolean, what: string][] = [
    [read > 0, `Read ${many(read, "document")}`],
    [edit > 0, `Edit ${many(edit, "document")}`],
    [share > 0, "Share folders and make links"],
    [power["memberships?"](), "See who is on the team"],
    [power["updatableRoles?"](), "Change what a role may do"],
    [power["destroyableDocuments?"](), "Empty the trash"],
  ];
  return (
    <section className="card" aria-label="What you can do">
      <h2>What you can do</h2>
      <ul className="abilities">
        {abilities.map(([allowed, what]) => (
          <li key={what} className={allowed ? "yes" : "no"}>
            <span role="img" aria-label={allowed ? "Yes:" : "No:"}>
              {allowed ? "✓" : "✕"}
            </span>
            {what}
          </li>
        ))}
      </ul>
    </section>
  );
}
