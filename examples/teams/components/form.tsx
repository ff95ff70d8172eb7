"use client";

import type { FormState } from "lictor/fetch";
import { type ReactNode, startTransition, useActionState } from "react";

type State = FormState<unknown> | null;

interface Props {
  action: (state: State, form: FormData) => Promise<State>;
  submit: string;
  done?: string;
  children?: ReactNode;
}

/** A form that shows what `guard.form` answered. */
export function Form({ action, submit, done, children }: Props) {
  const [state, send, pending] = useActionState(action, null);
  return (
    <form
      className="fields"
      action={send}
      // Left to itself, React would clear what was typed, even when it is refused.
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        startTransition(() => send(form));
      }}
    >
      {children}
      <div className="row">
        <button className="primary" disabled={pending}>
          {submit}
        </button>
        {state?.ok && !pending && <output className="good">{done}</output>}
        {state?.ok === false && (
          <output className="bad">
            {state.issues.map(({ field = "This", message }) => `${field} ${message}`).join("; ") ||
              state.message}
          </output>
        )}
      </div>
    </form>
  );
}
