import fc from 'fast-check';

// The same cases on every run. SEED=5 npm run test:unit tries others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });
