// The findings that a team already knows of, so that only new ones count.
import fs from 'node:fs';
import path from 'node:path';
import { defaultLimits } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { toValue } from '@specdom/core';
import { parse } from '@specdom/parser';
import ascend from 'ramda/es/ascend';
import sortWith from 'ramda/es/sortWith';
import type { Located } from '../diagnostics/formats.js';
import { readBytes, STDIN, writeOutput } from '../files.js';
import { printAside } from '../streams.js';
import { asJson, printable } from '../terminal.js';
import { isLocal } from './targets.js';

/**
 * One known finding. It has no line number, so that it survives edits around it. That of a
 * diagnostic has no message either, so that it survives a new wording.
 */
interface Entry {
  /** From the baseline's folder, so that the working directory does not matter. */
  readonly file: string;
  readonly code: string;
  readonly pointer: string;
  readonly detail?: string;
  /** Default: 1. */
  readonly count?: number;
}

const FORMAT = 1;

const keyOf = ({ file, code, pointer, detail }: Entry) =>
  JSON.stringify([file, code, pointer, detail]);

function entryFor(
  { diagnostic: { file, code, pointer }, detail }: Located,
  baseline: string,
): Entry {
  if (!isLocal(file) || file === STDIN) return { file, code, pointer, detail };
  const relative = path.relative(path.dirname(baseline), file);
  return { file: relative.split(path.sep).join('/'), code, pointer, detail };
}

/** A file that is broken or was not validated may hide any number of other findings. */
const hidesOthers = ({ isFailure, diagnostic: { code, severity } }: Located): boolean =>
  isFailure === true ||
  (severity === 'error' && /^(?:json-|yaml-|encoding$|empty-document$)/.test(code));

function isEntry(value: unknown): value is Entry {
  const { file, code, pointer, count = 1 } = (value ?? {}) as Partial<Entry>;
  return (
    [file, code, pointer].every((part) => typeof part === 'string') &&
    Number.isInteger(count) &&
    count > 0
  );
}

async function entriesIn(file: string): Promise<readonly Entry[]> {
  const refuse = (reason: string) => invalidArgument(`${file} is no baseline: ${reason}`);
  const bytes = await readBytes(file, defaultLimits.maxSize);
  const { result } = await parse(bytes, { strict: true }).catch((error: Error) => {
    throw refuse(error.message);
  });
  const { specdomBaseline, findings } = (toValue(result) ?? {}) as Record<string, unknown>;
  if (specdomBaseline !== FORMAT || !Array.isArray(findings))
    throw refuse(`it needs "specdomBaseline": ${FORMAT} and a list of "findings"`);
  const faulty = findings.findIndex((entry) => !isEntry(entry));
  if (faulty >= 0)
    throw refuse(
      `finding ${faulty + 1} needs the strings "file", "code" and "pointer", and a "count" must be a positive integer`,
    );
  return findings as Entry[];
}

/**
 * Refuses to replace a file that is not a baseline. If the user forgets the file's name, the first
 * description would otherwise be overwritten.
 */
async function checkReplaceable(file: string): Promise<void> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.size) return;
  const bytes = Buffer.from(await readBytes(file, defaultLimits.maxSize));
  // Only the mark is looked for, so that a baseline with a merge conflict can be written anew.
  if (!bytes.includes('specdomBaseline') && !bytes.includes('specdomBaseline', 0, 'utf16le'))
    throw invalidArgument(`${file} is no baseline, so --write-baseline does not replace it`);
}

function entriesFor(found: readonly Located[], baseline: string): Entry[] {
  const byKey = new Map<string, Entry>();
  for (const entry of found.map((located) => entryFor(located, baseline))) {
    const earlier = byKey.get(keyOf(entry));
    byKey.set(keyOf(entry), earlier ? { ...entry, count: (earlier.count ?? 1) + 1 } : entry);
  }
  // Not by position, so that moving a part of a description changes nothing here.
  return sortWith<Entry>(
    [
      ascend(({ file }) => file),
      ascend(({ pointer }) => pointer),
      ascend(({ code }) => code),
      ascend(({ detail = '' }) => detail),
    ],
    [...byKey.values()],
  );
}

const note = (text: string) => printAside(`${printable(text)}\n`);
const counted = (count: number) => `${count} finding${count === 1 ? '' : 's'}`;

/** Takes all findings, and gives those that are still to be reported. */
export type Sieve = (found: readonly Located[]) => readonly Located[];

export async function writingBaseline(file: string): Promise<Sieve> {
  await checkReplaceable(file);
  return (found) => {
    const obstacles = found.filter(hidesOthers);
    if (obstacles.length > 0) {
      note(`${file} was not written, since not all files could be validated`);
      return obstacles;
    }
    writeOutput(asJson({ specdomBaseline: FORMAT, findings: entriesFor(found, file) }), file, true);
    note(`Wrote ${counted(found.length)} to ${file}`);
    return [];
  };
}

export async function againstBaseline(file: string): Promise<Sieve> {
  const left = new Map<string, number>();
  for (const entry of await entriesIn(file))
    left.set(keyOf(entry), (left.get(keyOf(entry)) ?? 0) + (entry.count ?? 1));
  return (found) => {
    const fresh = found.filter((located) => {
      const key = keyOf(entryFor(located, file));
      const count = hidesOthers(located) ? 0 : (left.get(key) ?? 0);
      if (count > 0) left.set(key, count - 1);
      return count === 0;
    });
    const unseen = [...left.values()].reduce((sum, count) => sum + count, 0);
    const rest = unseen > 0 ? `, and has ${unseen} that did not occur` : '';
    note(`${file} covers ${counted(found.length - fresh.length)}${rest}`);
    return fresh;
  };
}
