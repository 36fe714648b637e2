module.exports = {
  hooks: {
    // A tarball holds the build, so it has no use for the scripts and the private packages that made it.
    beforePacking: ({ devDependencies: _dependencies, scripts: _scripts, ...manifest }) => manifest,
  },
};
