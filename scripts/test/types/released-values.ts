// Compiled, never run: casts of plain values that the released types accept.
import { toValue } from 'specdom/core';
import type { OperationElement } from 'specdom/ns-openapi-3-1';

interface Server {
  url: string;
}
interface Body {
  description: string;
}

declare const operation: OperationElement;

export const body = toValue(operation.requestBody) as Body;
export const servers = toValue(operation.servers) as Server[] | undefined;
export const sureServers = toValue(operation.servers!) as Server[];
export const tags = toValue(operation.tags) as ('a' | 'b')[];
