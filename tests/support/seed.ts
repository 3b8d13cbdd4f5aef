import fc from 'fast-check';

// Give fast-check a fixed seed, so that it generates the same inputs every time. To try other
// inputs, run `SEED=5 npm run test:unit`.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });
