// The slow tests, which use the package as it is built and packed.
process.env.TZ = 'Europe/Amsterdam';

module.exports = {
  test: {
    root: `${__dirname}/../..`,
    // Node loads the built package itself, as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      { extends: true, test: { name: 'built', include: ['test/packed/built/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'installed',
          include: ['test/packed/*.test.ts'],
          globalSetup: 'test/packed/pack.ts',
        },
      },
    ],
  },
};
