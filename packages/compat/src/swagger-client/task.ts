/**
 * A task is recursive work that keeps its stack on the heap, since chains of references can go
 * deeper than the call stack allows. A task yields another task to call it, and a promise to wait
 * for it.
 */
export type Task<Result = void> = Generator<Task<unknown> | Promise<unknown>, Result, unknown>;

export async function run<Result>(task: Task<Result>): Promise<Result> {
  const steps = stepsOf(task);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await step.value;
  }
}

/** Runs a task synchronously. The task must yield no promise. */
export const runAtOnce = (task: Task): void => void stepsOf(task).next();

function* stepsOf<Result>(task: Task<Result>): Generator<Promise<unknown>, Result> {
  const stack: Task<unknown>[] = [task];
  let answer: unknown;
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(answer);
    answer = undefined;
    if (step.done) {
      stack.pop();
      answer = step.value;
    } else if ('next' in step.value) stack.push(step.value);
    else yield step.value;
  }
  return answer as Result;
}
