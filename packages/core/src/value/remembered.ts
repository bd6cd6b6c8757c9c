/** A function that works its answer out once for each object. One that throws is asked again. */
export function remembered<Key extends object, Answer extends object>(answerFor: (key: Key) => Answer) {
  const known = new WeakMap<Key, Answer>();
  return (key: Key): Answer => {
    if (!known.has(key)) known.set(key, answerFor(key));
    return known.get(key) as Answer;
  };
}
