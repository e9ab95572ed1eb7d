// minim has no types of its own.
declare module 'minim' {
  interface Namespace {
    readonly elementMap: Record<string, unknown>;
    register(name: string, elementClass: unknown): Namespace;
    fromRefract(document: unknown): unknown;
    toRefract(element: unknown): unknown;
  }
  const minim: { namespace(): Namespace };
  export default minim;
}
