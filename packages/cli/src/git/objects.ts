// https://git-scm.com/docs/git-cat-file#_batch_output
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { SpecdomError } from '@specdom/core';

export interface GitObject {
  readonly id: string;
  /** `undefined` if it is larger than was asked for. */
  readonly content: Buffer | undefined;
}

export const gitError = (reason: string): SpecdomError =>
  new SpecdomError(reason, { code: 'file-access' });

function failure(error: NodeJS.ErrnoException | undefined, stderr: string): SpecdomError {
  if (error?.code === 'ENOENT') return gitError('git is not installed, or not on the PATH');
  const said = /^fatal: (.*)/m.exec(stderr)?.[1] ?? stderr.trim();
  return gitError(`git failed: ${error?.message ?? said}`);
}

/** What `git rev-parse` says of the working directory's repository. */
export function askRepository(flag: '--show-toplevel' | '--is-shallow-repository'): string {
  const { error, status, stdout, stderr } = spawnSync('git', ['rev-parse', flag], {
    encoding: 'utf8',
  });
  if (status !== 0) throw failure(error, stderr);
  return stdout.replace(/\n$/, '');
}

/** The objects of a repository, all through one process. Names go to its input, so none can be taken for an option. */
export class Objects {
  readonly #git: ChildProcessWithoutNullStreams;
  readonly #chunks: AsyncIterator<Buffer, undefined>;
  readonly #ended: Promise<SpecdomError>;
  #unread: Buffer = Buffer.alloc(0);
  /** Git answers in the order of the questions. */
  #lastAnswer: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    const git = (this.#git = spawn('git', ['cat-file', '--batch'], { cwd: folder }));
    this.#chunks = git.stdout[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
    let stderr = '';
    git.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    // If git has ended, the reader of its answer says why.
    git.stdin.on('error', () => {});
    this.#ended = new Promise((resolve) => {
      git.on('error', (error) => resolve(failure(error, stderr)));
      git.on('close', () => resolve(failure(undefined, stderr)));
    });
  }

  /** `undefined` if the name fits no object, or several. */
  async get(name: string, maxSize = Infinity): Promise<GitObject | undefined> {
    if (/[\0\r\n]/.test(name)) return undefined;
    this.#git.stdin.write(`${name}\n`);
    const answer = this.#lastAnswer.then(() => this.#readAnswer(maxSize));
    this.#lastAnswer = answer;
    return answer;
  }

  close(): void {
    this.#git.stdin.end();
    this.#git.stdout.destroy();
  }

  async #readAnswer(maxSize: number): Promise<GitObject | undefined> {
    while (!this.#unread.includes('\n'))
      this.#unread = Buffer.concat([this.#unread, await this.#nextChunk()]);
    const header = this.#take(this.#unread.indexOf('\n') + 1).toString();
    const [, id, digits] = /^([\da-f]+) \w+ (\d+)\n$/.exec(header) ?? [];
    if (digits === undefined) return undefined;

    const size = Number(digits);
    const parts: Buffer[] = [];
    // A line break follows the content.
    for (let left = size + 1; left > 0;) {
      if (this.#unread.length === 0) this.#unread = await this.#nextChunk();
      const part = this.#take(left);
      left -= part.length;
      if (size <= maxSize) parts.push(part);
    }
    return { id, content: size <= maxSize ? Buffer.concat(parts, size) : undefined };
  }

  #take(most: number): Buffer {
    const taken = this.#unread.subarray(0, most);
    this.#unread = this.#unread.subarray(taken.length);
    return taken;
  }

  async #nextChunk(): Promise<Buffer> {
    const { value } = await this.#chunks.next();
    if (value === undefined) throw await this.#ended;
    return value;
  }
}
