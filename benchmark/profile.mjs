// Which part of a CPU profile is the plugin's.

/** Seconds in which the innermost of our code and Docusaurus's is ours, by our innermost function. */
export function ownTimes({nodes, samples, timeDeltas}) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const owners = new Map();
  const pending = [[nodes[0]]];
  for (const [{id, callFrame, children = []}, outer] of pending) {
    const [, file] = callFrame.url.split('node_modules/docusaurus-myst/lib/');
    const inherited = callFrame.url.includes('@docusaurus/') ? undefined : outer;
    owners.set(id, file ? `${file} ${callFrame.functionName}` : inherited);
    for (const child of children) pending.push([byId.get(child), owners.get(id)]);
  }
  const times = new Map();
  for (const [index, id] of samples.entries()) {
    const owner = owners.get(id);
    if (owner) times.set(owner, (times.get(owner) ?? 0) + timeDeltas[index] / 1e6);
  }
  return [...times].sort((a, b) => b[1] - a[1]);
}

export const totalOf = (times) => times.reduce((sum, [, seconds]) => sum + seconds, 0);
