// The parity cases were recorded in this zone.
process.env.TZ = 'Europe/Amsterdam';

// CommonJS, like the package.
module.exports = {
  test: {
    // The tests import the built package by its name, and Node loads it as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/**/*.test.mjs'], exclude: ['test/packed/**'] },
      },
      {
        extends: true,
        test: {
          name: 'packed',
          include: ['test/packed/*.test.mjs'],
          globalSetup: 'test/packed/pack.mjs',
        },
      },
    ],
  },
};
