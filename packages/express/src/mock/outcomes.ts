// Which of an operation's responses answers a request, and with what status.
import type { Response } from '@specdom/description';
import type { Operation } from '../description/operation.js';
import { successesAmong } from '../description/successes.js';
import { RequestError } from '../problem.js';
import type { Preference } from './preferences.js';

export interface Outcome {
  readonly status: number;
  /** `undefined` if the operation describes none for the status. */
  readonly response: Response | undefined;
}

const sorted = ({ responses }: Operation) =>
  responses.toSorted((a, b) => a.status.localeCompare(b.status));

/** A range stands for its first status. */
const statusOf = (key: string) =>
  /^[2-5](?:\d\d|XX)$/i.test(key) ? Number(key.replace(/XX/i, '00')) : 200;

export const outcomeFor = (operation: Operation, status: number): Outcome => ({
  status,
  response: operation.responseFor(status),
});

/** The successes, the lowest status first. Without any: the redirects, or else the default, or else the rest. */
export function usualOutcomes(operation: Operation): Outcome[] {
  const responses = sorted(operation);
  if (responses.length === 0) return [{ status: 200, response: undefined }];
  const successes = successesAmong(responses);
  return (successes.length > 0 ? successes : responses).map((response) => ({
    status: statusOf(response.status),
    response,
  }));
}

function outcomeOfKey(operation: Operation, key: string): Outcome | undefined {
  const responses = sorted(operation);
  const isDescribed = (status: number) => responses.some((one) => one.status === String(status));
  if (key === 'default') {
    const response = responses.find(({ status }) => status === key);
    // Beside a success, the default is the response for errors.
    const status = [500, 400, 503].find((one) => operation.responseFor(one) === response) ?? 500;
    return (
      response && { status: successesAmong(responses).includes(response) ? 200 : status, response }
    );
  }
  if (!key.endsWith('xx')) return outcomeFor(operation, Number(key));
  const inRange = responses.filter(({ status }) => status[0] === key[0]);
  const response = inRange.find(({ status }) => status.toLowerCase() === key);
  if (response === undefined) return outcomeFor(operation, statusOf(inRange.at(0)?.status ?? key));
  // A status with a response of its own is no part of the range.
  let status = statusOf(key);
  while (isDescribed(status)) status++;
  return { status, response };
}

/** Throws 400 for what is no status, and 404, as Prism does, for one that the operation lacks. */
export function preferredOutcome(operation: Operation, { value, field }: Preference): Outcome {
  if (!/^(?:[2-5](?:\d\d|XX)|default)$/i.test(value))
    throw new RequestError(
      400,
      `The preferred code must be a status from 200 to 599, a range such as 4XX, or default, but is "${value}"`,
      field,
    );
  const outcome = outcomeOfKey(operation, value.toLowerCase());
  if (outcome?.response) return outcome;
  const keys = operation.responses.map(({ status }) => status).join(', ');
  throw new RequestError(
    404,
    `The operation has no response for the preferred code ${value}: it has ${keys || 'none'}`,
    field,
  );
}
