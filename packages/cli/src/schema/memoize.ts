/** For a fact about a schema, or a part of one, that many fields ask for. Neither ever changes. */
export function memoize<Subject extends object, Fact>(
  find: (subject: Subject) => Fact,
): (subject: Subject) => Fact {
  const facts = new WeakMap<Subject, { readonly fact: Fact }>();
  return (subject) => {
    const known = facts.get(subject) ?? { fact: find(subject) };
    facts.set(subject, known);
    return known.fact;
  };
}
