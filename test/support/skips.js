/** Whether a test that lacks something it needs must fail rather than be skipped, as in `.ci/run`. */
export const skipsNothing = Boolean(process.env.COPPICE_SKIP_NOTHING);

/** Whether to skip `tests` for want of something. If so, it prints the `advice` on how to get that. */
export function skipsWithout(isPresent, tests, advice) {
  const skips = !isPresent && !skipsNothing;
  if (skips) console.warn(`Skipping ${tests}. ${advice}`);
  return skips;
}
