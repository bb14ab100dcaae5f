// Each profiler's `stop` gives a list of { frame, caller, amount }.

export const cpuProfiler = {
  unit: 'self ms',
  async start(session) {
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 100 });
    await session.send('Profiler.start');
  },
  async stop(session) {
    const { nodes, samples, timeDeltas } = (await session.send('Profiler.stop')).profile;
    const sites = new Map(nodes.map((node) => [node.id, { frame: node.callFrame, amount: 0 }]));
    for (const { callFrame, children = [] } of nodes) {
      for (const child of children) sites.get(child).caller = callFrame;
    }
    // A sample lasts until the next one.
    samples.forEach((id, index) => (sites.get(id).amount += (timeDeltas[index + 1] ?? 0) / 1000));
    const outsideScript = ['(idle)', '(program)', '(root)'];
    return [...sites.values()].filter(({ frame }) => !outsideScript.includes(frame.functionName));
  },
};

export const allocationProfiler = {
  unit: 'kB allocated',
  start: (session) =>
    session.send('HeapProfiler.startSampling', {
      samplingInterval: 256,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    }),
  async stop(session) {
    const flatten = ({ callFrame, selfSize, children }, caller) => [
      { frame: callFrame, caller, amount: selfSize / 1000 },
      ...children.flatMap((child) => flatten(child, callFrame)),
    ];
    return flatten((await session.send('HeapProfiler.stopSampling')).profile.head);
  },
};
