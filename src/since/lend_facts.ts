import type { Body, Provider } from "../schema/schema.ts";
import { memoizeFor } from "../support/memoize.ts";

/**
 * The old schema with today's facts, where it has none of its own. Taking them for unchanged may miss a changed default,
 * but the other way each old fault about a fact would be laid at this change's door.
 */
export function lendFacts(old: Provider, today: Provider): Provider {
  if (old.hasFacts || !today.hasFacts) return old;
  const withFacts = memoizeFor((lender: Body) => memoizeFor((body: Body) => bodyWithFacts(body, lender)));
  return {
    ...old,
    hasFacts: true,
    whyNoFacts: undefined,
    body(kind, name) {
      const [body, lender] = [old.body(kind, name), today.body(kind, name)];
      return body && lender ? withFacts(lender)(body) : body;
    },
  };
}

function bodyWithFacts(body: Body, lender: Body): Body {
  const fields = new Map(body.fields);
  for (const [name, field] of body.fields) {
    const { facts, body: inner } = lender.fields.get(name) ?? {};
    fields.set(name, { ...field, facts, body: field.body && inner ? bodyWithFacts(field.body, inner) : field.body });
  }
  return { ...body, facts: lender.facts, fields };
}
