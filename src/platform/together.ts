interface Question<Key, Answer> {
  key: Key;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/**
 * Makes one look-up serve up to `most` questions: those asked in one turn of the event loop, or while the look-up
 * before was under way. It always begins after they were asked, so no answer is older than its question.
 */
export function together<Key, Answer>(
  lookUp: (keys: Key[]) => Promise<Answer>,
  most = Number.POSITIVE_INFINITY,
): (key: Key) => Promise<Answer> {
  const waiting: Question<Key, Answer>[] = [];
  let isBusy = false;
  const answerSome = async (): Promise<void> => {
    const some = waiting.splice(0, most);
    try {
      const answer = await lookUp(some.map(({ key }) => key));
      for (const { resolve } of some) resolve(answer);
    } catch (error) {
      for (const { reject } of some) reject(error);
    }
    isBusy = waiting.length > 0;
    if (isBusy) setImmediate(answerSome);
  };
  return (key) =>
    new Promise((resolve, reject) => {
      waiting.push({ key, resolve, reject });
      if (!isBusy) setImmediate(answerSome);
      isBusy = true;
    });
}

export function* groupsOf<T>(items: Iterable<T>, size: number): Generator<T[]> {
  const group: T[] = [];
  for (const item of items) if (group.push(item) === size) yield group.splice(0);
  if (group.length > 0) yield group;
}

/** How many of the first items it takes to reach `enough` bytes, or all if they do not, and their size together. */
export function firstToReach(items: readonly { size: number }[], enough: number): { count: number; bytes: number } {
  let [count, bytes] = [0, 0];
  for (; count < items.length && bytes < enough; count++) bytes += Number(items[count]?.size);
  return { count, bytes };
}
