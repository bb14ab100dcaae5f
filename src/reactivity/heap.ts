/** A binary min-heap over `order`, kept in a plain array. */
interface Ordered {
  order: number;
}

export function pushOrdered<Item extends Ordered>(heap: Item[], item: Item): void {
  let index = heap.length;
  while (index) {
    const parent = (index - 1) >> 1;
    if (heap[parent].order <= item.order) break;
    heap[index] = heap[parent];
    index = parent;
  }
  heap[index] = item;
}

export function popLowest<Item extends Ordered>(heap: Item[]): Item {
  const lowest = heap[0];
  const last = heap.pop()!;
  if (heap.length) {
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].order < heap[child].order) child++;
      if (last.order <= heap[child].order) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
  }
  return lowest;
}
