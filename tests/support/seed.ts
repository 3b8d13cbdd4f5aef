import fc from 'fast-check';

// The fast-check library generates random inputs for tests. Give it a fixed seed, so that it
// generates the same inputs every time. To try other inputs, run `SEED=5 npm run test:unit`.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });
