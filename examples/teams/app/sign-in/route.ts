import { guard } from "@/lib/guard";
import { signInAs } from "@/lib/session";

/** Not a server action, because only a full load takes the browser off a forbidden or not-found page. */
export const POST = guard.skip("this is how one signs in", async (request: Request) => {
  const form = await request.formData();
  await signInAs(String(form.get("person")));
  const back = new URL(request.url);
  back.pathname = form.has("enter") ? "/" : new URL(request.headers.get("referer") ?? "/", back).pathname;
  return new Response(null, { status: 303, headers: { location: back.href } });
});
