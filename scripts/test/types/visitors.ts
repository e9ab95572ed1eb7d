// Compiled, never run: which visitors are accepted.
import {
  type Element,
  ObjectElement,
  type RefractorPlugin,
  visit,
  visitAsync,
  type Visitor,
} from 'specdom/core';
import {
  type InfoElement,
  type OpenApi3_1Element,
  refract,
  refractOpenApi3_1,
  refractorPluginNormalizeServers,
} from 'specdom/ns-openapi-3-1';
import { type Path, traverse } from 'specdom/traverse';

declare const root: Element;
declare const api: OpenApi3_1Element;

// AsyncAPI 3's operation has no operationId, and OpenAPI's no action.
visit(root, {
  OperationElement(operation) {
    operation.operationId ??= 'unnamed';
    operation.action = 'send';
    // @ts-expect-error -- it is a string
    operation.operationId = 1;
  },
});
traverse(root, { InfoElement: ({ node }) => void (node.summary = 'Short') });
refract(
  {},
  {
    plugins: [
      () => ({ visitor: { OperationElement: (operation) => void (operation.operationId = 'a') } }),
    ],
  },
);

// @ts-expect-error -- a dropped letter
visit(root, { OperatonElement() {} });
// @ts-expect-error -- swapped letters
visit(api, { IfnoElement: (info: InfoElement) => info });
// @ts-expect-error -- a doubled letter
void visitAsync(api, { TaggElement: { leave() {} } });
// @ts-expect-error -- a replaced letter in a long name
visit(api, { ParamaterElement() {}, InfoElement: (info) => info.title });
// @ts-expect-error -- the wrong case
traverse(api, { pathItemElement() {} });
// @ts-expect-error -- a slip in the suffix
traverse(api, { TagElemant() {} });
// @ts-expect-error -- no suffix
traverse(api, { Operation() {} });
// @ts-expect-error -- one of two
traverse(api, { 'TagElement|SeverElement': (path) => path.skip() });
// @ts-expect-error -- not leave
visit(api, { laeve() {} });
// @ts-expect-error -- below enter
visit(api, { enter: { InfoElemen() {} } });
refractOpenApi3_1(
  {},
  {
    plugins: [
      refractorPluginNormalizeServers(),
      () => ({ visitor: { TagElement: ({ node }) => node.name } }),
    ],
  },
);

class ContractElement extends ObjectElement {}

visit(api, {
  count: 0,
  leaves: [] as Element[],
  infoElement: undefined as InfoElement | undefined,
  center() {},
  isElement: () => true,
  ContractElement: (contract: ContractElement) => contract,
  PathElement() {},
  ColourElement() {},
  OpenApi3_3Element() {},
  _InfoElement() {},
  'TagElement | ColourElement': (element) => element.element,
  InfoElement(info) {
    this.count++;
    this.infoElement = info;
  },
});
traverse(api, { ContractElement: (path: Path<ContractElement>) => path.skip() });

class Collector {
  run(): Element {
    return visit(root, this);
  }

  InfoElement(): string {
    return this.stringElement('a');
  }

  stringElement(text: string): string {
    return text;
  }
}
visit(root, new Collector());
traverse(root, new Collector());
refractOpenApi3_1({}, { plugins: [() => ({ visitor: new Collector() })] });

export const walk = <V extends Visitor>(visitor: V): Element => visit(root, visitor);
export const walkAny = (visitor: Record<string, () => void>): Element => visit(root, visitor);
export const run = <P extends RefractorPlugin[]>(plugins: P): Element => refract({}, { plugins });
visit<Element, Visitor>(root, {});
