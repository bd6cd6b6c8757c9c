/**
 * The steps of a field's name: `items[0][tags][]` gives `items`, `0`, `tags` and `""`. A name whose brackets do not
 * pair up is one step, and so is all that is left of a name after `max` steps.
 */
export function stepsOf(name: string, max: number): string[] {
  let at = name.indexOf("[");
  const steps = [name.slice(0, at)];
  while (at > 0 && name[at] === "[") {
    if (steps.length >= max) return [...steps, name.slice(at)];
    const end = name.indexOf("]", at);
    if (end < 0) return [name];
    steps.push(name.slice(at + 1, end));
    at = end + 1;
  }
  return at === name.length ? steps : [name];
}

export const isIndex = (step: string): boolean => /^(?:0|[1-9]\d{0,14})$/.test(step);
