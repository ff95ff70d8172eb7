// What not to do. This file is never served: `npm start` lints it to show what the rules find.
import { eq } from "drizzle-orm";
import { Router } from "express";
import { db, notes } from "../src/database.js";
import { guard } from "../src/guard.js";

export const router = Router();

// Guarded, but it reads around the power, so a guest would get every draft.
router.get("/notes", guard("notes"), async (_req, res) => {
  res.json(await db.select().from(notes));
});

// Guarded too, but the id picks any note, so a guest could read a draft by counting.
router.get("/notes/:id", guard("notes"), async (req, res) => {
  const [note] = await db
    .select()
    .from(notes)
    .where(eq(notes.id, Number(req.params.id)));
  res.json(note);
});

// Not guarded at all.
router.delete("/notes/:id", async (req, res) => {
  await db.delete(notes).where(eq(notes.id, Number(req.params.id)));
  res.status(204).end();
});
