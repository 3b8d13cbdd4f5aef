import fc from 'fast-check';

// Property tests use a fixed seed, so every run tries the same cases. To try others, run `SEED=5
// npm run test:unit`.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });
