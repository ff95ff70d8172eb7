import { notFound } from "next/navigation";
import { visitorGuard } from "@/lib/guard";

export default visitorGuard.page(
  { power: "linkedDocuments", context: ({ params }) => params.token },
  async ({ scope, power, context: token }) => {
    const document = await scope.include("author", { through: power["linkedUsers!"](token) }).first();
    if (!document) notFound();
    return (
      <article className="card narrow">
        <h1>{document.title}</h1>
        <p className="quiet">
          By {document.author?.name}. Anyone with this link can read it, signed in or not.
        </p>
        <p className="prose">{document.body}</p>
      </article>
    );
  },
);
