/** The versions that files are named after, in the order that Python's packaging gives them. */

export interface Version {
  /** The first two numbers, such as `1.2`. */
  series: string;
  /** Numbers that sort as the version does. */
  key: number[];
}

const form =
  /^(\d+)\.(\d+)\.(\d+)(?:[-_.]?(a|b|rc)[-_.]?(\d*))?(?:[-_.]?post(\d*))?(?:[-_.]?dev(\d*))?$/;

const stages = ['a', 'b', 'rc'];

export function readVersion(name: string): Version | undefined {
  const [, major, minor, patch, stage, count = 0, post = -1, dev] = form.exec(name) ?? [];
  if (!major) return undefined;
  const isBeforeStages = dev !== undefined && post === -1;
  const rank = stage ? stages.indexOf(stage) : isBeforeStages ? -1 : stages.length;
  const key = [major, minor, patch, rank, count, post, dev ?? Number.MAX_SAFE_INTEGER].map(Number);
  return {series: key.slice(0, 2).join('.'), key};
}

export const newestFirst = (a: Version, b: Version): number =>
  b.key.map((part, index) => part - a.key[index]!).find(Boolean) ?? 0;
