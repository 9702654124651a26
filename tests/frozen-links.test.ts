// Links that are out in the world. Add to the list, but never change an entry: each must show its step for ever.

import { expect, test } from "vitest";
import { solve, watch } from "../npm/index";
import { readLink } from "../web/link/link";
import frozen from "./frozen-links.json";

test.each(frozen)("$fragment", async ({ fragment, eliminant, step, event, values }) => {
  const opened = readLink(fragment);
  if (opened.kind !== "link") throw new Error(JSON.stringify(opened));
  const { source, algorithm, secondPass } = opened.moment;
  const { variables, characteristic, order, headings } = source.options;
  const ring = {
    variables: variables ?? undefined,
    characteristic: characteristic ?? undefined,
    order: order ?? undefined,
    headings: headings ?? undefined,
  };
  const session = await watch(source.text, { ...ring, algorithm, secondPass });
  expect(session.seek(opened.moment.step)).toMatchObject({ step, event, values });
  expect((await solve(source.text, ring)).eliminant).toBe(eliminant);
});
