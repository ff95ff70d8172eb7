import { AccessBadge, Avatar, rolesOf } from "@/components/badges";
import { guard } from "@/lib/guard";
import { overview } from "@/lib/overview";

export default guard.skip("the demonstration's front door", async () => {
  const { accounts, rows } = await overview();
  return (
    <section className="card">
      <h1>Who sees what</h1>
      <p className="quiet">
        Two teams, five people, and one file of rules. Pick a person to use the application as them. Change a
        role or share a folder, and this table follows.
      </p>
      <form action="/sign-in" method="post" className="scrolls">
        <input type="hidden" name="enter" />
        <table className="matrix">
          <thead>
            <tr>
              <td />
              {accounts.map((account) => (
                <th key={account.id}>
                  <button name="person" value={account.id}>
                    <Avatar person={account} />
                    {account.name} <small>{rolesOf(account)}</small>
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, title, place, access }) => (
              <tr key={id}>
                <th scope="row">
                  {title} <small>{place}</small>
                </th>
                {access.map((level, index) => (
                  <td key={index}>
                    <AccessBadge access={level} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </form>
      <p className="quiet">
        As the data starts out, Support is shared with Cleo, and Design is shared with the Contractors group,
        which Dev is in. Brand is inside Design, so he has that too. Anyone may open{" "}
        <a href="/shared/sample-link">this public link</a>.
      </p>
    </section>
  );
});
