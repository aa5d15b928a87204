// Tells a pattern from chance. A surprise of s means a probability of at most about e^-s.

/** The surprise at finding the share `seen` in `count` draws, each with the chance `expected`. */
export function surprise(count: number, seen: number, expected: number): number {
  const term = (share: number, chance: number): number =>
    share > 0 ? share * Math.log(share / Math.max(chance, 1e-12)) : 0;
  // Chernoff's bound on a binomial tail.
  return count * (term(seen, expected) + term(1 - seen, 1 - expected));
}

/** The number of unweighted records that a weighted sample is worth, by Kish's formula. */
export function effectiveSize(sample: { requests: number; squaredWeights: number }): number {
  return sample.requests ** 2 / sample.squaredWeights;
}
