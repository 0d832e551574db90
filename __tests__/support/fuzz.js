/** For `fc.assert`: seeded and quick, unless `FUZZ_SEED` and `FUZZ_RUNS` ask for a longer search. */
export const runs = (usual = 100) => ({
  // Shrinking a page of nested directives takes longer than reading it as it is.
  endOnFailure: true,
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
});

/** `test` for a case that takes seconds. `npm run test:unit`, which asks for a short search, leaves it out. */
export const slow = Number(process.env.FUZZ_RUNS) < 40 ? test.skip : test;
