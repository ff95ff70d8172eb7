import { createGuard } from "lictor/fetch";
import { redirect } from "next/navigation";
import { Power, VisitorPower } from "./power";
import { currentAccount } from "./session";

export const guard = createGuard(
  async () => {
    const account = await currentAccount();
    return account && Power(account);
  },
  {
    signedIn: currentAccount,
    // The other refusals show forbidden.tsx and not-found.tsx.
    onRefusal: ({ status }) => status === 401 && redirect("/people"),
  },
);

export const visitorGuard = createGuard(() => VisitorPower());
