/**
 * Finds the strongly connected components of a graph (Tarjan, 1972), and gives each node the number
 * of its component. It keeps its own stack, since a description may have a chain of many thousand
 * schemas.
 */
export function componentsOf<Node>(edges: ReadonlyMap<Node, readonly Node[]>): Map<Node, number> {
  const components = new Map<Node, number>();
  const order = new Map<Node, number>();
  const open: Node[] = [];
  const frames: { node: Node; next: number; lowest: number }[] = [];
  const enter = (node: Node) => {
    frames.push({ node, next: 0, lowest: order.size });
    order.set(node, order.size);
    open.push(node);
  };
  for (const start of edges.keys()) {
    if (!order.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const target = edges.get(frame.node)?.at(frame.next++);
      if (target === undefined) {
        frames.pop();
        const own = order.get(frame.node)!;
        if (frame.lowest === own)
          for (const node of open.splice(open.lastIndexOf(frame.node))) components.set(node, own);
        const parent = frames.at(-1);
        if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
      } else if (!order.has(target)) enter(target);
      else if (!components.has(target)) frame.lowest = Math.min(frame.lowest, order.get(target)!);
    }
  }
  return components;
}
