import Link from "next/link";
import type { ReactNode } from "react";
import { Avatar, rolesOf } from "@/components/badges";
import { currentAccount, sampleAccounts } from "@/lib/session";
import "./style.css";

export const metadata = { title: "Teams, a Lictor example" };

export const dynamic = "force-dynamic";

// lictor-public: it lists the sample people that a visitor can act as
export default async function Layout({ children }: { children: ReactNode }) {
  const current = await currentAccount();
  const accounts = await sampleAccounts();
  return (
    <html lang="en">
      <body>
        <header>
          <nav>
            <strong>Teams</strong>
            <Link href="/">Documents</Link>
            <Link href="/team">Team</Link>
            <Link href="/trash">Trash</Link>
            <Link href="/people">Who sees what</Link>
          </nav>
          <form action="/sign-in" method="post" className="people" aria-label="View as">
            <small>View as</small>
            {accounts.map((account) => (
              <button
                key={account.id}
                name="person"
                value={account.id}
                aria-pressed={account.id === current?.id}
              >
                <Avatar person={account} />
                <span>
                  {account.name} <small>{rolesOf(account)}</small>
                </span>
              </button>
            ))}
          </form>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
