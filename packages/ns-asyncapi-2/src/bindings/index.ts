import { marked, object, type Tables, type Type } from '@specdom/core/tables';
import * as brokers from './brokers.js';
import type { BindingKind, Protocol } from './shared.js';
import * as vendors from './vendors.js';

const KINDS: readonly BindingKind[] = ['Server', 'Channel', 'Operation', 'Message'];
const protocols: Readonly<Record<string, Protocol>> = { ...brokers, ...vendors };

/** For each kind, `ServerBindings` with a field for each protocol, and each `KafkaServerBinding`. */
export const bindingTables: Tables = Object.fromEntries(
  KINDS.flatMap((kind): [string, Type][] => {
    const bindings = Object.entries(protocols).map(([key, protocol]) => ({
      key,
      name: `${protocol.className ?? key[0].toUpperCase() + key.slice(1)}${kind}Binding`,
      type: { ...(protocol[kind] ?? object({})), classes: [`${kind.toLowerCase()}-binding`] },
      since: protocol.since,
    }));
    const fields = Object.fromEntries(
      bindings.map(({ key, name, since }) => [key, marked(name, { since })]),
    );
    return [
      [`${kind}Bindings`, object(fields)],
      ...bindings.map(({ name, type }): [string, Type] => [name, type]),
    ];
  }),
);
