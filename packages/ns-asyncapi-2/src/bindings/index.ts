import {
  marked,
  object,
  type ObjectType,
  oneOf,
  type ProseCheck,
  type Tables,
  type Type,
} from '@specdom/core/tables';
import * as brokers from './brokers.js';
import type { BindingKind, Protocol } from './shared.js';
import * as vendors from './vendors.js';

const KINDS: readonly BindingKind[] = ['Server', 'Channel', 'Operation', 'Message'];
const protocols: Readonly<Record<string, Protocol>> = { ...brokers, ...vendors };

/**
 * The table of one protocol's binding of one kind. If the protocol defines none, the binding is
 * _reserved_ and should be empty, although the official schema accepts any value for it. A defined
 * binding is limited, in AsyncAPI 3, to the versions that the official schema accepts.
 */
function bindingOf({ versions, ...protocol }: Protocol, kind: BindingKind): ObjectType {
  const type = protocol[kind];
  if (type === undefined) return object({}, { prose: protocol.isUnlisted ? [] : ['type', 'keys'] });
  if (versions === undefined) return type;
  const narrows = { bindingVersion: oneOf(...versions, 'latest') };
  const forbids = Object.keys(type.fields).filter((name) => type.fields[name].isWithdrawn);
  return {
    ...type,
    cases: [...(type.cases ?? []), { when: {}, inVersions: /^3\./, narrows, forbids }],
  };
}

/**
 * The tables of all bindings. For each kind, such as `Server`, there is `ServerBindings` with a
 * field for each protocol, and a table for each protocol, such as `KafkaServerBinding`.
 * @param prose The checks of `ServerBindings` and its like that the specification's text asks for,
 * but its official schema does not make.
 */
export const bindingTables = (prose: readonly ProseCheck[]): Tables =>
  Object.fromEntries(
    KINDS.flatMap((kind): [string, Type][] => {
      const bindings = Object.entries(protocols).map(([key, protocol]) => ({
        key,
        name: `${protocol.className ?? key[0].toUpperCase() + key.slice(1)}${kind}Binding`,
        type: { ...bindingOf(protocol, kind), classes: [`${kind.toLowerCase()}-binding`] },
        since: protocol.since,
      }));
      const fields = Object.fromEntries(
        bindings.map(({ key, name, since }) => [key, marked(name, { since })]),
      );
      return [
        [`${kind}Bindings`, object(fields, { prose })],
        ...bindings.map(({ name, type }): [string, Type] => [name, type]),
      ];
    }),
  );
