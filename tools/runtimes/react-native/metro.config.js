// What an app's Metro does for Hermes, without the react-native package itself.
const path = require('node:path');

const modules = path.join(__dirname, 'node_modules');

module.exports = {
  projectRoot: __dirname,
  watchFolders: [path.join(__dirname, '../../..')],
  cacheStores: [],
  reporter: { update() {} },
  resolver: {
    useWatchman: false,
    blockList: /\/(\.git|\.turbo|binaries)\//,
    nodeModulesPaths: [modules],
    resolverMainFields: ['react-native', 'browser', 'main'],
    unstable_conditionNames: ['react-native'],
  },
  transformer: {
    babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
    getTransformOptions: async () => ({ transform: { inlineRequires: false } }),
  },
};
